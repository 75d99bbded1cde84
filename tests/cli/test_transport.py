"""subset, merge, diff and --compact, on real fonts."""

import json
import subprocess
import unittest
from pathlib import Path

from support import DATA, NIMBUS, CommandTest

LATIN_MODERN = Path("/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf")
DEJAVU = Path("/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf")
CJK = Path("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")
FIRST, SECOND, THIRD = "AVATAR of Tyre", "Waffle, fjord.", "“Yes” é"

TWO_DIRECTIONS = """STARTFONT 2.2
FONT Both
SIZE 8 72 72
FONTBOUNDINGBOX 8 2 0 0
METRICSSET 2
CHARS 2
STARTCHAR A
ENCODING 65
DWIDTH 8 0
DWIDTH1 0 -3
VVECTOR 4 2
BBX 8 2 0 0
BITMAP
18
24
ENDCHAR
STARTCHAR B
ENCODING 66
DWIDTH 8 0
DWIDTH1 0 -3
VVECTOR 4 2
BBX 8 2 0 0
BITMAP
7E
C3
ENDCHAR
ENDFONT
"""


class Transport(CommandTest):
    def pens(self, font, text, *options):
        return json.loads(self.fontwire("measure", font, text, "--json", *options).out)

    def assert_plainly_conforms(self, font):
        self.assertEqual(self.fontwire("check", font).out, f"{font}: conforms\n")

    def assert_same(self, first, second):
        self.assertEqual(self.fontwire("diff", first, second).out, "")

    def size(self, name):
        return (self.tmp / name).stat().st_size

    def test_parts_of_real_fonts_measure_as_the_whole_font_does(self):
        # Pairs; pairs and ligatures; classes; classes and two modes.
        for font, chinese in ((NIMBUS, ""), (LATIN_MODERN, ""), (DEJAVU, ""), (CJK, "永字。「八」")):
            with self.subTest(font.name):
                self.fontwire("convert", font, "whole.ber")
                self.fontwire("subset", "whole.ber", "1.ber", "--text", FIRST + chinese)
                after = ["--after", "1.ber"]
                self.fontwire("subset", "whole.ber", "2.der", "--text", SECOND, *after, "--compact")
                after += ["--after", "2.der"]
                self.fontwire("subset", "whole.ber", "3.json.gz", "--text", THIRD, *after)
                self.fontwire("merge", "all.ber", "3.json.gz", "1.ber", "2.der")
                text = FIRST + chinese + SECOND + THIRD
                self.fontwire("subset", "whole.ber", "union.ber", "--text", text)
                self.assert_same("all.ber", "union.ber")
                self.assertLess(self.size("2.der"), self.size("union.ber"))
                for name in ("1.ber", "2.der", "3.json.gz", "all.ber"):
                    self.assert_plainly_conforms(name)
                letters = sorted(set(text))
                line = text + "".join(a + b for a in letters for b in letters)
                for mode in ["LEFT-TO-RIGHT"] + (["TOP-TO-BOTTOM"] if chinese else []):
                    self.assertEqual(
                        self.pens("all.ber", line, "--mode", mode),
                        self.pens("whole.ber", line, "--mode", mode),
                    )

                self.fontwire("convert", "whole.ber", "compact.ber", "--compact")
                self.assert_plainly_conforms("compact.ber")
                self.assert_same("whole.ber", "compact.ber")
                self.assertEqual(self.pens("compact.ber", line), self.pens("whole.ber", line))
                most = 130_000 if font == LATIN_MODERN else self.size("whole.ber")
                self.assertLessEqual(self.size("compact.ber"), most)

    def test_a_subset_sets_a_line_as_harfbuzz_does_with_the_whole_font(self):
        text = "AVATAR office, Yes."
        self.fontwire("subset", LATIN_MODERN, "s.ber", "--text", text, "--compact")
        shaped = subprocess.run(
            ["hb-shape", "--output-format=json", LATIN_MODERN, text],
            capture_output=True,
            check=True,
        )
        advance = sum(glyph["ax"] for glyph in json.loads(shaped.stdout))
        self.assertAlmostEqual(self.pens("s.ber", text)["advance"]["x"] * 1000, advance)

    def test_the_ways_to_choose_add_up(self):
        self.write("page.txt", "b\r\n\tc\r\n".encode("utf-16"))
        choices = ["--text", "a", "--text-file", "page.txt", "--glyphs", "Lslash,x"]
        choices += ["--unicodes", "2C-2E, U+0031", "--text", "z"]
        whole = self.fontwire("convert", NIMBUS, "-", "--to", "stream", "--gzip").stdout
        afm = self.fontwire("subset", "-", "-", "--to", "afm", *choices, stdin=whole).out
        names = [line.split()[7] for line in afm.splitlines() if line.startswith("C ")]
        self.assertEqual(names, "comma hyphen period one a b c x z Lslash".split())

    def test_a_subset_of_afm_has_its_own_bounding_box(self):
        self.fontwire("subset", NIMBUS, "s.afm", "--unicodes", "2C-2E")
        self.assertIn("\nFontBBox 39 -141 285 257\n", (self.tmp / "s.afm").read_text())

    def test_parts_that_came_by_way_of_afm_merge(self):
        self.fontwire("subset", NIMBUS, "1.afm", "--text", FIRST)
        self.fontwire("subset", NIMBUS, "2.afm", "--text", SECOND, "--after", "1.afm")
        self.fontwire("merge", "all.afm", "1.afm", "2.afm")
        self.fontwire("subset", NIMBUS, "union.afm", "--text", FIRST + SECOND)
        self.assert_same("all.afm", "union.afm")

    def test_parts_in_afm_or_bdf_merge_with_parts_in_ber(self):
        self.write("x.afm", NIMBUS.read_text().replace("XHeight", "Comment"))
        fixed = "/usr/share/fonts/X11/misc/6x13-ISO8859-1.pcf.gz"
        for font, forms in (
            (NIMBUS, ("afm", "ber")),
            (NIMBUS, ("ber", "afm")),
            ("x.afm", ("afm", "afm")),
            (fixed, ("bdf", "ber")),
            (fixed, ("bdf", "bdf")),
        ):
            with self.subTest(font=font, forms=forms):
                first, second = f"1.{forms[0]}", f"2.{forms[1]}"
                self.fontwire("subset", font, first, "--text", "AV")
                self.fontwire("subset", font, second, "--text", "of", "--after", first)
                self.fontwire("merge", "all.ber", first, second)
                self.assertEqual(self.pens("all.ber", "AVofA"), self.pens(font, "AVofA"))
                differences = self.fontwire("diff", "all.ber", font, code=1).out
                self.assertNotIn("lcheight", differences)
                self.assertEqual("avgescx" in differences, "ber" not in forms and font != fixed)

    def test_a_part_of_one_mode_merges_with_parts_of_others(self):
        self.write("both.bdf", TWO_DIRECTIONS)
        cut = ["subset", "both.bdf", "--text", "AB"]
        self.fontwire(*cut, "down.ber", "--mode", "top-to-bottom")
        self.fontwire(*cut, "across.ber", "--mode", "left-to-right")
        self.fontwire(*cut, "both.ber")
        self.fontwire("merge", "1.ber", "down.ber", "both.ber")
        self.assert_same("1.ber", "both.ber")
        self.fontwire("merge", "2.ber", "down.ber", "across.ber")
        self.assertEqual(self.pens("2.ber", "AB"), self.pens("both.bdf", "AB"))

    def three_parts(self, font, *endings):
        names = [f"{number}.{ending}" for number, ending in enumerate(endings)]
        for number, text in enumerate("AVo"):
            after = [word for name in names[:number] for word in ("--after", name)]
            self.fontwire(
                "subset", font, names[number], "--text", text + "中", "--missing", "skip", *after
            )
        return names

    def test_every_format_carries_what_a_part_follows_and_what_is_absent(self):
        forms = [(NIMBUS, ending) for ending in ("ber", "der", "json", "xml", "sgml", "afm")]
        for font, ending in [*forms, ("/usr/share/fonts/X11/misc/6x13-ISO8859-1.pcf.gz", "bdf")]:
            with self.subTest(ending):
                first, second, third = self.three_parts(font, *3 * [ending])
                lost = f"lost.{ending}"
                self.assertIn(
                    "a part of the font is missing", self.fontwire("merge", lost, first, third).err
                )
                self.assertFalse(self.pens(lost, "Ao")["exact"])
                self.assertIn("is missing", self.fontwire("measure", lost, "Ao").err)
                self.assertEqual(self.fontwire("measure", lost, "Ao", "--exact", code=1).out, "")
                self.assertNotIn("is missing", self.fontwire("merge", "all.ber", lost, second).err)
                self.assertEqual(self.pens("all.ber", "AVo", "--exact"), self.pens(font, "AVo"))
                self.assertIn(
                    "the font has no glyph", self.fontwire("measure", "all.ber", "中", code=1).err
                )
                self.assertIn("was not sent", self.fontwire("measure", "all.ber", "B", code=1).err)

    def test_a_long_mark_goes_over_several_lines_of_afm(self):
        absent = "".join(chr(0x4E00 + 3 * i) for i in range(300))
        self.fontwire("subset", NIMBUS, "s.afm", "--text", "A" + absent, "--missing", "skip")
        lines = (self.tmp / "s.afm").read_text().splitlines()
        self.assertLess(max(map(len, lines)), 256)
        self.assertIn(
            "the font has no glyph", self.fontwire("measure", "s.afm", absent[-1], code=1).err
        )
        self.write("cut.afm", "\n".join(lines[:2] + lines[3:]))
        self.assertFalse(self.pens("cut.afm", "A")["exact"])

    def test_a_subset_in_afm_is_not_exact_after_an_edit(self):
        self.fontwire("subset", NIMBUS, "s.afm", "--text", "AV")
        self.assertTrue(self.pens("s.afm", "AV")["exact"])
        self.write("s.afm", (self.tmp / "s.afm").read_text().replace("V -128", "V -100"))
        self.assertFalse(self.pens("s.afm", "AV")["exact"])

    def test_parts_that_follow_each_other_in_one_file_are_merged(self):
        names = self.three_parts(NIMBUS, "ber", "stream", "der")
        joined = b"".join((self.tmp / name).read_bytes() for name in names)
        self.fontwire("merge", "all.ber", self.write("joined.ber", joined))
        self.assertEqual(self.pens("all.ber", "AVo"), self.pens(NIMBUS, "AVo"))
        error = self.fontwire("merge", "no.ber", self.write("cut.ber", joined[:-1]), code=1).err
        self.assertIn(f"byte {len(joined) - 1}:", error)

    def test_a_line_that_needs_a_shaper_or_skips_a_character_is_not_exact(self):
        sans = DEJAVU.with_name("DejaVuSans.ttf")
        (doubt,) = self.pens(sans, "a سلام")["doubts"]
        self.assertEqual((doubt["code"], doubt["offset"]), ("needs_shaper", 2))
        self.assertFalse(self.pens(NIMBUS, "A中", "--missing", "skip")["exact"])

    def test_widths_alone_are_read_by_every_command_and_measure_as_the_font(self):
        self.fontwire("subset", LATIN_MODERN, "1.ber", "--text", FIRST, "--widths-only")
        self.fontwire("subset", LATIN_MODERN, "2.xml", "--text", SECOND, "--after", "1.ber")
        self.fontwire("merge", "all.ber", "2.xml", "1.ber")
        self.assert_plainly_conforms("all.ber")
        self.assertEqual(
            self.pens("all.ber", FIRST + SECOND), self.pens(LATIN_MODERN, FIRST + SECOND)
        )
        self.assertRegex(
            self.fontwire("info", "all.ber").out, "part +subset, widths only\n(.|\n)*line spacing"
        )
        self.assertIn('"x":750', self.fontwire("glyphs", "all.ber", "--text", "A", "--json").out)
        self.assertNotRegex(self.fontwire("dump", "all.ber").out, r"\b(ext|dsncopyright|scores)\b")

    def test_a_slip_does_not_replace_a_part(self):
        self.fontwire("subset", NIMBUS, "1.ber", "--text", "AV")
        before = (self.tmp / "1.ber").read_bytes()
        later = ["--text", "To", "--after", "1.ber"]
        self.fontwire("subset", NIMBUS, "1.ber", *later, code=2)
        self.fontwire("subset", NIMBUS, "2.ber", *later)
        self.fontwire("merge", "1.ber", "2.ber", code=2)
        self.assertEqual((self.tmp / "1.ber").read_bytes(), before)
        done = self.fontwire("subset", NIMBUS, "3.ber", *later, "--set", "weight=bold", code=1)
        self.assertIn("fontdescription.weight", done.err)

    def test_a_composite_keeps_its_parts(self):
        boxes = "".join(
            f"C -1 ; WX 500 ; N {name} ; B 0 0 9 9 ;\n" for name in "A B acute Aacute".split()
        )
        self.write(
            "c.afm",
            f"StartFontMetrics 4.1\nFontName C\nStartCharMetrics 4\n{boxes}EndCharMetrics\n"
            "StartComposites 1\nCC Aacute 2 ; PCC A 0 0 ; PCC acute 1 2 ;\nEndComposites\n"
            "EndFontMetrics\n",
        )
        afm = self.fontwire("subset", "c.afm", "-", "--to", "afm", "--text", "Á").out
        self.assertIn("StartCharMetrics 3\n", afm)
        self.assertNotIn("N B ", afm)

    def test_bitmaps_stay_with_their_glyphs_in_any_mode(self):
        self.write("both.bdf", TWO_DIRECTIONS)
        for mode in ([], ["--mode", "top-to-bottom"]):
            bdf = self.fontwire("subset", "both.bdf", "-", "--to", "bdf", "--text", "B", *mode).out
            self.assertRegex(bdf, "CHARS 1\nSTARTCHAR B\nENCODING 66\n(.*\n)*BITMAP\n7E\nC3\n")

    def test_what_the_font_lacks_is_an_error_or_a_warning(self):
        done = self.fontwire("subset", NIMBUS, "s.ber", "--text", "A中", code=1)
        self.assertIn("U+4E2D '中'; --missing skip", done.err)
        self.assertFalse((self.tmp / "s.ber").exists())
        done = self.fontwire("subset", NIMBUS, "s.ber", "--text", "A中", "--missing", "skip")
        self.assertIn("warning: the font has no glyph for U+4E2D", done.err)

    def test_shapes_need_lossy(self):
        font = json.loads(self.fontwire("convert", DATA / "small.afm", "-", "--to", "json").out)
        shape = {"indirect-reference": 1, "encoding": {"octet-aligned": "00"}}
        font["Font-Resource"]["iso-standard-9541-shapes"] = [shape]
        self.write("shapes.json", json.dumps(font))
        command = ["subset", "shapes.json", "s.ber", "--text", "A"]
        self.assertIn("--lossy", self.fontwire(*command, code=1).err)
        self.assertIn("warning: shapes", self.fontwire(*command, "--lossy").err)

    def test_senseless_arguments_are_usage_errors(self):
        for options in (
            [],
            ["--unicodes", "7E-20"],
            ["--unicodes", "110000"],
            ["--unicodes", "A-"],
            ["--text-file", "absent.txt"],
            ["--text-file", "-", "--after", "-"],
        ):
            self.fontwire("subset", NIMBUS, "s.ber", *options, code=2)
        self.fontwire("reference", NIMBUS, "wanted.json")
        self.fontwire("convert", "wanted.json", "s.ber", "--compact", code=2)

    def test_merge_names_the_files_and_the_field(self):
        self.fontwire("subset", NIMBUS, "1.ber", "--text", "AV")
        self.write("2.afm", self.fontwire("convert", "1.ber", "-", "--to", "afm").out)
        self.write("3.afm", (self.tmp / "2.afm").read_text().replace("65 ; WX 722", "65 ; WX 700"))
        error = self.fontwire("merge", "all.ber", "2.afm", "3.afm", code=1).err
        self.assertRegex(error, "A: ex: .*2.afm has 722, and 3.afm has 700")
        self.assertFalse((self.tmp / "all.ber").exists())

    def test_diff_exits_as_diff_does(self):
        self.fontwire("convert", NIMBUS, "a.der")
        self.fontwire("convert", "a.der", "a.xml")
        self.assert_same(NIMBUS, "a.xml")
        self.assertEqual(
            json.loads(self.fontwire("diff", NIMBUS, "a.der", "--json").out), {"differences": []}
        )
        self.write("b.afm", NIMBUS.read_text().replace("KPX A V -128", "KPX A V -120"))
        self.assertEqual(
            self.fontwire("diff", "a.xml", "b.afm", code=1).out,
            "LEFT-TO-RIGHT: A: KERN before V: -128 -> -120\n",
        )
        listed = json.loads(self.fontwire("diff", "a.xml", "b.afm", "--json", code=1).out)
        place = {"mode": "LEFT-TO-RIGHT", "glyph": "A", "field": "KERN", "successor": "V"}
        self.assertEqual(listed["differences"], [{**place, "first": "-128", "second": "-120"}])
        self.write("cut.ber", (self.tmp / "a.der").read_bytes()[:99])
        self.fontwire("reference", NIMBUS, "wanted.json")
        for other in ("cut.ber", "absent.ber", "wanted.json"):
            self.fontwire("diff", NIMBUS, other, code=2)

    def test_compact_is_never_larger_in_any_format(self):
        self.fontwire("subset", NIMBUS, "s.ber", "--unicodes", "20-7E")
        for form in ("der", "stream", "json", "xml", "sgml", "afm", "ber.gz"):
            self.fontwire("convert", "s.ber", f"plain.{form}")
            self.fontwire("convert", "s.ber", f"compact.{form}", "--compact")
            self.assertLessEqual(self.size(f"compact.{form}"), self.size(f"plain.{form}"), form)
            self.assert_same(f"plain.{form}", f"compact.{form}")


if __name__ == "__main__":
    unittest.main()
