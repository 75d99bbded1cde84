"""A line is as long as in hb-shape, or says that it may not be."""

import itertools
import json
import os
import random
import re
import subprocess
import sys
import unittest
from collections import Counter

from fontTools.feaLib.error import FeatureLibError
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from outline_support import DEJAVU, FONTS, NOTO, ShapingTest, small_font
from support import BUILD, DATA, NIMBUS, ROOT, URW

sys.path.insert(0, str(ROOT / "tools/fonts"))
from lines import Job, compare  # noqa: E402

RICH = "EBGaramond12-Italic FiraCode-Regular Inter-roman.var LinLibertine_R LobsterTwo-Regular"
INTER = FONTS / "truetype/inter-vf/Inter-roman.var.ttf"


def all_texts(alphabet, longest):
    lengths = range(1, longest + 1)
    return ["".join(each) for n in lengths for each in itertools.product(alphabet, repeat=n)]


def random_features(chance):
    """A few lookups of every kind, on so few glyphs that they meet."""
    glyphs = ["A", "B", "Ghe", "period", "acute", "f_f", "f_i", "A.alt"]

    def one():
        return chance.choice(glyphs[: chance.choice([5, 8])])

    def some():
        return "[" + " ".join(sorted({one() for _ in range(chance.randint(1, 3))})) + "]"

    def context():
        return " ".join(some() for _ in range(chance.choice([0, 0, 1, 1, 2])))

    def amount():
        return chance.randint(-90, 90)

    kinds = [
        lambda: f"sub {one()} by {one()};",
        lambda: f"sub {one()} {one()} by {one()};",
        lambda: f"sub {one()} {one()} {one()} by {one()};",
        lambda: f"sub {one()} by {one()} {one()};",
        lambda: f"sub {context()} {one()}' {context()} by {one()};",
        lambda: f"sub {context()} {one()}' {one()}' {context()} by {one()};",
        lambda: f"pos {one()} {amount()};",
        lambda: f"pos {one()} {one()} {amount()};",
        lambda: f"pos {some()} {some()} {amount()};",
        lambda: f"pos {one()} {amount()} {one()} {amount()};",
        lambda: f"pos {context()} {some()}' {amount()} {context()};",
    ]
    text = "languagesystem DFLT dflt; languagesystem latn dflt; languagesystem cyrl dflt;"
    text += "table GDEF { GlyphClassDef [A B Ghe period A.alt], [f_f f_i], [acute], ; } GDEF;"
    for number in range(chance.randint(1, 4)):
        kind = chance.choice(kinds)
        rules = " ".join(kind() for _ in range(chance.randint(1, 3)))
        flag = chance.choice(["0", "0", "0", "IgnoreMarks", "IgnoreMarks", "IgnoreLigatures"])
        script = chance.choice(["", "", "", "script latn;", "script cyrl;"])
        feature = "kern" if rules.startswith("pos") else chance.choice(["liga", "calt", "ccmp"])
        text += f"lookup L{number} {{ lookupflag {flag}; {rules} }} L{number};"
        text += f"feature {feature} {{ {script} lookup L{number}; }} {feature};"
    return text


