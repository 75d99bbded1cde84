"""Containers of outline fonts, and damaged ones."""

import lzma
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

    def test_a_sample_of_debians_fonts_reads_as_in_other_programs(self):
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
        # FreeType may be built without Brotli, as conda-forge's is.
        if "libbrotlidec" in self.run_here("ldd", BUILD / "modules/fontwire-opentype.so"):
            self.assertEqual(self.ber("small.woff2"), self.ber(plain))
        else:
            self.assertIn("woff2_decompress", self.fontwire("info", "small.woff2", code=1).err)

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
            glyf = font.reader.tables["glyf"].offset
        type1 = (URW / "NimbusRoman-Regular.t1").read_bytes()
        for contents, cause in [
            (whole[: glyf + 4], "the file ends before its G"),
            (whole[:20], "the table directory is cut short"),
            (b"wOF2" + bytes(60), "the WOFF2 header says"),
            (type1[: len(type1) // 2], "cannot open the font"),
        ]:
            with self.subTest(cause):
                self.assertIn(
                    cause,
                    self.fontwire("convert", self.write("bad", contents), "out.ber", code=1).err,
                )
                self.assertFalse((self.tmp / "out.ber").exists())

    def test_a_format_that_is_not_read_is_named(self):
        for contents, name in [
            (b"\x72\xb5\x4a\x86" + bytes(28), "a PSF console font"),
            (b"SplineFontDB: 3.0\n", "a FontForge source"),
            (lzma.compress(DEJAVU.read_bytes()[:999]), "an xz file"),
        ]:
            error = self.fontwire("info", self.write("font", contents), code=1).err
            self.assertIn("font: byte 0: this is " + name, error)
            self.assertNotIn("--from dots", error)

    def test_max_memory_holds(self):
        for limit in "1K", "1M":
            self.assertIn(
                "max_memory", self.fontwire("info", DEJAVU, "--max-memory", limit, code=1).err
            )


if __name__ == "__main__":
    unittest.main()
