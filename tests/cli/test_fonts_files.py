"""Containers of outline fonts, and damaged ones."""

import os
import subprocess
import unittest

from fontTools.ttLib import TTCollection, TTFont
from outline_support import DEJAVU, ShapingTest, small_font
from support import BUILD, ROOT, URW

FEATURES = "feature kern { pos A B -30; } kern; feature liga { sub f i by f_i; } liga;"


class Files(ShapingTest):
    def ber(self, font, *options):
        return self.fontwire("convert", font, "-", "--to", "ber", *options).stdout

    def test_a_sample_of_debians_fonts_conforms(self):
        environment = os.environ | {"FONTWIRE_BUILD": str(BUILD)}
        done = subprocess.run(
            [ROOT / "tools/check-fonts", "40"], capture_output=True, text=True, env=environment
        )
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertIn("xfonts-base: 11 of 11", done.stdout)

    def test_woff_and_woff2_give_the_same_bytes(self):
        plain = self.small(FEATURES)
        subprocess.run(["woff2_compress", plain], capture_output=True, check=True)
        with TTFont(plain) as font:
            font.flavor = "woff"
            font.save(self.tmp / "small.woff")
        self.assertEqual(self.ber("small.woff"), self.ber(plain))
        self.assertEqual(self.ber("small.woff2"), self.ber(plain))

    def test_face_chooses_from_a_collection(self):
        collection = TTCollection()
        collection.fonts = [small_font().font, small_font(FEATURES).font]
        collection.save(self.tmp / "two.ttc")
        self.assertEqual(self.ber("two.ttc", "--face", 1), self.ber(self.small(FEATURES)))
        self.assertEqual(self.ber("two.ttc"), self.ber(self.small()))
        self.assertIn("faces 0 to 1", self.fontwire("info", "two.ttc", "--face", 2, code=2).err)

    def test_damage_is_named(self):
        whole = self.small(FEATURES).read_bytes()
        with TTFont(self.tmp / "small.ttf") as font:
            gpos, glyf = font.reader.tables["GPOS"].offset, font.reader.tables["glyf"].offset
        type1 = (URW / "NimbusRoman-Regular.t1").read_bytes()
        for contents, cause in [
            (whole[: gpos + 4], "the file ends before its G"),
            (whole[:20], "the table directory is cut short"),
            (whole[:gpos] + b"\0\7" + whole[gpos + 2 :], "the GPOS table"),
            (whole[:glyf] + b"\x7f\0" + whole[glyf + 2 :], "cannot load glyph 0"),
            (b"wOF2" + bytes(60), "cannot open the font"),
            (type1[: len(type1) // 2], "cannot open the font"),
        ]:
            with self.subTest(cause):
                self.assertIn(
                    cause,
                    self.fontwire("convert", self.write("bad", contents), "out.ber", code=1).err,
                )
                self.assertFalse((self.tmp / "out.ber").exists())

    def test_max_memory_holds(self):
        for limit in "1K", "1M":
            self.assertIn(
                "max_memory", self.fontwire("info", DEJAVU, "--max-memory", limit, code=1).err
            )


if __name__ == "__main__":
    unittest.main()
