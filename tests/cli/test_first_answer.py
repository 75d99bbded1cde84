"""The command reads and loads only what a question needs, and the answer is the same."""

import os
import unittest

from fontTools.ttLib import TTFont
from outline_support import DEJAVU, FONTS, NOTO, small_font
from support import NIMBUS, CommandTest

TEXTS = [
    "office AVATAR 1/2",
    "永字八法\n葛\U000e0100",
    "e\u0301 Tö\u2009x",
    "한글 \u1112\u1161",
    "\u270c\ufe0f 👩\u200d💻",
]


class FirstAnswer(CommandTest):
    def require_same_answers(self, font, texts, *options):
        self.fontwire("convert", font, "whole.ber", *options)
        for text in texts:
            for command, *rest in (
                ["measure", text + "A", "--json"],
                ["subset", "-", "--text", text + "A"],
                ["subset", "-", "--text", text + "A", "--mode", "LEFT-TO-RIGHT", "--widths-only"],
            ):
                with self.subTest(font=font.name, command=command, text=text):
                    self.assertEqual(
                        self.fontwire(command, font, *rest, "--missing=skip", *options).stdout,
                        self.fontwire(command, "whole.ber", *rest, "--missing=skip").stdout,
                    )

    def test_an_opentype_file_answers_as_its_whole_import_does(self):
        self.require_same_answers(DEJAVU, TEXTS)
        self.require_same_answers(NOTO, TEXTS[:2], "--language=ja")
        inter = FONTS / "truetype/inter-vf/Inter-roman.var.ttf"
        self.require_same_answers(inter, TEXTS[:3], "--variations=wght=550", "--features=tnum")

    def test_the_only_sound_glyph_need_not_be_one_of_the_text(self):
        small_font().save(self.tmp / "small.ttf")
        contents = bytearray((self.tmp / "small.ttf").read_bytes())
        with TTFont(self.tmp / "small.ttf") as font:
            for name, start in zip(font.getGlyphOrder(), font["loca"]):
                if name != "period":
                    contents[font.reader.tables["glyf"].offset + start] = 0x7F  # Too many contours.
        self.require_same_answers(self.write("damaged.ttf", contents), ["B"])

    def test_a_few_characters_need_only_a_few_glyphs(self):
        self.fontwire("measure", NOTO, "永字八法", "--mode=top-to-bottom", "--max-memory=50M")
        self.assertIn("max_memory", self.fontwire("info", NOTO, "--max-memory=50M", code=1).err)

    def test_a_library_is_loaded_only_for_its_format(self):
        def loaded(*arguments):
            trace = self.fontwire(*arguments, env=os.environ | {"LD_DEBUG": "files"}).err
            names = ("harfbuzz", "xml2", "osp", "simdjson")
            return [name for name in names if f"file=lib{name}." in trace]

        self.assertEqual(loaded("--version"), [])
        self.assertEqual(loaded("info", DEJAVU), ["harfbuzz"])
        for form, wanted in {
            "ber": [],
            "xml": ["xml2"],
            "sgml": ["osp"],
            "json": ["simdjson"],
        }.items():
            self.assertEqual(loaded("convert", NIMBUS, f"font.{form}"), [])
            self.assertEqual(loaded("measure", f"font.{form}", "AVA"), wanted)

    def test_a_module_that_cannot_be_loaded_is_named(self):
        self.write("fontwire-opentype.so", "damaged")
        env = os.environ | {"LD_LIBRARY_PATH": str(self.tmp)}
        self.assertIn("fontwire-opentype.so", self.fontwire("info", DEJAVU, code=2, env=env).err)


if __name__ == "__main__":
    unittest.main()
