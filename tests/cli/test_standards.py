"""What the standards describe, held against their texts and Debian's copy of Adobe's glyph list."""

import json
import random
import unittest
from pathlib import Path
from xml.etree import ElementTree

from outline_support import small_font
from support import DATA, NIMBUS, CommandTest

ISO = "iso-standard-9541-"
HEIGHTS = DATA / "gb25906-heights.csv"


def name(owner, text):
    return f"<glbname><strucnm><ownernm>{owner}</ownernm><objnm>{text}</objnm></strucnm></glbname>"


def length(element, value):
    return f"<{element}><relr><num>{value}</num></relr></{element}>"


class Interlinear(CommandTest):
    """Nimbus Roman's A and V are 722 wide, and are not kerned here."""

    def setUp(self):
        super().setUp()
        xml = self.fontwire("convert", NIMBUS, "-", "--to", "xml").out
        half = "<ratl><num>1</num><den>2</den></ratl>"
        script = (
            f"<varscrps><varscrp><vsname>{name('ISO/IEC 9541-1', 'RUBY-VSCRIPT')}</vsname>"
            f"{length('vsoffy', 900)}<vsscalex>{half}</vsscalex><vsscaley>{half}</vsscaley>"
            "</varscrp></varscrps>"
        )
        score = (
            f"<score><scname>{name('ISO/IEC 9541-1', 'KENDOT')}</scname>"
            f"{length('scoffy', -200)}{length('scthick', 80)}</score>"
        )
        self.write("font.xml", xml.replace("</scores>", f"{score}</scores>{script}", 1))

    def test_measure_lists_ruby_and_dots(self):
        command = "measure", "font.xml", "AV", "--adjust=none", "--ruby=V", "--kendot"
        line = json.loads(self.fontwire(*command, "--json").out)
        self.assertEqual([(g["name"], g["x"], g["y"]) for g in line["ruby"]], [("V", 0.5415, 0.9)])
        self.assertEqual(
            [(g["name"], g["x"], g["y"], g["scale"]["x"]) for g in line["kendots"]],
            [(None, 0.361, -0.2, 0.08), (None, 1.083, -0.2, 0.08)],
        )
        self.assertRegex(self.fontwire(*command).out, r"\nV +0.5415 +0.9 ruby, 0.5 em\n")

    def test_ruby_can_be_inexact_or_undefined(self):
        command = "measure", "font.xml", "A", "--ruby=V☃", "--missing=skip"
        self.assertIn("in the ruby, skipped", self.fontwire(*command).err)
        self.assertIn("the ruby is not exact", self.fontwire(*command, "--exact", code=1).err)
        for option in "--ruby=V", "--kendot":
            self.assertIn(
                "says nothing of", self.fontwire("measure", NIMBUS, "A", option, code=1).err
            )

    def test_a_specimen_draws_them(self):
        self.fontwire("specimen", "font.xml", "s.svg", "--text=AV A", "--ruby=if", "--kendot")
        elements = list(ElementTree.parse(self.tmp / "s.svg").iter())
        ruby = [e for e in elements if e.get("class") == "annotation"]
        self.assertEqual(["".join(e.itertext()).strip() for e in ruby], ["i", "f"])
        self.assertTrue(all("scale(0.5 0.5)" in e.get("transform") for e in ruby))
        dots = [e for e in elements if e.tag.endswith("circle") and e.get("class") == "dots"]
        self.assertEqual(len(dots), 3)

    def test_a_size_outside_the_range_is_a_warning_and_no_doubt(self):
        done = self.fontwire("measure", NIMBUS, "A", "--size=400mm", "--exact")
        self.assertIn("the size 400 mm is outside the font's range", done.err)