class AgainstHarfBuzz(ShapingTest):
    def counts(self, font, texts, em=1000, note="", **choices):
        """After checking that no line is wrong without a word, in any way of sending it."""
        results = list(compare(Job(font, **choices), texts, em))
        self.assertEqual([fault for fault, _ in results if fault][:3], [], note)
        return sum((counted for _, counted in results), Counter())

    def assert_exact(self, font, texts, em=1000, **choices):
        counts = self.counts(font, texts, em, **choices)
        self.assertEqual(counts, Counter(lines=len(texts), equal=len(texts)))

    def doubts(self, font, text):
        return json.loads(self.fontwire("measure", font, text, "--json").out)["doubts"]

    def test_prose_and_random_sequences_in_rich_fonts(self):
        command = [ROOT / "tools/check-fonts", "--lines", "20", *RICH.split(), "NotoColorEmoji"]
        environment = os.environ | {"FONTWIRE_BUILD": str(BUILD)}
        done = subprocess.run(command, capture_output=True, text=True, env=environment)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertRegex(done.stdout, r"FiraCode-Regular.ttf: prose of (\d+) lines, \1 equal, 0 f")

    def test_fonts_with_random_rules(self):
        texts = all_texts("ABГ.\u0301", 3) + all_texts("AB", 5)
        total = Counter()
        for seed in range(int(os.environ.get("FONTWIRE_SEEDS", 40))):
            features = random_features(random.Random(seed))
            try:
                font = self.small(features, more={0x301: "acute"})
            except FeatureLibError:  # Two rules contradict each other.
                continue
            total += self.counts(font, texts, note=f"seed {seed}: {features}")
        self.assertGreater(total["lines"], 25 * len(texts))
        self.assertLess(total["flagged"], total["lines"] / 2)

    def test_contextual_rules_that_need_no_context_are_folded(self):
        font = self.small(
            """
            feature calt { sub f' i' by f_i; } calt;
            lookup wider { pos C' 30; } wider;
            lookup pair { pos A' -50 B; } pair;
            feature kern { lookup wider; lookup pair; } kern;"""
        )
        self.assert_exact(font, all_texts("ABCfi", 3))

    def test_a_shadowed_ligature_is_left_out(self):
        font = self.small(
            """
            lookup one { sub f f by f_f; } one;
            lookup two { sub f f i by f_f_i; } two;
            feature liga { lookup one; lookup two; } liga;"""
        )
        self.assert_exact(font, all_texts("fi", 4))

    def test_a_doubt_names_the_feature_and_the_byte_and_no_other_line_has_it(self):
        font = self.small("feature calt { sub B A' B by A.alt; } calt;")
        for name, options in ("font.afm", []), ("widths.ber", ["--widths-only"]):
            self.fontwire("subset", font, name, "--text", "AB", "--lossy", *options)
        for file in font, "font.afm", "widths.ber":
            (doubt,) = self.doubts(file, "ABAB")
            self.assertEqual((doubt["offset"], "'calt'" in doubt["message"]), (2, True))
            self.assertEqual(self.doubts(file, "AABBA"), [])

    def test_a_record_that_is_cut_short_leaves_no_line_exact(self):
        self.fontwire(
            "convert", self.small("feature calt { sub B A' by A.alt; } calt;"), "a.afm", "--lossy"
        )
        text = (self.tmp / "a.afm").read_text()
        record = re.search("fontwire-LeftOut (.*)", text)[1]
        self.assertEqual(self.doubts("a.afm", "C"), [])
        for length in range(2, len(record), 2):
            self.write("b.afm", text.replace(record, record[:length]))
            self.assertIn("'?'", self.doubts("b.afm", "C")[0]["message"])

    def test_apples_tables_leave_no_line_exact(self):
        font = small_font().font
        font["morx"] = DefaultTable("morx")
        font["morx"].data = bytes([0, 2, 0, 0, 0, 0, 0, 0])
        font.save(self.tmp / "apple.ttf")
        self.assertIn("'morx'", self.doubts("apple.ttf", "A")[0]["message"])

    def test_a_variation_selector_chooses_a_glyph(self):
        font = small_font().font
        table = CmapSubtable.newSubtable(14)
        table.platformID, table.platEncID, table.language, table.cmap = 0, 5, 0, {}
        table.uvsDict = {0xFE00: [(0x41, "A.alt"), (0x42, None)]}
        font["cmap"].tables.append(table)
        font.save(self.tmp / "variants.ttf")
        self.assert_exact(self.tmp / "variants.ttf", ["A", "A\ufe00B", "B\ufe00", "A\ufe01"])

    def test_missing_spaces_hyphens_and_signs(self):
        more = {0x20: "space", 0x30: "zero", 0x2010: "hyphen", 0x3A9: "Omega", 0xC5: "Aring"}
        spaces = map(chr, [0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000])
        texts = [f"A{each}B" for each in [*spaces, "\u2011", "\u2126", "\u212b"]]
        self.assert_exact(self.small(more=more), texts)

    def test_clusters_that_harfbuzz_spells_in_another_way_are_doubted(self):
        more = {0x20: "space", 0xC0: "Agrave", 0xAC00: "ga"}
        texts = ["A\u0340", "\u2003\ufe00", "A\u1100\u1161", "\uac00A\u0300"]
        font = self.small(more=more)
        self.counts(font, texts)
        for text in texts:
            self.assertIn("a shaper may choose", self.doubts(font, text)[0]["message"])

    def test_each_choice_gives_the_renderers_width(self):
        self.assert_exact(NOTO, ["한국어 문서"], language="ko")
        self.assert_exact(INTER, ["1111.11"], 2816, features="tnum")
        self.assert_exact(INTER, ["Wave"], 2816, variations="wght=550")
        self.assert_exact(FONTS / "truetype/noto/NotoColorEmoji.ttf", ["👍🏽👍"], 2048)


