"""OpenType fonts with the habits and defects of real ones, made with fontTools."""

import json
import re
import struct
import unittest

from fontTools.fontBuilder import FontBuilder
from fontTools.misc.psCharStrings import T2CharString
from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from fontTools.ttLib.tables._k_e_r_n import KernTable_format_0
from fontTools.ttLib.tables.TupleVariation import TupleVariation
from outline_support import ShapingTest, small_font

# small_font() makes A 507 units wide, and each glyph after it 7 more.
A, B, C = 507, 514, 521


class HabitTest(ShapingTest):
    def save(self, font):
        font.save(self.tmp / "font.ttf")
        return self.tmp / "font.ttf"

    def advance(self, font, text, *options):
        done = self.fontwire("measure", font, text, "--json", *options)
        self.warnings = done.err
        return round(json.loads(done.out)["advance"]["x"] * 1000)

    def info(self, font, *options):
        return json.loads(self.fontwire("info", font, "--json", *options).out)


class Variations(HabitTest):
    def variable(self, axes, **instances):
        font = small_font()
        font.setupFvar(
            [(tag, *limits, tag) for tag, limits in axes.items()],
            [
                {"location": {tag: axes[tag][1] for tag in axes} | place, "stylename": name}
                for name, place in instances.items()
            ],
        )
        font.setupGvar({})
        return font

    def test_a_negative_coordinate(self):
        font = self.variable({"GRAD": (-100, 0, 0)}, Low={"GRAD": -50})
        deltas = [(0, 0), (0, -100), (0, 0), (0, 0), (-200, 0), (0, 0), (0, 0)]
        font.setupGvar({"A": [TupleVariation({"GRAD": (-1, -1, 0)}, deltas)]})
        file = self.save(font)
        self.assert_shapes_alike(file, "A", 1000, ["--instance", "Low"], ["--variations=GRAD=-50"])
        afm = self.fontwire("convert", file, "-", "--to=afm", "--lossy", "--instance=Low").out
        self.assertIn(f"WX {A - 100} ; N A ; B 20 -10 400 650 ;", afm)

    def test_style_comes_from_the_coordinates(self):
        axes = {"wght": (1, 200, 900), "wdth": (50, 75, 100), "slnt": (-12, -12, 0)}
        font = self.variable(axes, Bold={"wght": 8, "wdth": 100}, Italic={"slnt": 0, "wght": 700})
        file = self.save(font)
        for options, style in [
            ([], ["extra-light", "condensed", "oblique-forward", 78]),
            (["--instance=Bold"], ["ultra-light", "medium", "oblique-forward", 78]),
            (["--instance=Italic"], ["bold", "condensed", "upright", 90]),
        ]:
            info = self.info(file, *options)
            self.assertEqual(
                [info[k] for k in ("weight", "width", "posture", "posture_angle")], style
            )

    def test_the_italic_axis(self):
        font = self.variable({"ital": (0, 1, 1)}, Upright={"ital": 0})
        font.setupPost(italicAngle=-10)
        file = self.save(font)
        self.assertEqual(self.info(file)["posture"], "italic-forward")
        self.assertEqual(self.info(file, "--instance=Upright")["posture_angle"], 90)

    def test_cff2_without_hvar(self):
        font = FontBuilder(1000, isTTF=False)
        font.setupGlyphOrder([".notdef", "A"])
        font.setupCharacterMap({65: "A"})
        font.setupNameTable({"familyName": "Two", "styleName": "Regular"})
        bold = {"location": {"wght": 700}, "stylename": "Bold"}
        font.setupFvar([("wght", 400, 400, 700, "Weight")], [bold])
        program = [50, 0, "rmoveto", 0, 700, "rlineto", 300, 100, 1, "blend", 0, "rlineto"]
        glyphs = {".notdef": T2CharString(program=[]), "A": T2CharString(program=program)}
        font.setupCFF2(glyphs, regions=[{"wght": (0, 1, 1)}])
        font.setupHorizontalMetrics({".notdef": (500, 0), "A": (600, 50)})
        font.setupHorizontalHeader(ascent=800, descent=-200)
        font.setupPost()
        for options, right in ([], 350), (["--instance=Bold"], 450):
            afm = self.fontwire("convert", self.save(font), "-", "--to=afm", "--lossy", *options)
            self.assertIn(f"WX 600 ; N A ; B 50 0 {right} 700 ;", afm.out)


class Layout(HabitTest):
    def test_a_substituted_glyph_keeps_its_script(self):
        font = self.small(
            """languagesystem latn dflt; languagesystem cyrl dflt;
            feature locl { script cyrl; sub Ghe by A.alt; sub De by f_f; } locl;
            feature liga { script cyrl; sub f_f f_f by f_f_l; } liga;
            feature kern { script cyrl; pos A.alt f_f -40; pos f_f_l period -70; } kern;"""
        )
        names = self.assert_shapes_alike(font, "ГДГ.ДД.", 1000, theirs=["--script=cyrl"])
        self.assertIn("f_f_l", names)

    def test_vert_applies_whichever_script_lists_it(self):
        font = small_font(
            """languagesystem latn dflt; languagesystem kana dflt;
            feature ccmp { script latn; sub E by F; } ccmp;
            feature vert { script kana; sub A by A.alt; } vert;"""
        )
        order = font.font.getGlyphOrder()
        font.setupVerticalMetrics({name: (900 + i, 50) for i, name in enumerate(order)})
        font.setupVerticalHeader(ascent=500, descent=-500)
        names = self.assert_shapes_alike(
            self.save(font), "AB", 1000, ["--mode=TOP-TO-BOTTOM"], ["--direction=ttb"], "y"
        )
        self.assertEqual(names, ["A.alt", "B"])

    def test_the_longest_ligature_is_first(self):
        font = self.small("feature liga { sub f f by f_f; sub f f l by f_f_l; } liga;")
        names = re.findall(r"lgn: \S*?(f[-_]\S+)", self.fontwire("dump", font).out)
        self.assertEqual([len(re.findall("[fl]", name)) for name in names], [3, 2])


