"""BDF, PCF and dot-matrix data, held against X's own tools and the files themselves."""

import csv
import gzip
import json
import re
import subprocess
import unittest
from pathlib import Path

from support import DATA, NIMBUS, CommandTest

MISC = Path("/usr/share/fonts/X11/misc")
HEIGHTS = DATA / "gb25906-heights.csv"
SAMPLES = DATA / "gb25906-samples.hex"


def tool(*command, stdin=b""):
    return subprocess.run(command, input=stdin, capture_output=True, check=True).stdout


def x_font(name):
    """As BDF, by way of pcf2bdf."""
    return tool("pcf2bdf", stdin=gzip.decompress((MISC / f"{name}.pcf.gz").read_bytes()))


def glyphs(bdf):
    return sorted(block.split() for block in re.findall(rb"STARTCHAR (.*?)ENDCHAR", bdf, re.S))


def header(bdf):
    return [line for line in bdf[: bdf.index(b"STARTCHAR")].splitlines() if line]


def one_glyph(properties, code):
    return (
        f"STARTFONT 2.1\nFONT One\nSIZE 8 72 72\nSTARTPROPERTIES 2\n{properties}\nENDPROPERTIES\n"
        f"CHARS 1\nSTARTCHAR g\nENCODING {code}\nSWIDTH 500 0\nDWIDTH 4 0\nBBX 1 1 0 0\n"
        "BITMAP\n80\nENDCHAR\nENDFONT\n"
    )


class BitmapTest(CommandTest):
    def convert(self, contents, to, *options):
        return self.fontwire("convert", "-", "-", "--to", to, *options, stdin=contents).stdout


class XFonts(BitmapTest):
    def test_bdf_keeps_every_metric_code_and_dot(self):
        for name in "6x13-ISO8859-1", "cursor", "cu-arabic12", "12x24rk":
            source = x_font(name)
            for form in "ber", "der":
                with self.subTest(name=name, form=form):
                    back = self.convert(self.convert(self.convert(source, "ber"), form), "bdf")
                    self.assertEqual(glyphs(back), glyphs(source))
                    self.assertEqual(header(back), header(source))
                    self.assertEqual(
                        glyphs(tool("pcf2bdf", stdin=tool("bdftopcf", stdin=back))), glyphs(source)
                    )

    def test_pcf_reads_as_pcf2bdf_does(self):
        for name in "9x15-KOI8-R", "olcursor", "cu-pua12":
            with self.subTest(name):
                ours = self.convert((MISC / f"{name}.pcf.gz").read_bytes(), "bdf")
                self.assertEqual(glyphs(ours), glyphs(x_font(name)))

    def test_every_pcf_layout(self):
        source = x_font("12x24rk")
        for layout in "-p1 -u1 -m -M", "-p2 -u2 -l -M", "-p4 -u4 -m -L", "-p4 -u2 -l -L":
            with self.subTest(layout):
                compiled = tool("bdftopcf", *layout.split(), stdin=source)
                self.assertEqual(glyphs(self.convert(compiled, "bdf")), glyphs(source))

    def test_codes_become_characters(self):
        for name, text, codec in ("9x15-KOI8-R", "Ж", "koi8-r"), ("k14", "永", "iso2022_jp"):
            code = int.from_bytes(
                text.encode(codec).removeprefix(b"\x1b$B").removesuffix(b"\x1b(B"), "big"
            )
            expected = re.search(rb"STARTCHAR (\S+)\nENCODING %d\n" % code, x_font(name))[
                1
            ].decode()
            line = json.loads(self.fontwire("measure", MISC / f"{name}.pcf.gz", text, "--json").out)
            self.assertEqual(line["glyphs"][0]["name"], expected)

    def test_encodings_by_their_other_spellings(self):
        for registry, encoding, codec, character in [
            ("IBM", "437", "cp437", "é"),
            ("cp850", "0", "cp850", "Ø"),
            ("Windows", "1251", "cp1251", "Ж"),
            ("microsoft", "cp1255", "cp1255", "ש"),
            ("ISO-8859", "15", "iso8859_15", "€"),
            ("ISO_8859-2", "", "iso8859_2", "Ł"),
            ("KOI8R", "0", "koi8_r", "ж"),
            ("MacRoman", "0", "mac_roman", "†"),
            ("ISO-10646", "1", "utf-16-be", "一"),
            ("KSX1001.1997", "0", "euc_kr", "가"),
            ("JISX0212.1990", "0", "euc_jp", "丂"),
        ]:
            code = int.from_bytes(character.encode(codec), "big")
            code &= 0x7F7F if codec.startswith("euc") else 0xFFFF
            properties = f'CHARSET_REGISTRY "{registry}"\nCHARSET_ENCODING "{encoding}"'
            font = self.write("font.bdf", one_glyph(properties, code))
            self.assertNotIn("CHARSET", self.fontwire("measure", font, character).err, registry)

    def test_a_notdef_glyph_without_a_code(self):
        source = one_glyph("FONT_ASCENT 7", -1).replace("STARTCHAR g", "STARTCHAR .notdef")
        self.assertEqual(glyphs(self.convert(source.encode(), "bdf")), glyphs(source.encode()))

    def test_pcf_gives_the_ascent_that_bdftopcf_needs(self):
        bdf = self.convert((MISC / "6x13.pcf.gz").read_bytes(), "bdf")
        for line in b"FONT_ASCENT 11", b"FONT_DESCENT 2":
            self.assertIn(line, header(bdf))
            self.assertIn(line, header(x_font("6x13")))

    def test_an_error_in_the_height_table_names_that_file(self):
        table = self.write("table.csv", "kind,code,height\nnominal,1820,x\n")
        self.assertIn(
            "table.csv: line 2", self.fontwire("info", SAMPLES, "--heights", table, code=1).err
        )

    def test_damaged_pcf_is_named(self):
        packed = (MISC / "cursor.pcf.gz").read_bytes()
        for contents, cause in [
            (packed[:2000], "gzip data is cut short"),
            (packed[:-8] + bytes(8), "gzip data is damaged"),
            (gzip.decompress(packed)[:3000], "bitmap table is cut short"),
        ]:
            self.assertRegex(
                self.fontwire("info", "-", stdin=contents, code=1).err, rf"byte \d+: the {cause}"
            )

    def test_gzip_cannot_pass_max_memory(self):
        large = gzip.compress(b"\1fcp" + bytes(4 << 20))
        self.assertIn(
            "max_memory", self.fontwire("info", "-", "--max-memory", "1M", stdin=large, code=1).err
        )

    def test_bdf_needs_bitmaps(self):
        self.assertIn("only metrics", self.fontwire("convert", NIMBUS, "out.bdf", code=1).err)


