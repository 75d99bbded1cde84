"""The README and docs/ are true: their code is that of examples/, and their sessions run as shown."""

import json
import os
import re
import subprocess
import sys
import unittest

from support import BUILD, NIMBUS, ROOT, CommandTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
STATUS = "echo $?"  # A command must succeed, unless its session goes on to show its status.


def blocks(page, language):
    return re.findall(rf"^```(?:{language})\n(.*?)^```", page.read_text(), re.M | re.S)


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
        for file in NIMBUS.parent.glob("NimbusRoman-*.afm"):
            (self.tmp / file.name).symlink_to(file)
        (self.tmp / "build").symlink_to(BUILD)
        environment = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}
        steps = [
            step
            for page in PAGES
            for session in blocks(page, "console")
            for step in re.split(r"^\$ ", session, flags=re.M)[1:]
        ]
        self.assertGreater(len(steps), 5)
        for step, following in zip(steps, [*steps[1:], ""]):
            command, *shown = step.splitlines()
            if command == STATUS:
                continue
            done = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command],
                cwd=self.tmp,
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
            for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page}: {target}")
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", PAGES[0].read_text())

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
        documented = (ROOT / "docs/performance.md").read_text()
        for table in tables:
            for row in table["rows"]:
                self.assertIn(f"| {row[0]} |", documented)


if __name__ == "__main__":
    unittest.main()