class Tables(HabitTest):
    def with_cmap(self, platform, encoding, form, codes):
        font = small_font()
        table = CmapSubtable.newSubtable(form)
        table.platformID, table.platEncID, table.language, table.cmap = platform, encoding, 0, codes
        font.font["cmap"].tables = [table]
        return self.save(font)

    def test_an_old_cmap_comes_before_a_guess_from_names(self):
        font = self.with_cmap(1, 0, 0, {65: "B", "é".encode("mac_roman")[0]: "A"})
        self.assertEqual([self.advance(font, text) for text in "AéC"], [B, A, C])
        font = self.with_cmap(3, 2, 4, {int.from_bytes("あ".encode("shift_jis"), "big"): "B"})
        self.assertEqual(self.advance(font, "あ"), B)

    def test_os2_gives_the_line_spacing_when_hhea_is_empty(self):
        for typographic, spacing in ((850, -250), "850.*250"), ((0, 0), "900.*300"):
            font = small_font()
            font.setupHorizontalHeader(ascent=0, descent=0)
            font.setupOS2(
                sTypoAscender=typographic[0],
                sTypoDescender=typographic[1],
                usWinAscent=900,
                usWinDescent=300,
            )
            lines = re.findall("minlinesp-.*", self.fontwire("dump", self.save(font)).out)
            self.assertRegex(" ".join(lines), spacing)


class Damage(HabitTest):
    FEATURES = """feature liga { sub f i by f_i; } liga;
        feature kern { lookup one { pos A B -30; } one; lookup two { pos B C -50; } two; } kern;"""

    def damaged(self, font, tag, place, replacement):
        """`place` finds the offset in the table's bytes."""
        file = self.save(font)
        with TTFont(file) as saved:
            start = saved.reader.tables[tag].offset + place(saved.reader[tag])
        whole = file.read_bytes()
        return self.write(
            "bad.ttf", whole[:start] + replacement + whole[start + len(replacement) :]
        )

    def test_a_table(self):
        font = self.damaged(small_font(self.FEATURES), "GSUB", lambda table: 0, b"\0\7")
        self.assertEqual(self.advance(font, "AB"), A + B - 30)
        self.assertIn("left out: the GSUB table, which is damaged", self.warnings)

    def test_a_subtable(self):
        def first_subtable(table):
            at = struct.unpack_from(">H", table, 8)[0]
            at += struct.unpack_from(">H", table, at + 2)[0]
            return at + struct.unpack_from(">H", table, at + 6)[0]

        font = self.damaged(small_font(self.FEATURES), "GPOS", first_subtable, b"\0\7")
        self.assertEqual(self.advance(font, "ABC"), A + B + C - 50)
        self.assertIn("a GPOS subtable is left out", self.warnings)

    def test_a_kern_table_that_counts_too_many(self):
        font = small_font()
        pairs = KernTable_format_0()
        pairs.coverage, pairs.kernTable = 1, {("A", "B"): -30}
        kern = font.font["kern"] = newTable("kern")
        kern.version, kern.kernTables = 0, [pairs]
        self.assertEqual(
            self.advance(self.damaged(font, "kern", lambda table: 2, b"\0\2"), "AB"), A + B - 30
        )
        self.assertIn("the rest of the kern table is left out", self.warnings)

    def test_a_glyph(self):
        font = self.damaged(small_font(), "glyf", lambda table: len(table) // 18, b"\x7f\0")
        self.assertEqual(self.advance(font, "AB"), A + B)
        self.assertRegex(self.warnings, r"cannot load glyph 1 \(A\).*its box is left out")

    def test_a_cmap_subtable(self):
        font = self.damaged(small_font(), "cmap", lambda table: 20, b"\0\x63")
        self.assertEqual(self.advance(font, "A"), A)
        self.assertIn("a damaged subtable of the cmap table", self.warnings)

    def test_a_table_that_is_too_short_for_the_glyphs(self):
        font = small_font(self.FEATURES)
        font.setupVerticalMetrics(
            {name: (900 + i, 50) for i, name in enumerate(font.font.getGlyphOrder())}
        )
        font.setupVerticalHeader(ascent=500, descent=-500)
        whole = self.save(font).read_bytes()
        for tag, size, status, message in [
            (b"hmtx", 16, 1, "the hmtx table lacks the advances"),
            (b"hhea", 16, 1, "the hhea table is cut short"),
            (b"vmtx", 16, 0, "the vertical mode is left out"),
            (b"glyf", 40, 0, "points beyond the glyf table"),
            (b"post", 36, 0, "the post table has no name"),
            (b"GSUB", 40, 0, "GSUB table"),
        ]:
            at = whole.index(tag) + 12
            cut = self.write("cut.ttf", whole[:at] + struct.pack(">I", size) + whole[at + 4 :])
            self.assertIn(message, self.fontwire("info", cut, code=status).err)

    def test_only_the_last_table_is_cut_short(self):
        whole = self.small(self.FEATURES).read_bytes()
        self.assertEqual(self.advance(self.write("cut.ttf", whole[:-8]), "AB"), A + B - 30)
        self.assertIn("the file ends before its GSUB table does", self.warnings)


if __name__ == "__main__":
    unittest.main()
