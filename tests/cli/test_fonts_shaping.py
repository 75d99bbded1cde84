"""`measure` on an imported font equals hb-shape on the font itself."""

import itertools
import json
import unittest

from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables._k_e_r_n import KernTable_format_0
from outline_support import DEJAVU, FONTS, LETTERS, NOTO, ShapingTest, all_pairs, small_font

LATIN_MODERN = "/usr/share/texmf/fonts/opentype/public/lm"
REAL_FONTS = [
    DEJAVU,
    FONTS / "truetype/dejavu/DejaVuSerif-Bold.ttf",
    FONTS / "truetype/dejavu/DejaVuSansMono.ttf",
    FONTS / "truetype/liberation2/LiberationSerif-Italic.ttf",
    FONTS / "truetype/liberation2/LiberationSans-Regular.ttf",
    FONTS / "opentype/urw-base35/NimbusRoman-Regular.otf",
    FONTS / "opentype/urw-base35/P052-Italic.otf",
    FONTS / "opentype/urw-base35/URWGothic-Book.otf",
    f"{LATIN_MODERN}/lmroman10-regular.otf",
    f"{LATIN_MODERN}/lmsans10-bold.otf",
    NOTO,
]
ALPHABET = "".join(map(chr, range(0x20, 0x7F))) + "ÀÆÖßçéï«»‘’“”–"
WORDS = " office waffle fjord shuffling AVATAR"


class RealFonts(ShapingTest):
    def test_all_latin_pairs_and_ligatures(self):
        for font in REAL_FONTS:
            with self.subTest(font), TTFont(font, fontNumber=0, lazy=True) as tables:
                self.assert_shapes_alike(
                    font, all_pairs(ALPHABET) + WORDS, tables["head"].unitsPerEm
                )

    def test_overlapping_ligatures_are_taken_from_the_left(self):
        line = self.fontwire(
            "measure", FONTS / "opentype/urw-base35/NimbusRoman-Regular.otf", "fffl", "--json"
        )
        self.assertEqual([glyph["name"] for glyph in json.loads(line.out)["glyphs"]], ["ff", "fl"])

    def test_vertical_advances(self):
        text = "「永字八法」、縦書きのテスト。〱〲（…）ー"
        names = self.assert_shapes_alike(
            NOTO, text, 1000, ["--mode", "TOP-TO-BOTTOM"], ["--direction=ttb"], "y"
        )
        self.assertEqual(names[1], "uni6C38")
        self.assertRegex(names[0], r"^gid|^uniFE41", "the bracket has its vertical form")


class MadeFonts(ShapingTest):
    def test_lookups_add_up_and_subtables_shadow_each_other(self):
        font = self.small(
            """
            lookup one { pos A B 0; pos A C -11; pos [A B] [B C D] -40; subtable;
                         pos [B C] [E F] -25; pos [D] [A] 9; } one;
            lookup two useExtension { pos E A 3; pos [A C E] [A B] -7; pos [F] [period] -90; } two;
            feature kern { lookup one; lookup two; } kern;"""
        )
        self.assert_shapes_alike(font, all_pairs(LETTERS + "."), 1000)
        self.assertIn("cpeax", self.fontwire("dump", font).out)

    def test_each_script_keeps_its_own_kerning(self):
        font = self.small(
            """
            languagesystem latn dflt; languagesystem cyrl dflt;
            feature kern { script latn; pos [A Ghe] [period De] -10;
                           script cyrl; pos [A Ghe] [period De] -70; } kern;"""
        )
        self.assert_shapes_alike(font, "A.AA", 1000)
        self.assert_shapes_alike(font, "Г.ГД", 1000, theirs=["--script=cyrl"])

    def test_kern_subtables_add_up(self):
        font = small_font().font
        font["kern"] = newTable("kern")
        font["kern"].version, font["kern"].kernTables = 0, [
            KernTable_format_0(),
            KernTable_format_0(),
        ]
        for table, pairs in zip(
            font["kern"].kernTables, [{("A", "B"): -31, ("C", "A"): 5}, {("A", "B"): -4}]
        ):
            table.coverage, table.kernTable = 1, pairs
        font.save(self.tmp / "kern.ttf")
        self.assert_shapes_alike(self.tmp / "kern.ttf", all_pairs(LETTERS), 1000)

    def test_ligatures_made_of_ligatures(self):
        font = self.small(
            """
            lookup one { sub f i by f_i; } one;
            lookup two { sub f f_i by f_f_i; sub f f by f_f; } two;
            lookup three { sub f_f l by f_f_l; } three;
            feature liga { lookup one; lookup two; lookup three; } liga;"""
        )
        text = "B".join(map("".join, itertools.product("fil", repeat=3)))
        self.assertLessEqual({"f_f_i", "f_f_l"}, set(self.assert_shapes_alike(font, text, 1000)))

    def test_default_substitution_changes_the_mapping(self):
        font = self.small(
            "feature locl { sub A by A.alt; } locl; feature smcp { sub B by C; } smcp;"
        )
        self.assertEqual(self.assert_shapes_alike(font, "AB", 1000), ["A.alt", "B"])
        self.assertEqual(self.fontwire("convert", font, "out.ber").err, "")

    def test_an_import_names_only_the_features_that_a_shaper_would_apply(self):
        font = self.small(
            "feature init { sub A by A.alt; } init; feature smcp { sub B by C; } smcp;"
        )
        self.assertRegex(self.fontwire("convert", font, "out.ber").err, r"\A.*apply: init\n\Z")

    def test_named_instance_varies_the_kerning(self):
        font = self.small(
            "feature kern { pos A B (wght=400:-10 wght=900:-310); } kern;", variable=True
        )
        self.assert_shapes_alike(font, "AB", 1000)
        self.assert_shapes_alike(
            font, "AB", 1000, ["--instance", "bold"], ["--variations=wght=700"]
        )
        self.assertRegex(self.fontwire("dump", font, "--instance", "Bold").out, r"weight\W+bold")
        self.assertIn(
            "the font names Bold", self.fontwire("info", font, "--instance", "Thin", code=2).err
        )

    def test_contextual_rules_are_named_once(self):
        font = self.small(
            "feature calt { sub A' B by C; } calt; feature kern { pos A' 10 B C; } kern;"
        )
        notes = self.fontwire("convert", font, "out.ber").err
        self.assertEqual(notes.count("a substitution that depends on context"), 1)
        self.assertEqual(notes.count("kerning that depends on context"), 1)


if __name__ == "__main__":
    unittest.main()
