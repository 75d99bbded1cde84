"""Small fonts made with fontTools, and the comparison of `measure` with hb-shape."""

import json
import subprocess
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from support import CommandTest

FONTS = Path("/usr/share/fonts")
DEJAVU = FONTS / "truetype/dejavu/DejaVuSans.ttf"
NOTO = FONTS / "opentype/noto/NotoSansCJK-Regular.ttc"
LETTERS = "ABCDEFfil"


def small_font(features="", variable=False, more=None):
    """A FontBuilder with LETTERS, two Cyrillic letters, a full stop and some unencoded glyphs.
    `more` maps further characters to the names of their glyphs."""
    characters = {ord(letter): letter for letter in LETTERS} | {
        0x413: "Ghe",
        0x414: "De",
        0x2E: "period",
    }
    characters |= more or {}
    names = [".notdef", *characters.values(), "f_f", "f_i", "f_f_i", "f_f_l", "A.alt"]
    pen = TTGlyphPen(None)
    pen.moveTo((20, -10))
    pen.lineTo((200, 700))
    pen.lineTo((400, -10))
    pen.closePath()
    font = FontBuilder(1000)
    font.updateHead(created=3_800_000_000, modified=3_800_000_000)
    font.setupGlyphOrder(names)
    font.setupCharacterMap(characters)
    font.setupGlyf(dict.fromkeys(names, pen.glyph()))
    font.setupHorizontalMetrics({name: (500 + 7 * i, 20) for i, name in enumerate(names)})
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable(
        {"familyName": "Small", "styleName": "Regular", "psName": "Small"}, mac=False
    )
    font.setupOS2(usWeightClass=400)
    font.setupPost()
    if variable:
        instances = [{"location": {"wght": 700}, "stylename": "Bold"}]
        font.setupFvar([("wght", 400, 400, 900, "Weight")], instances)
        font.setupGvar({})
    if features:
        font.addOpenTypeFeatures(features)
    return font


def all_pairs(alphabet):
    """A text in which every character follows every character."""
    return (
        "".join(a + "".join(a + b for b in alphabet[i + 1 :]) for i, a in enumerate(alphabet))
        + alphabet[0]
    )


class ShapingTest(CommandTest):
    def small(self, features="", variable=False, more=None):
        small_font(features, variable, more).save(self.tmp / "small.ttf")
        return self.tmp / "small.ttf"

    def assert_shapes_alike(self, font, text, units, ours=(), theirs=("--script=latn",), axis="x"):
        """Every pen position, and the end of the line, to the unit."""
        command = [
            "hb-shape",
            "--output-format=json",
            "--no-glyph-names",
            "--language=und",
            *theirs,
        ]
        command += [f"--text-file={self.write('text', text)}", font]
        expected, pen = [], 0
        for glyph in json.loads(subprocess.run(command, capture_output=True, check=True).stdout):
            # HarfBuzz gives half of a kern table's amount as an offset of the second glyph.
            expected.append(
                (pen + (glyph["dx"] if axis == "x" else 0), text[glyph["cl"] - 1 : glyph["cl"] + 2])
            )
            pen += glyph["a" + axis]
        line = json.loads(self.fontwire("measure", "--json", *ours, "--", font, text).out)
        for (position, near), glyph in zip(expected, line["glyphs"]):
            if round(glyph[axis] * units) != position:
                self.fail(f"{font}: {glyph} is not at {position}, near {near!r}")
        self.assertEqual(len(line["glyphs"]), len(expected))
        self.assertEqual(round(line["advance"][axis] * units), pen)
        return [glyph["name"] for glyph in line["glyphs"]]
