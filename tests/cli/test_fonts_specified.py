"""Fonts are read as their specifications say, also where FreeType or HarfBuzz does otherwise."""

import gzip
import json
import shutil
import struct
import unittest

from fontTools.fontBuilder import FontBuilder
from fontTools.misc.psCharStrings import T2CharString
from fontTools.ttLib import newTable
from fontTools.ttLib.tables import otTables
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from fontTools.ttLib.tables._n_a_m_e import makeName
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from fontTools.ttLib.tables.TupleVariation import TupleVariation
from fontTools.varLib.builder import buildVarData, buildVarRegionList, buildVarStore
from outline_support import small_font
from support import NIMBUS, URW, CommandTest


def raw_table(tag, data):
    table = DefaultTable(tag)
    table.data = data
    return table


class SpecifiedTest(CommandTest):
    def save(self, font):
        font.save(self.tmp / "font.ttf")
        return "font.ttf"

    def afm(self, file, *options):
        return self.fontwire("convert", file, "-", "--to=afm", "--lossy", *options).out

    def info(self, file):
        return json.loads(self.fontwire("info", file, "--json").out)

    def advance(self, file, text, *options, **more):
        done = self.fontwire("measure", file, text, "--json", *options, **more)
        self.warnings = done.err
        return json.loads(done.out)["advance"]


class Metrics(SpecifiedTest):
    def with_vertical_metrics(self, font, origin=None):
        """Every glyph has the same advance, so that vmtx gives only a bearing for all but one."""
        bearings = {name: 100 + 10 * i for i, name in enumerate(font.font.getGlyphOrder())}
        font.setupVerticalMetrics({name: (1000, top) for name, top in bearings.items()})
        font.setupVerticalHeader(ascent=500, descent=-500)
        if origin:
            font.setupVerticalOrigins({}, origin)
        return self.afm(self.save(font))

    def cff_font(self):
        font = FontBuilder(1000, isTTF=False)
        font.setupGlyphOrder([".notdef", "A"])
        font.setupCharacterMap({65: "A"})
        outline = [50, 0, "rmoveto", 0, 700, "rlineto", 300, 0, "rlineto", "endchar"]
        glyphs = {".notdef": T2CharString(program=["endchar"]), "A": T2CharString(program=outline)}
        font.setupCFF("Vertical", {}, glyphs, {})
        font.setupHorizontalMetrics({".notdef": (500, 0), "A": (600, 50)})
        font.setupHorizontalHeader(ascent=950, descent=-200)
        font.setupNameTable({"familyName": "Vertical", "styleName": "Regular"})
        font.setupPost()
        return font

    def test_the_vertical_origin(self):
        # The top of A is at 700, and its top side bearing is 110.
        self.assertRegex(self.with_vertical_metrics(self.cff_font()), r"VV 300 810 ;")
        self.assertRegex(self.with_vertical_metrics(self.cff_font(), 870), r"VV 300 870 ;")
        self.assertRegex(self.with_vertical_metrics(small_font(), 870), r"VV 253 810 ;")

    def test_advances_are_unsigned(self):
        font = small_font()
        names = font.font.getGlyphOrder()
        font.setupHorizontalMetrics({name: (65535, 20) for name in names} | {"A": (32768, 20)})
        font.setupVerticalMetrics({name: (40000, 0) for name in names})
        font.setupVerticalHeader()
        font.font.recalcBBoxes = False
        file = self.save(font)
        self.assertAlmostEqual(self.advance(file, "AB")["x"], 32.768 + 65.535)
        self.assertEqual(self.advance(file, "A", "--mode=top-to-bottom")["y"], -40)
        self.assertIn("VV 16384 700 ;", self.afm(file))

    def test_a_variation_does_not_take_an_advance_below_zero(self):
        font = small_font(variable=True)
        store = buildVarStore(
            buildVarRegionList([{"wght": (0, 1, 1)}], ["wght"]),
            [buildVarData([0], [[-600]] * len(font.font.getGlyphOrder()))],
        )
        table = font.font["HVAR"] = newTable("HVAR")
        table.table = otTables.HVAR()
        table.table.Version, table.table.VarStore = 0x10000, store
        table.table.AdvWidthMap = table.table.LsbMap = table.table.RsbMap = None
        file = self.save(font)
        widths = [self.advance(file, "A", f"--variations=wght={w}")["x"] for w in (650, 900)]
        self.assertEqual(widths, [0.207, 0])

    def test_with_avar_2_the_box_is_of_the_instance_that_the_advance_is_of(self):
        font = small_font()
        font.setupFvar([("wght", 400, 400, 800, "Weight")], [])
        deltas = [(0, 0), (0, 0), (200, 0), (0, 0), (400, 0), (0, 0), (0, 0)]
        font.setupGvar({"A": [TupleVariation({"wght": (0, 1, 1)}, deltas)]})
        # The one segment map takes the middle of the axis to a quarter.
        points = (-0x4000, -0x4000, 0, 0, 0x2000, 0x1000, 0x4000, 0x4000)
        font.font["avar"] = raw_table("avar", struct.pack(">5H8h2I", 2, 0, 0, 1, 4, *points, 0, 0))
        afm = self.afm(self.save(font), "--variations=wght=600")
        self.assertIn("WX 607 ; N A ; B 20 -10 450 700 ;", afm)

    def test_use_typo_metrics_chooses_the_line_spacing(self):
        for flags, ascent in (0x40, 800), (0xC0, 750):
            font = small_font()
            font.setupOS2(version=4, fsSelection=flags, sTypoAscender=750, sTypoDescender=-250)
            self.assertIn(f"Ascender {ascent}\n", self.afm(self.save(font)))


