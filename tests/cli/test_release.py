"""The two promises: programs and files of each release keep working. And the installed tree."""

import json
import re
import subprocess
import sys
import unittest

from support import BUILD, DATA, FONTWIRE, NIMBUS, ROOT, CommandTest, finding_libraries_in

RELEASES = sorted(DATA.glob("release-*"))


def field_signatures():
    """Each generated accessor and code, as Class::declaration."""
    owner = ""
    for line in (ROOT / "generated/include/fontwire/fields.hpp").read_text().splitlines():
        if found := re.match(r"(?:enum )?class (\w+) :", line):
            owner = found[1]
        elif re.match(r"  (FONTWIRE_API|enum class|operator|\w+ = \d)", line):
            yield f"{owner}::" + re.sub(r"FONTWIRE_(API|LIFETIMEBOUND) ", "", line.strip())


def options_of(command):
    text = subprocess.run(
        [FONTWIRE, command, "--help"], capture_output=True, text=True, check=True
    ).stdout
    return re.findall(r"^  (?:-h,)?(--[a-z-]+)(?: ([a-z|]+\|[a-z]+)\b)?", text, re.M)


def command_line():
    """Each command, option and word that an option takes."""
    text = subprocess.run([FONTWIRE, "--help"], capture_output=True, text=True, check=True).stdout
    for command in re.findall(r"^  ([a-z]+)  ", text, re.M):
        for option, words in options_of(command):
            yield from (f"{command} {option} {word}".strip() for word in words.split("|"))


def shape(value, path=""):
    """Each key of a JSON value, with its kind."""
    if isinstance(value, dict):
        return {entry for key, inner in value.items() for entry in shape(inner, f"{path}.{key}")}
    if isinstance(value, list):
        return {entry for inner in value for entry in shape(inner, f"{path}[]")}
    return {f"{path} {'number' if type(value) in (int, float) else type(value).__name__}"}


class Compatibility(CommandTest):
    def assertKept(self, name, current):
        lists = [release / name for release in RELEASES if (release / name).exists()]
        pinned = {line for file in lists for line in file.read_text().splitlines()}
        self.assertGreater(len(pinned), 20)
        self.assertEqual(pinned - set(current), set())

    def json_shapes(self):
        font, odd = DATA / "small.afm", DATA / "vectors" / "padded-integer.ber"
        for arguments in (
            ["info", font],
            ["check", "--type", "reference", odd],
            ["measure", font, "AV"],
            ["match", "--set", "weight=light", font, font],
            ["match", NIMBUS, NIMBUS],
            ["info", font, DATA / "release-1.1" / "spacing.der"],
            ["glyphs", font],
            ["info", DATA / "release-1.2/subset.ber", DATA / "vectors/oda-profile.ber"],
            ["measure", DATA / "release-1.2/subset.ber", "BCAB"],
            ["measure", DATA / "release-1.2/annotated.xml", "A", "--ruby=V", "--kendot"],
        ):
            yield from shape(json.loads(self.fontwire(*arguments, "--json").out), arguments[0])
        too_large = self.fontwire("check", font, "--max-memory", "1K", "--json", code=1)
        yield from shape(json.loads(too_large.out), "check")
        different = self.fontwire("diff", font, NIMBUS, "--json", code=1)
        yield from shape(json.loads(different.out), "diff")

    def test_every_accessor_option_and_json_key_is_still_there(self):
        self.assertKept("fields.txt", field_signatures())
        self.assertKept("options.txt", command_line())
        self.assertKept("json.txt", self.json_shapes())

    def test_every_file_that_a_release_wrote_opens_whole(self):
        for release in RELEASES:
            rows = [line.split() for line in (release / "files.txt").read_text().splitlines()]
            self.assertLessEqual(
                set("ber der stream itu json xml sgml afm bdf".split()),
                {name.rsplit(".")[-1] for name, *_ in rows},
            )
            for name, kind, expected, *options in rows:
                options = [
                    release / each if (release / each).exists() else each for each in options
                ]
                done = self.fontwire(
                    "convert", release / name, "-", "--to", "der", "--type", kind, *options
                )
                self.assertTrue(done.stdout == (release / expected).read_bytes(), release / name)

    def test_the_parts_that_a_release_wrote_still_merge(self):
        release = DATA / "release-1.1"
        self.fontwire("merge", "both.ber", release / "first.ber", release / "more.ber")
        self.fontwire("diff", "both.ber", release / "subset.der")

    def test_the_marks_that_a_release_wrote_still_say_what_is_exact(self):
        # The widths are those of small.afm, and of a font with a contextual rule for "BCAB".
        release = DATA / "release-1.2"
        self.fontwire("merge", "parts.ber", release / "parts.ber")
        self.fontwire("merge", "session.ber", release / "session.ber")
        for font, text, width, codes in (
            ("parts.ber", "AVfi", 1.843, []),
            ("session.ber", "AV", 1.287, []),
            (release / "saved.ber", "AV", 1.287, []),
            (release / "widths.xml", "AV", 1.287, []),
            (release / "more.ber", "V", 0.7, ["missing_part"]),
            (release / "subset.sgml", "AB1", 1.6, []),
            (release / "subset.ber", "BCAB", 2.08, ["rule_left_out"]),
        ):
            line = json.loads(self.fontwire("measure", font, text, "--json").out)
            found = line["advance"]["x"], [doubt["code"] for doubt in line["doubts"]]
            self.assertEqual(found, (width, codes), font)

    def test_a_pinned_program_calls_every_c_function(self):
        header = (ROOT / "codec/include/fontwire/fontwire.h").read_text()
        pinned = "".join(file.read_text() for file in ROOT.glob("tests/consumers/release_*.c"))
        for function in re.findall(r"FONTWIRE_API[^(]*?(\w+)\(", header):
            self.assertIn(function + "(", pinned)

    def test_c_and_cpp_give_a_code_the_same_number(self):
        headers = ROOT / "codec/include/fontwire"
        enum = (headers / "error.hpp").read_text().split("enum class ErrorCode")[1]
        in_cpp = re.findall(r"^  (\w+),", enum.split("the C API does not have them")[0], re.M)
        in_c = re.findall(r"FONTWIRE_CODE_(\w+) = (\d+)", (headers / "fontwire.h").read_text())
        self.assertGreater(len(in_c), 20)
        self.assertEqual(in_c, [(name.upper(), str(i)) for i, name in enumerate(in_cpp)])

    def test_the_manual_page_is_made_from_the_help(self):
        generator = [sys.executable, "-B", ROOT / "tools/generator/manual_page.py", FONTWIRE]
        fresh = subprocess.run(generator, stdout=subprocess.PIPE, text=True, check=True).stdout
        self.assertEqual((ROOT / "tools/cli/fontwire.1").read_text(), fresh)

    def test_the_manual_page_and_the_docs_name_every_option(self):
        manual = (ROOT / "tools/cli/fontwire.1").read_text().replace("\\-", "-")
        docs = (ROOT / "docs/command-line.md").read_text()
        for word in {word for entry in command_line() for word in entry.split()[:2]}:
            self.assertTrue(word in manual and word in docs, word)

    def test_completion_offers_commands_options_and_their_words(self):
        for words, expected in (
            ("me", "merge measure"),
            ("help g", "glyphs"),
            ("--v", "--version"),
            ("measure --script su", "super sub"),
            ("check --sy", "--syntax-only"),
            ("convert --to s", "stream sgml"),
        ):
            script = f"""source {ROOT}/tools/cli/fontwire.bash; COMP_WORDS=(fontwire {words})
                COMP_CWORD={len(words.split())}; _fontwire {FONTWIRE}; echo "${{COMPREPLY[*]}}" """
            self.assertEqual(
                subprocess.run(
                    ["bash", "-c", script], capture_output=True, text=True
                ).stdout.strip(),
                expected,
            )