class DotMatrix(BitmapTest):
    def test_the_table_gives_231_advances(self):
        with HEIGHTS.open() as file:
            rows = list(csv.DictReader(file))
        prefixes = {
            "nominal": "uni",
            "punctuation": "uni",
            "presentation": "presentation-",
            "ligature": "ligature-",
        }
        names = [prefixes[row["kind"]] + row["code"] for row in rows]
        self.fontwire("convert", HEIGHTS, "gb.ber", "--from", "dots")
        self.fontwire("check", "gb.ber")
        self.assertRegex(self.fontwire("dump", "gb.ber").out, r"numglyphs\W+231\b")
        line = json.loads(
            self.fontwire("measure", "gb.ber", "--glyphs", ",".join(names), "--json").out
        )
        pens = [round(point["y"] * 48) for point in [*line["glyphs"], line["advance"]]]
        self.assertEqual(
            [a - b for a, b in zip(pens, pens[1:])], [int(row["height"]) for row in rows]
        )

    def test_the_samples_come_back_dot_for_dot(self):
        bdf = self.convert(self.convert(SAMPLES.read_bytes(), "der", "--heights", HEIGHTS), "bdf")
        for text in bdf, tool("pcf2bdf", stdin=tool("bdftopcf", stdin=bdf)):
            for line in SAMPLES.read_bytes().split():
                code, dots = line.split(b":")
                rows = re.search(
                    rb"ENCODING %d\n.*?BITMAP\n(.*?)ENDCHAR" % int(code, 16), text, re.S
                )[1]
                self.assertEqual(b"".join(rows.split()), dots)
        line = json.loads(self.fontwire("measure", "-", "\u1820\u1863", "--json", stdin=bdf).out)
        self.assertEqual(round(line["advance"]["y"] * 48), -(28 + 19))

    def test_raw_records_equal_hex_lines(self):
        table = self.write("two.csv", "kind,code,height\nnominal,1820,28\nnominal,1863,19\n")
        records = b"".join(bytes.fromhex(line[5:]) for line in SAMPLES.read_text().split())
        options = "--from", "dots", "--heights", table
        self.assertEqual(
            self.convert(records, "ber", *options),
            self.convert(SAMPLES.read_bytes(), "ber", *options),
        )
        for contents, cause in (records[:-1], "byte 288: the last record"), (
            records[:288],
            "1 records for the 2 rows",
        ):
            self.assertIn(cause, self.fontwire("info", "-", *options, stdin=contents, code=1).err)


if __name__ == "__main__":
    unittest.main()