class Choices(ShapingTest):
    def test_they_are_recorded_in_one_spelling(self):
        options = ["--language=TR", "--features=+tnum, liga=0", "--variations=wght=550.0"]
        facts = json.loads(self.fontwire("info", INTER, *options, "--json").out)
        recorded = [facts[key] for key in ("language", "features", "variations")]
        self.assertEqual(recorded, ["tr", "-liga,tnum", "wght=550"])

    def test_they_are_part_of_the_fonts_identity(self):
        font = self.small("feature smcp { sub B by C; } smcp;")
        self.fontwire("subset", font, "plain.ber", "--text", "A")
        self.fontwire("subset", font, "small.ber", "--text", "A", "--features", "smcp")
        self.assertIn("Features", self.fontwire("diff", "plain.ber", "small.ber", code=1).out)
        self.fontwire("merge", "both.ber", "plain.ber", "small.ber", code=1)

    def test_what_the_font_lacks_is_named_and_nonsense_is_refused(self):
        font = self.small(variable=True)
        notes = self.fontwire("info", font, "--features=smcp", "--variations=wdth=90").err
        self.assertRegex(notes, r"(?s)no axis wdth.*no feature smcp")
        for option in "features=kern[3:5]", "features=tabular", "variations=wght", "language=a b":
            self.assertIn(
                f"'{option.partition('=')[2]}'",
                self.fontwire("info", font, "--" + option, code=2).err,
            )
        self.fontwire("info", NIMBUS, "--features=tnum", code=2)


class RealText(ShapingTest):
    def line(self, *arguments):
        return json.loads(self.fontwire("measure", *arguments, "--json").out)

    def test_each_cluster_is_set_in_the_first_font_that_has_it(self):
        small = self.small()
        line = self.line(small, "AVo☃", "--fallback", NIMBUS, "--fallback", DEJAVU)
        self.assertEqual([glyph["font"] for glyph in line["glyphs"]], [0, 1, 1, 2])
        alone = [
            self.line(font, text) for font, text in [(small, "A"), (NIMBUS, "Vo"), (DEJAVU, "☃")]
        ]
        self.assertAlmostEqual(line["advance"]["x"], sum(each["advance"]["x"] for each in alone))

    def test_a_missing_character_has_its_offset_and_advice(self):
        for character, advice in ("\t", "two tabs"), ("\n", "each line"), ("中", "--missing"):
            error = self.fontwire("measure", NIMBUS, f"é{character}", code=1).err
            self.assertIn("at byte 2 of the text", error)
            self.assertIn(advice, error)

    def test_a_subset_makes_up_only_what_the_font_lacks(self):
        self.fontwire("subset", DEJAVU, "part.ber", "--text", "1 0")
        self.assertIn("not sent", self.fontwire("measure", "part.ber", "1\u202f0", code=1).err)
        self.fontwire("subset", DATA / "small.afm", "part.ber", "--text", "A\u2003")
        self.assertEqual(self.line("part.ber", "\u2003", "--exact")["advance"]["x"], 1)

    def test_an_afm_name_may_stand_for_two_characters(self):
        symbol = URW / "StandardSymbolsPS.afm"
        self.assertEqual(self.line(symbol, "\u0394\u03a9\u03bc")["advance"]["x"], 1.956)
        self.fontwire("convert", symbol, "symbol.afm")
        self.fontwire("diff", symbol, "symbol.afm")

    def test_a_css_range_may_be_pasted(self):
        ranges = "unicode-range: U+00-1F, U+4?, u+0061-0063;"
        self.fontwire("subset", NIMBUS, "part.ber", "--unicodes", ranges)
        self.assertEqual(json.loads(self.fontwire("info", "part.ber", "--json").out)["glyphs"], 19)

    def test_info_shows_the_line_gap(self):
        font = small_font().font
        font["hhea"].lineGap = 90
        font.save(self.tmp / "gap.ttf")
        spacing = json.loads(self.fontwire("info", "gap.ttf", "--json").out)["modes"][0][
            "line_spacing"
        ]
        self.assertEqual([spacing[key] for key in ("ascent", "descent", "gap")], [0.8, 0.2, 0.09])


if __name__ == "__main__":
    unittest.main()
