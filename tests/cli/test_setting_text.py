"""The options of `measure`, and substitutes chosen among Debian's fonts."""

import json
import unittest
from pathlib import Path

from outline_support import FONTS
from support import DATA, NIMBUS, URW, CommandTest

LATIN_MODERN = Path("/usr/share/texmf/fonts/opentype/public/lm")
DEJAVU = FONTS / "truetype/dejavu"
LIBERATION = FONTS / "truetype/liberation2"
TEXT_FONTS = [
    *(DEJAVU / f"DejaVu{face}.ttf" for face in "Sans Sans-Bold Serif Serif-Bold SansMono".split()),
    *(
        LIBERATION / f"Liberation{face}.ttf"
        for face in "Serif-Regular Serif-Italic Sans-Regular Sans-Bold Mono-Regular".split()
    ),
    *(
        FONTS / f"opentype/urw-base35/{face}.otf"
        for face in "NimbusRoman-Regular NimbusSans-Bold P052-Italic C059-Roman URWGothic-Book".split()
    ),
    *(
        LATIN_MODERN / f"lm{face}.otf"
        for face in "roman10-regular sans10-bold mono10-regular".split()
    ),
    FONTS / "truetype/inter-vf/Inter.var.ttf",
    FONTS / "opentype/fonts-hosny-amiri/Amiri-Regular.ttf",
]


class Options(CommandTest):
    def test_a_length_may_be_in_any_unit(self):
        for length in "4em", "40pt", "4 EM":
            line = self.fontwire(
                "measure", NIMBUS, "to be or", "--size=10pt", "--fit", length, "--json"
            )
            self.assertEqual(json.loads(line.out)["advance"]["x"], 4)
        for length in "4", "0em", "em", "":
            self.assertIn(
                "--fit", self.fontwire("measure", NIMBUS, "a", "--fit", length, code=2).err
            )

    def test_a_table_names_glyphs_for_characters(self):
        table = self.write("table", "# ours\r\nU+00E9\tV\r\n中, A\r\n")
        line = self.fontwire("measure", DATA / "small.afm", "中é", "--glyph-table", table, "--json")
        self.assertEqual([glyph["name"] for glyph in json.loads(line.out)["glyphs"]], ["A", "V"])
        for text in "é V\n\nU+00E9 A\n", "\n\néé V\n":
            table = self.write("table", text)
            done = self.fontwire("measure", NIMBUS, "a", "--glyph-table", table, code=1)
            self.assertIn("table: line 3", done.err)


class Substitutes(CommandTest):
    def ranking(self, wanted, *candidates):
        return json.loads(self.fontwire("match", wanted, *candidates, "--json").out)["matches"]

    def test_each_nimbus_face_gets_its_liberation_face(self):
        for family, twin in ("Roman", "Serif"), ("Sans", "Sans"), ("MonoPS", "Mono"):
            for style in "Regular", "Italic", "Bold", "BoldItalic":
                font = URW / f"Nimbus{family}-{style}.afm"
                self.fontwire("reference", font, "wanted.ber", "--metrics")
                for wanted in font, "wanted.ber":
                    best = self.fontwire(
                        "match", wanted, DEJAVU, LIBERATION, LATIN_MODERN, "--top=1"
                    ).out
                    start = f"{LIBERATION}/Liberation{twin}-{style}.ttf: substitute\n  lines 0.0 % wider\n"
                    self.assertEqual(best[: len(start)], start)
                    self.assertEqual(best.count(": substitute"), 1)

    def test_reading_only_the_widths_ranks_as_the_whole_font_does(self):
        fonts = [*TEXT_FONTS[::2], URW / "NimbusSans-Italic.t1", URW / "C059-Bold.afm"]
        self.fontwire("reference", NIMBUS, "wanted.ber", "--metrics")
        for font in fonts:
            self.fontwire("convert", font, "whole.ber")
            quick, whole = (self.ranking("wanted.ber", each)[0] for each in (font, "whole.ber"))
            self.assertEqual(quick | {"file": ""}, whole | {"file": ""})

    def test_a_font_without_the_letters_comes_last_and_says_so(self):
        self.fontwire("subset", URW / "NimbusSans-Bold.afm", "digits.ber", "--text", "0123.,")
        plain = LIBERATION / "LiberationSerif-Regular.ttf"
        lines = self.fontwire("match", URW / "NimbusRoman-Bold.afm", "digits.ber", plain).out
        self.assertRegex(lines, r"(?s)Liberation.*digits.ber: substitute\n  lacks 30 of the wanted")

    def test_any_ratio_of_widths_is_shown(self):
        afm = "StartFontMetrics 4.1\nFontName {0}\nC 65 ; WX {0} ; N A ;\nEndFontMetrics\n"
        small, large = (self.write(f"{w}.afm", afm.format(w)) for w in ("0.000001", "2000000000"))
        self.assertRegex(self.fontwire("match", small, large).out, r"lines \d{18}\.0 % wider")
        self.assertIn("lines 100.0 % narrower", self.fontwire("match", large, small).out)

    def test_a_fonts_widths_rank_and_its_description_is_what_is_exact(self):
        self.fontwire("subset", NIMBUS, "part.ber", "--text", "the")
        found = self.ranking(NIMBUS, "part.ber", NIMBUS)
        self.assertEqual(
            [(m["file"], m["exact"]) for m in found], [(str(NIMBUS), True), ("part.ber", True)]
        )
        self.fontwire("match", NIMBUS, NIMBUS, "--top=0", code=2)


if __name__ == "__main__":
    unittest.main()
