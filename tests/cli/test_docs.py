"""The README and docs/ are true: their code is that of examples/, and their sessions run as shown."""

import json
import os
import re
import subprocess
import sys
import unittest

from support import BUILD, ROOT, CommandTest, finding_libraries_in

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
STATUS = "echo $?"  # A command must succeed, unless its session goes on to show its status.


def blocks(page, language):
    return re.findall(rf"^```(?:{language})\n(.*?)^```", page.read_text(), re.M | re.S)


def links(page):
    return re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text())


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def squeezed(text):
    return re.sub(r"\s+", "", text)


class Docs(CommandTest):
    def test_every_code_sample_is_part_of_an_example(self):
        programs = [squeezed(file.read_text()) for file in (ROOT / "examples").glob("*.c*")]
        samples = [(page, sample) for page in PAGES for sample in blocks(page, "cpp|c")]
        self.assertGreater(len(samples), 5)
        for page, sample in samples:
            self.assertTrue(
                any(squeezed(sample) in program for program in programs), f"{page}:\n{sample}"
            )

    def test_every_session_prints_what_it_shows(self):
        prefix = self.tmp / "prefix"
        subprocess.run(
            ["cmake", "--install", BUILD, "--prefix", prefix], check=True, stdout=subprocess.PIPE
        )
        environment = {**finding_libraries_in(prefix), "PATH": f"{prefix}/bin:{os.environ['PATH']}"}
        count = 0
        for page in PAGES:  # A reader may start at any page.
            folder = self.tmp / page.stem
            folder.mkdir()
            (folder / "examples").symlink_to(prefix / "share/doc/fontwire/examples")
            sessions = "".join(blocks(page, "console"))
            steps = re.split(r"^\$ ", sessions, flags=re.M)[1:]
            count += len(steps)
            with self.subTest(page.name):
                self.run_steps(steps, folder, environment)
            installed = prefix / "share/doc/fontwire" / page.relative_to(ROOT)
            for name, _ in links(page):
                self.assertTrue((installed.parent / name).exists(), f"{installed}: {name}")
        self.assertGreater(count, 50)

    def test_no_use_of_the_command_is_in_a_block_that_is_not_run(self):
        for page in PAGES:
            for language, body in re.findall(
                r"^```(\w*)\n(.*?)^```", page.read_text(), re.M | re.S
            ):
                if language not in ("console", "text"):
                    self.assertNotRegex(body, r"(?m)^(\$ )?fontwire ", page.name)

    def run_steps(self, steps, folder, environment):
        for step, following in zip(steps, [*steps[1:], ""]):
            command, *shown = step.splitlines()
            if command == STATUS:
                continue
            done = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command],
                cwd=folder,
                env=environment,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
            )
            pattern = "".join(
                "(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in shown
            )
            self.assertRegex(done.stdout, rf"\A{pattern}\Z", command)
            status = int(following.removeprefix(STATUS)) if following.startswith(STATUS) else 0
            self.assertEqual(done.returncode, status, command)

    def test_every_link_leads_somewhere_and_every_page_is_listed(self):
        for page in PAGES:
            for name, anchor in links(page):
                target = page.parent / name if name else page
                self.assertTrue(target.exists(), f"{page}: {name}")
                if anchor:
                    self.assertIn(anchor, anchors(target), f"{page}: {name}")
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", PAGES[0].read_text())

    def test_prose_is_wrapped_at_120_columns(self):
        for page in *PAGES, ROOT / "CHANGELOG.md", ROOT / "SECURITY.md":
            prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S).splitlines()
            self.assertEqual([line for line in prose if line[120:] and line[0] != "|"], [], page)

    @unittest.skipUnless((BUILD / "reference").exists(), "built without FONTWIRE_DOCS")
    def test_the_generated_reference_has_both_apis_with_their_comments(self):
        pages = {file.name: file.read_text() for file in (BUILD / "reference").glob("*.html")}
        header = (ROOT / "codec/include/fontwire/fontwire.h").read_text()
        for function in re.findall(r"FONTWIRE_API[^(]*?(\w+)\(", header):
            self.assertIn(f">{function}</a>", pages["fontwire_8h.html"])
        self.assertIn("Sets a line of UTF-8 text", pages["fontwire_8h.html"])
        self.assertIn("A handle keeps alive", pages["fontwire_8h.html"])
        self.assertIn("Sets a line of text", pages["classfontwire_1_1ModeMetrics.html"])
        self.assertIn("Sending only what a document uses", pages["subset_8hpp.html"])
        self.assertEqual([name for name in pages if "1_1detail" in name], [])

    @unittest.skipUnless((BUILD / "fontwire_bench").exists(), "built without FONTWIRE_BENCH")
    def test_the_benchmark_checks_its_answers_and_prints_its_tables(self):
        command = [
            sys.executable,
            "-B",
            ROOT / "tools/bench/report.py",
            "--quick",
            "--json",
            "--build",
            BUILD,
        ]
        tables = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)[
            "tables"
        ]
        times = {
            row[0]: row[1]
            for table in tables
            if "Protocol" in table["title"]
            for row in table["rows"]
        }
        self.assertGreater(times["check syntax"], 0)
        self.assertGreater(len(tables), 5)


if __name__ == "__main__":
    unittest.main()
