"""Widths, against the numbers of an AFM file and against HarfBuzz."""

import pickle
import unittest
from fractions import Fraction

import fontwire
from fontTools.ttLib import TTFont
from support import CJK, DEJAVU, INTER, NIMBUS, SERIF, PackageTest, shaped

# In this file A and V are 722 wide, and the pairs AV and VA are kerned by -128 and -120.
nimbus = fontwire.load(NIMBUS)
dejavu = fontwire.load(DEJAVU)


class Measuring(PackageTest):
    def test_a_line_has_its_width_and_its_glyphs(self):
        line = nimbus.measure("AVA")
        self.assertEqual((line.width, line.exact, line.doubts), (1.918, True, []))
        self.assertEqual(line.fraction, Fraction(1918, 1000))
        self.assertEqual(line.glyphs[2], fontwire.Glyph("A", 1.196, 0, 1, 1, 2, 0))
        self.assertEqual(pickle.loads(pickle.dumps(line)), line)

    def test_many_widths_are_those_of_harfbuzz(self):
        words = ["AVATAR", "", "waffle", "Ёлка", "e\u0301te\u0301", "x" * 300]
        widths = fontwire.load(SERIF).widths(iter(words))
        self.assertEqual(widths, [shaped(SERIF, word) / 2048 if word else 0 for word in words])
        self.assertTrue(widths.exact)

    def test_each_option_has_its_effect(self):
        self.assertEqual(nimbus.measure("AVA", adjust=False).width, 2.166)
        self.assertEqual(nimbus.measure("AVA", adjustments=["kern"], size="9pt").width, 1.918)
        self.assertEqual(
            dejavu.measure("fi", ligatures=False).width * 2048,
            shaped(DEJAVU, "fi", "--features=-liga"),
        )
        self.assertEqual(
            [len(dejavu.measure("fi", ligatures=on).glyphs) for on in (True, False)], [1, 2]
        )
        for length in 5, 4.3, Fraction(40, 9):
            self.assertEqual(nimbus.measure("to be or no", fit=length).width, float(length))
        with self.refused("out_of_range"):
            nimbus.measure("to be", fit=0.1)
        self.assertGreater(nimbus.measure("to be", fit=0.1, nearest=True).width, 1)
        scale = TTFont(DEJAVU)["OS/2"].ySuperscriptXSize / 2048
        self.assertEqual(dejavu.measure("2", script="super").glyphs[0].scale_x, scale)
        with self.refused("not_found", "missing_item"):
            nimbus.measure("A", adjustments=["none"])
        with self.refused("usage"):
            nimbus.measure("A", size="large")

    def test_places_count_as_a_str_does(self):
        text = "é😀A😀"
        line = nimbus.measure(text, fallback=[dejavu])
        self.assertEqual(
            [(g.cluster, g.font) for g in line.glyphs], [(0, 0), (1, 1), (2, 0), (3, 1)]
        )
        with self.refused("not_found", "missing_glyph", offset=2):
            dejavu.measure("é😀中")
        with self.refused("not_found", "missing_glyph", path="[1]", offset=2):
            dejavu.widths(["A", "é😀中"])

    def test_a_width_that_is_not_exact_says_why(self):
        line = dejavu.measure("😀中A", skip_missing=True)
        self.assertFalse(line.exact)
        self.assertEqual(
            [(doubt.code, doubt.offset) for doubt in line.doubts], [("missing_glyph", 1)]
        )
        widths = dejavu.widths(["A", "سلام", "B", "中"], skip_missing=True)
        self.assertEqual((widths.exact, widths.inexact), (False, [1, 3]))
        self.assertEqual(pickle.loads(pickle.dumps(widths)).inexact, [1, 3])

    def test_the_options_of_the_import_are_those_of_harfbuzz(self):
        for options, flag in (
            ({"features": "tnum"}, "--features=tnum"),
            ({"variations": "wght=550"}, "--variations=wght=550"),
            ({"instance": "Bold"}, "--variations=wght=700"),
        ):
            found = fontwire.load(INTER, **options).measure("1171").fraction * 2816
            self.assertEqual(found, shaped(INTER, "1171", flag))
            self.assertNotEqual(found, shaped(INTER, "1171"))

    def test_a_face_of_a_collection_is_measured_downwards(self):
        font = fontwire.load(CJK, face=2)
        self.assertEqual(font.description.family, "Noto Sans CJK SC")
        self.assertEqual(sorted(font.modes), ["LEFT-TO-RIGHT", "TOP-TO-BOTTOM"])
        line = font.measure("中文", mode="top-to-bottom")
        self.assertEqual((line.width, line.glyphs[1].x, line.glyphs[1].y), (2, 0, -1))

    def test_the_description_and_the_spacing_are_those_of_the_file(self):
        self.assertEqual(
            nimbus.description,
            fontwire.Description(
                "Nimbus Roman Regular",
                "Nimbus Roman",
                "medium",
                "upright",
                90,
                "medium",
                1000,
                0.662,
                0.45,
                "(URW)++,Copyright 2014 by (URW)++ Design & Development",
            ),
        )
        self.assertTrue(nimbus.name.endswith("NimbusRoman-Regular"), nimbus.name)
        header = TTFont(SERIF)["hhea"]
        self.assertEqual(
            fontwire.load(SERIF).line_spacing(),
            fontwire.LineSpacing(
                header.ascent / 2048, -header.descent / 2048, header.lineGap / 2048
            ),
        )
        with self.refused("not_found", "missing_mode"):
            nimbus.line_spacing("sideways")


if __name__ == "__main__":
    unittest.main()
