"""Every command opens its inputs in one way, and chooses its advice by the cause of an error."""

import unittest

from support import NIMBUS, CommandTest


class Inputs(CommandTest):
    def setUp(self):
        super().setUp()
        self.fontwire("convert", NIMBUS, "font.ber")

    def test_an_option_is_checked_also_where_no_tree_is_built(self):
        for command in (
            ["convert", "font.ber", "out.stream"],
            ["check", "font.ber", "--syntax-only"],
            ["info", "font.ber"],
            ["dump", "font.ber"],
            ["measure", "font.ber", "A"],
            ["reference", "font.ber", "out.ber"],
        ):
            self.assertIn("has faces", self.fontwire(*command, "--face", 3, code=2).err)
            self.assertIn(
                "setting weight", self.fontwire(*command, "--set", "weight=x", code=2).err
            )

    def test_a_batch_reads_what_one_conversion_does(self):
        self.fontwire("reference", NIMBUS, "wanted.ber")
        self.write("inside.ber", b"head" + (self.tmp / "wanted.ber").read_bytes() + b"tail")
        self.fontwire("convert", "wanted.ber", "one.json")
        for name, options in (("wanted", []), ("inside", ["--offset", 4])):
            done = self.fontwire(
                "convert", f"{name}.ber", "--out-dir", "out", "--to", "json", *options
            )
            self.assertIn("read as a font reference", done.err)
            self.assertEqual(
                (self.tmp / f"out/{name}.json").read_text(), (self.tmp / "one.json").read_text()
            )

    def test_the_text_of_a_user_does_not_choose_the_advice(self):
        for text in ("more bytes follow the value", "than max_memory, "):
            error = self.fontwire("measure", "font.ber", "--glyphs", text, code=1).err
            self.assertTrue(error.endswith("'; --missing skip leaves out what it lacks\n"), error)

    def test_converting_is_not_advised_for_a_shape_that_is_not_der(self):
        der = self.fontwire("convert", "font.ber", "-", "--to", "der").stdout
        self.assertEqual(der[:2], b"\x30\x83")
        contents = der[5:] + bytes.fromhex("A40B 2809 020101 A004 3080 0000")
        self.write("shape.der", b"\x30\x83" + len(contents).to_bytes(3, "big") + contents)
        report = self.fontwire("check", "--der", "--syntax-only", "shape.der", code=1).out
        self.assertIn("an indefinite length; a shape is copied as it is", report)
        report = self.fontwire("check", "--der", "--syntax-only", "font.ber", code=1).out
        self.assertIn("convert --to der writes DER", report)


if __name__ == "__main__":
    unittest.main()