class Texts(SpecifiedTest):
    def family(self, *records):
        font = small_font()
        font.font["name"].names = [makeName(text, 1, *where) for text, *where in records]
        return self.info(self.save(font))["family"]

    def test_names_in_each_encoding(self):
        for record in [
            ("Café ∆\uf8ff", 1, 0, 0),
            ("明朝", 1, 1, 11),
            ("Шрифт", 1, 7, 32),
            ("Café 𝔸", 0, 4, 0),
            ("Café", 3, 0, 0x409),
        ]:
            self.assertEqual(self.family(record), record[0])
        self.assertEqual(self.family(("宋 A".encode("gbk"), 3, 3, 0x804)), "宋 A")

    def test_english_comes_first_and_windows_before_the_macintosh(self):
        records = [("Eiche", 3, 1, 0x407), ("Mac", 1, 0, 0), ("Oak", 3, 1, 0x809)]
        self.assertEqual([self.family(*records[:n]) for n in (1, 2, 3)], ["Eiche", "Mac", "Oak"])

    def test_a_postscript_name_with_a_space_gives_way_to_the_full_name(self):
        font = small_font()
        names = ("Full", 4), ("Two Words", 6)
        font.font["name"].names = [makeName(text, number, 3, 1, 0x409) for text, number in names]
        self.assertEqual(self.info(self.save(font))["name"], "UNREGISTERED::fontwire//Fonts::Full")

    def test_mac_roman_is_apples(self):
        font = small_font()
        table = CmapSubtable.newSubtable(6)
        table.platformID, table.platEncID, table.language = 1, 0, 0
        table.cmap = {0xC6: "A", 0xF0: "B"}
        font.font["cmap"] = newTable("cmap")
        font.font["cmap"].tableVersion, font.font["cmap"].tables = 0, [table]
        text = b"\xc6\xf0".decode("mac_roman")
        self.assertAlmostEqual(self.advance(self.save(font), text)["x"], 0.507 + 0.514)


class Woff2(SpecifiedTest):
    def test_only_a_file_that_is_known_to_be_damaged_is_called_so(self):
        font = small_font()
        font.font.flavor = "woff2"
        font.save(self.tmp / "font.woff2")
        data = (self.tmp / "font.woff2").read_bytes()
        self.assertIn("header says", self.fontwire("info", "-", stdin=data[:-8], code=1).err)
        # This file is valid, and larger than FreeType will unpack.
        font.font.flavor = None
        font.font["zero"] = raw_table("zero", bytes(70 << 20))
        self.run_here("woff2_compress", self.save(font))
        refusal = self.fontwire("info", "font.woff2", code=1).err
        self.assertIn("woff2_decompress", refusal)
        self.assertNotIn("damaged", refusal)


class Type1(SpecifiedTest):
    FONT = URW / "NimbusRoman-Regular.t1"

    def test_the_italic_angle_keeps_its_fraction(self):
        font = URW / "P052-Italic.t1"
        self.assertIn(b"/ItalicAngle -9.5 def", font.read_bytes())
        self.assertEqual(self.info(font)["posture_angle"], 80.5)

    def test_synonyms_give_their_character_to_the_glyph_that_the_afm_file_does(self):
        text = "µμΔ∆ΩΩȚŢ·∙¯"
        for name in ("NimbusRoman-Regular", "C059-Roman", "NimbusSans-Regular"):
            lines = [
                json.loads(self.fontwire("measure", URW / f"{name}.{ending}", text, "--json").out)
                for ending in ("t1", "afm")
            ]
            self.assertEqual(*([glyph["name"] for glyph in line["glyphs"]] for line in lines))

    def test_kerning_comes_from_the_afm_file_beside_the_font(self):
        kerned, plain = 1.918, 3 * 0.722
        self.assertAlmostEqual(self.advance(self.FONT, "AVA")["x"], kerned)
        self.assertIn("kerning is from the AFM file", self.warnings)
        self.assertAlmostEqual(self.advance("-", "AVA", stdin=self.FONT.read_bytes())["x"], plain)
        self.write("a.pfa.gz", gzip.compress(self.FONT.read_bytes()))
        self.assertAlmostEqual(self.advance("a.pfa.gz", "AVA")["x"], plain)
        for beside, width, warning in [
            (NIMBUS, kerned, "kerning is from"),
            (URW / "C059-Roman.afm", plain, "is of C059-Roman"),
            (self.FONT, plain, "is not used"),
        ]:
            shutil.copy(beside, self.tmp / "a.AFM")
            self.assertAlmostEqual(self.advance("a.pfa.gz", "AVA")["x"], width)
            self.assertIn(warning, self.warnings)


if __name__ == "__main__":
    unittest.main()
