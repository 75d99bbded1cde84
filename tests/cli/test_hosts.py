"""Programs in C that use an installed codec: alone, as plug-ins, and beside their own asn1c output."""

import json
import os
import subprocess
import unittest

from support import BUILD, DATA, ROOT, CommandTest

PROFILE = DATA / "vectors/oda-profile.ber"
NIMBUS = BUILD / "tests/host/NimbusRoman-Regular.ber"
SMALL = DATA / "release-1.0/small.ber"
EXAMPLE = "examples/host_stack.c"
FAILING = "tests/host/failing_allocations.c"
VALGRIND = "valgrind", "--quiet", "--error-exitcode=99", "--leak-check=full"
UNSUPPORTED = 8


class Hosts(CommandTest):
    def setUp(self):
        super().setUp()
        self.run_here("cmake", "--install", BUILD, "--prefix", "prefix")

    def build(self, source, module, *options, name="program"):
        folder = str(next(self.tmp.glob("prefix/**/pkgconfig")))
        environment = {**os.environ, "PKG_CONFIG_PATH": folder}
        flags = self.run_here("pkg-config", "--cflags", "--libs", module, env=environment).split()
        self.run_here("cc", "-std=c99", *options, ROOT / source, *flags, "-o", name)
        return self.tmp / name

    def plug_in(self, source, module, *options):
        """The command that runs it, in a program with its own operator new."""
        if not (self.tmp / "loader").exists():
            self.run_here("c++", ROOT / "tests/host/plug_in_host.cpp", "-o", "loader")
        entry = "-DPLUG_IN" if source == FAILING else "-Dmain=run"
        return "./loader", self.build(source, module, "-shared", "-fPIC", entry, *options)

    def test_a_host_without_a_heap_runs_with_each_allocation_failed(self):
        sanitize = "-fsanitize=address,undefined"
        host = self.build(EXAMPLE, "fontwire-memory", sanitize)
        self.assertIn("AVA is 1.918 em wide", self.run_here(host, PROFILE, NIMBUS))
        self.run_here(self.build(FAILING, "fontwire-memory", sanitize), PROFILE, NIMBUS)
        plain = self.build(EXAMPLE, "fontwire-memory")
        option = "--soname-synonyms=somalloc=nouserintercepts"
        self.run_here(*VALGRIND, option, plain, PROFILE, NIMBUS)

    def test_a_plug_in_runs_in_its_own_memory_under_valgrind_with_each_allocation_failed(self):
        for tool in (), VALGRIND:
            host = self.plug_in(EXAMPLE, "fontwire-codec")
            self.assertIn("AVA is 1.918 em wide", self.run_here(*tool, *host, PROFILE, NIMBUS))
            self.run_here(*tool, *self.plug_in(FAILING, "fontwire-codec"), PROFILE, SMALL)

    def test_the_library_for_no_heap_says_when_another_operator_new_is_in_use(self):
        def is_refused(*command):
            said = self.run_here(*command, PROFILE, SMALL, code=UNSUPPORTED)
            self.assertIn("another operator new is in use", said)

        is_refused(*self.plug_in(EXAMPLE, "fontwire-memory"))
        is_refused(*self.plug_in(EXAMPLE, "fontwire-memory", "-Wl,-Bsymbolic"))
        is_refused(*VALGRIND, *self.plug_in(EXAMPLE, "fontwire-memory"))
        is_refused(*VALGRIND, self.build(EXAMPLE, "fontwire-memory"))

    def test_a_program_with_its_own_operator_new_needs_only_the_codec(self):
        own_new = ROOT / "tests/host/plug_in_host.cpp"
        self.run_here("c++", "-c", "-Dmain=unused", own_new, "-o", "own_new.o")
        host = self.build(EXAMPLE, "fontwire-codec", "own_new.o")
        self.assertIn("AVA is 1.918 em wide", self.run_here(host, PROFILE, NIMBUS))

    def test_small_programs_are_as_small_as_the_manual_says_and_have_no_streams(self):
        for source, most in ("decode_only.c", 450_000), ("decode_and_measure.c", 1_250_000):
            program = self.build(
                "tests/host/" + source, "fontwire-codec", "-s", "-Wl,--gc-sections"
            )
            self.assertLess(program.stat().st_size, most)
            self.assertNotRegex(self.run_here("nm", "-DC", program), "stream|ios_base|locale")
            with open(SMALL) as font:
                self.run_here(program, stdin=font)

    def test_a_module_that_imports_ours_hands_over_every_spelling(self):
        files = [*DATA.glob("vectors/reference-*.ber"), DATA / "vectors/oda-font.der"]
        self.assertGreater(len(files), 6)
        for file in files:
            through = subprocess.run(
                BUILD / "importing_module",
                input=file.read_bytes(),
                stdout=subprocess.PIPE,
                check=True,
            )
            expected = file.with_name(
                file.stem.removesuffix("-indefinite").removesuffix("-mixed") + ".der"
            )
            self.assertEqual(through.stdout, expected.read_bytes(), file)


class WithoutConverters(CommandTest):
    """As on a system whose iconv has none of its modules."""

    def setUp(self):
        super().setUp()
        self.write(
            "none.c", "void* iconv_open(const char* to, const char* from) { return (void*)-1; }"
        )
        self.run_here("cc", "-shared", "-fPIC", "none.c", "-o", "none.so")
        self.bare = {"env": {**os.environ, "LD_PRELOAD": str(self.tmp / "none.so")}}

    def test_utf_16_and_windows_1252_need_none(self):
        text = (DATA / "small.afm").read_text().replace("FamilyName ", "FamilyName \u20ac")
        for encoding in "utf-16", "utf-32", "cp1252":
            facts = self.fontwire("info", "-", "--json", stdin=text.encode(encoding), **self.bare)
            self.assertEqual(json.loads(facts.out)["family"][0], "\u20ac", encoding)

    def test_a_missing_one_is_named(self):
        xml = self.fontwire("convert", SMALL, "-", "--to", "xml").out
        declared = xml.replace("UTF-8", "KOI8-R", 1).encode()
        self.fontwire("info", "-", stdin=declared)
        refused = self.fontwire("info", "-", stdin=declared, code=1, **self.bare)
        self.assertRegex(refused.err, "no converter for .KOI8-R")
        # A reference whose family is one character of GB 2312.
        chinese = bytes.fromhex("300d a20b a809 a707 1b05 1b2441 4b4e")
        as_xml = "convert", "-", "-", "--to", "xml", "--type", "reference"
        self.assertIn("\u5b8b", self.fontwire(*as_xml, stdin=chinese).out)
        refused = self.fontwire(*as_xml, stdin=chinese, code=1, **self.bare)
        self.assertIn("no converter for GB2312", refused.err)


if __name__ == "__main__":
    unittest.main()