class Registers(CommandTest):
    def test_registered_numbers_are_ascii_and_adobes_afii_names(self):
        expected = {code: code for code in range(32, 127)} | {36: 0xA4, 164: 36}
        for line in Path("/usr/share/aglfn/glyphlist.txt").read_text().splitlines():
            if line.startswith("afii"):
                glyph, code = line.split(";")
                expected[int(glyph[4:])] = int(code, 16)
        numbers = sorted({n + step for n in expected for step in (-1, 0, 1)})
        font = json.loads(self.fontwire("subset", NIMBUS, "-", "--text=I", "--to=json").out)
        glyphs = font["Font-Resource"][ISO + "wrmodes"][ISO + "wrmode"][0]["wrmode-properties"]
        glyphs = glyphs[ISO + "glyphmetrics"][ISO + "gmetric"]
        fields = {ISO + "ex": {"numerator": 500}}
        glyphs[:] = [
            {
                ISO
                + "gname": {"name-value": {"owner-name": {"objectIdentifier": f"1.1.10036.1.{n}"}}},
                "glyph-properties": fields,
            }
            for n in numbers
        ]
        listed = json.loads(
            self.fontwire("glyphs", self.write("f.json", json.dumps(font)), "--json").out
        )
        found = {int(g["name"]): g["characters"] for g in listed["glyphs"] if g["characters"]}
        self.assertEqual(found, {number: [code] for number, code in expected.items()})

    def test_ibm_classes_give_the_groups_that_opentype_names(self):
        for ibm, group in {
            0x104: "serifs / transitional / modified",
            0x106: "serifs / legibility",
            0x107: "serifs / contemporary",
            0x301: "serifs / modern / Italian",
            0x402: "serifs / square serif / Clarendon",
            0x405: "serifs / square serif / short (stub) serifs",
            0x407: "serifs / square serif / typewriter",
            0x803: "sans serifs / geometric / round, flat stem ends",
            0x903: "ornamentals / decorative",
            0xA03: "scripts / joined / formal",
            0xA05: "scripts / unjoined / calligraphic",
        }.items():
            font = small_font()
            font.font["OS/2"].sFamilyClass = ibm
            font.save(self.tmp / "f.ttf")
            info = json.loads(self.fontwire("info", "f.ttf", "--json").out)
            self.assertIn(group, info["design_group"], hex(ibm))


class DotRecords(CommandTest):
    def test_a_font_of_the_standard_comes_back_whole(self):
        rng = random.Random(30)
        rows = HEIGHTS.read_text().splitlines()
        heights = [int(row.split(",")[2]) for row in rows[1:]]
        records = b"".join(rng.randbytes(6 * h) + bytes(6 * (48 - h)) for h in heights)
        self.write("in.raw", records)
        self.fontwire("convert", "in.raw", "font.der", "--from=dots", "--heights", HEIGHTS)
        done = self.fontwire("convert", "font.der", "out.dots", "--heights-out=out.csv")
        self.assertEqual((done.err, (self.tmp / "out.dots").read_bytes()), ("", records))
        self.assertEqual((self.tmp / "out.csv").read_text().splitlines(), rows)
        self.assertIn("height table", self.fontwire("convert", "font.der", "x.dots", code=1).err)
        self.assertFalse((self.tmp / "x.dots").exists())

    def test_records_without_a_table_keep_their_order(self):
        records = b"".join(bytes([n]) + bytes(287) for n in range(1, 13))
        self.fontwire("convert", self.write("in.raw", records), "font.der", "--from=dots")
        self.assertEqual(self.fontwire("convert", "font.der", "-", "--to=dots").stdout, records)
        self.fontwire("convert", "font.der", "x.dots", "--heights-out=x.csv", code=1)

    def test_other_bitmaps_are_put_in_one_cell(self):
        self.write(
            "f.bdf",
            "STARTFONT 2.1\nFONT f\nSIZE 3 72 72\nFONTBOUNDINGBOX 9 3 0 -1\nCHARS 2\n"
            "STARTCHAR B\nENCODING 66\nDWIDTH 9 0\nBBX 2 1 7 -1\nBITMAP\nC0\nENDCHAR\n"
            "STARTCHAR A\nENCODING 65\nDWIDTH 9 0\nBBX 1 2 0 0\nBITMAP\n80\n80\nENDCHAR\nENDFONT\n",
        )
        self.fontwire("convert", "f.bdf", "f.dots", "--heights-out=f.csv", code=1)
        self.assertFalse((self.tmp / "f.csv").exists())
        done = self.fontwire("convert", "f.bdf", "-", "--to=dots", "--lossy")
        self.assertEqual(done.stdout.hex(), "800080000000" "000000000180")
        self.assertIn("cell, which is 9x3", done.err)

    def test_what_cannot_be_written_is_refused(self):
        self.assertIn("need bitmaps", self.fontwire("convert", NIMBUS, "x.dots", code=1).err)
        for output, table in ("x.ber", "x.csv"), ("x.dots", "./x.dots"):
            self.fontwire("convert", HEIGHTS, output, "--heights-out", table, code=2)


if __name__ == "__main__":
    unittest.main()