class Installation(CommandTest):
    def test_a_moved_installation_serves_cmake_and_pkg_config(self):
        self.run_here("cmake", "--install", BUILD, "--prefix", "first")
        (self.tmp / "first").rename(self.tmp / "prefix")
        self.assertIn("fontwire", self.run_here("prefix/bin/fontwire", "--version"))
        self.assertTrue((self.tmp / "prefix/share/fontwire/schemas/fontres.rnc").exists())
        self.assertIn("Lev Walkin", (self.tmp / "prefix/share/doc/fontwire/copyright").read_text())
        self.write(
            "main.cpp",
            '#include <fontwire/formats.hpp>\nint main() { return fontwire::load_font("none") ? 1 : 0; }',
        )
        self.write(
            "CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\nfind_package(fontwire 1 REQUIRED COMPONENTS codec formats)\n"
            "add_executable(user main.cpp)\ntarget_link_libraries(user fontwire::formats)\n",
        )
        self.run_here("cmake", "-B", "b", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={self.tmp}/prefix")
        self.run_here("cmake", "--build", "b")
        self.run_here("b/user")

        environment = finding_libraries_in(self.tmp / "prefix")
        for module, source in (
            ("fontwire-codec", ROOT / "tests/consumers/release_1_0.c"),
            ("fontwire", "b/CMakeFiles/user.dir/main.cpp.o"),
        ):
            flags = self.run_here(
                "pkg-config", "--cflags", "--libs", module, env=environment
            ).split()
            self.run_here("cc", "-std=c11", source, *flags, "-o", "program")
            self.run_here("./program")

    def test_the_shared_library_exports_every_c_function(self):
        header = (ROOT / "codec/include/fontwire/fontwire.h").read_text()
        functions = re.findall(r"FONTWIRE_API[^(]*?(\w+)\(", header)
        self.assertGreater(len(functions), 60)
        exported = self.run_here("nm", "-D", BUILD / "tests/consumers/libshared_codec.so")
        for function in functions:
            self.assertIn(f" {function}@", exported)
        named = re.findall(r"`(fontwire_\w+)`", (ROOT / "docs/c-api.md").read_text())
        self.assertEqual(set(named) - set(functions), set())

    def test_the_shared_libraries_export_only_our_own_names(self):
        for name in ("codec", "formats"):
            symbols = self.run_here(
                "nm", "-DC", "--defined-only", BUILD / f"tests/consumers/libshared_{name}.so"
            )
            ours = r"\w+ \w ((typeinfo|typeinfo name|vtable) for )?(fontwire::|fontwire_|asn_DEF_Fw_|FONTWIRE_2)"
            self.assertEqual(
                [line for line in symbols.splitlines() if not re.match(ours, line)], []
            )
            self.assertNotRegex(symbols, "ber_decode|Machine|Arena::|Fast<")


if __name__ == "__main__":
    unittest.main()
