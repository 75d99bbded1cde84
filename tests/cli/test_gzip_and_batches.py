"""gzip on the way in and out, and convert --out-dir."""

import gzip
import os
import signal
import subprocess
import time
import unittest

from support import DATA, FONTWIRE, NIMBUS, URW, CommandTest, debian_afm_files

SMALL = DATA / "small.afm"


class Gzip(CommandTest):
    def test_every_format_is_packed_by_its_name_and_unpacked_by_its_content(self):
        for form in ("ber", "der", "stream", "json", "xml", "sgml", "afm"):
            self.fontwire("convert", SMALL, f"plain.{form}")
            self.fontwire("convert", SMALL, f"packed.{form}.gz")
            plain = (self.tmp / f"plain.{form}").read_bytes()
            self.assertEqual(gzip.decompress((self.tmp / f"packed.{form}.gz").read_bytes()), plain)
            members = gzip.compress(plain[:100]) + gzip.compress(plain[100:])
            self.write("nameless", members)
            for command in (["info"], ["dump"], ["check", "--syntax-only", "--json"]):
                expected = self.fontwire(*command, "-", stdin=plain).out
                self.assertEqual(self.fontwire(*command, "-", stdin=members).out, expected)
            self.assertEqual(self.fontwire("diff", "nameless", f"plain.{form}").out, "")

    def test_ber_streams_through_it_in_less_memory_than_its_size(self):
        ber = self.fontwire("convert", NIMBUS, "-").stdout
        relay = ["convert", "-", "-", "--to", "stream", "--max-memory", len(ber) * 3 // 4]
        packed = self.fontwire(*relay, "--gzip", stdin=gzip.compress(ber)).stdout
        self.assertEqual(gzip.decompress(packed), self.fontwire(*relay, stdin=ber).stdout)

    def test_a_packed_reference_is_read_again_as_one(self):
        self.fontwire("reference", NIMBUS, "wanted.ber.gz")
        self.assertRegex(self.fontwire("info", "wanted.ber.gz").out, "^type +reference")

    def test_a_bomb_is_refused_by_max_memory(self):
        for start in (b"", b"StartFontMetrics 4.1\n", b'{"Font-Resource":', b"\x30\x80\xa0\x80"):
            bomb = gzip.compress(start + b" " * (30 << 20), 1)
            done = self.fontwire("check", "-", "--max-memory", "1M", stdin=bomb, code=1)
            self.assertIn("unpacks to more than max_memory, 1048576 bytes", done.err)

    def test_only_one_layer_is_unpacked(self):
        twice = gzip.compress(gzip.compress(SMALL.read_bytes()))
        self.assertIn("gzipped twice", self.fontwire("info", "-", stdin=twice, code=1).err)

    def test_damage_is_found_also_after_the_value_has_ended(self):
        packed = gzip.compress(self.fontwire("convert", SMALL, "-").stdout)
        for broken, words in ((packed[:-3], "cut short"), (packed[:-8] + bytes(8), "damaged")):
            for command in (["info"], ["check"], ["check", "--syntax-only"]):
                self.assertIn(words, self.fontwire(*command, "-", stdin=broken, code=1).err)


class Batches(CommandTest):
    def written(self):
        return sorted(file.name for file in (self.tmp / "out").iterdir())

    def test_each_file_is_written_as_convert_alone_writes_it(self):
        self.write("packed.afm.gz", gzip.compress(SMALL.read_bytes()))
        self.fontwire("convert", SMALL, "text.sgml")
        self.fontwire("convert", SMALL, "markup.xml")
        otf = sorted(URW.parents[1].glob("opentype/urw-base35/NimbusSans-*.otf"))
        inputs = [NIMBUS, "packed.afm.gz", "text.sgml", "markup.xml", *otf]
        options = ["--to", "der", "--gzip", "--compact"]
        self.fontwire("convert", *inputs, "--out-dir", "out", *options)
        self.assertEqual(len(self.written()), 8)
        for file in inputs:
            name = os.path.basename(file).split(".")[0] + ".der.gz"
            alone = self.fontwire("convert", file, "-", *options).stdout
            self.assertEqual((self.tmp / "out" / name).read_bytes(), alone)

    def test_it_goes_on_past_a_bad_file(self):
        self.write("bad.ber", b"\x30\x05\xa2")
        command = ["convert", SMALL, "bad.ber", NIMBUS, "--out-dir", "out", "--to", "json"]
        self.assertRegex(
            self.fontwire(*command, code=1).err, r"\Afontwire: bad.ber: byte \d+.*\n\Z"
        )
        self.assertEqual(self.written(), ["NimbusRoman-Regular.json", "small.json"])
        (self.tmp / "out" / "small.xml").mkdir()
        self.assertIn("out/small.xml: ", self.fontwire(*command[:-1], "xml", code=2).err)

    def test_two_inputs_with_one_name_are_refused_before_anything_is_written(self):
        self.fontwire("convert", SMALL, "small.xml.gz")
        command = ["convert", NIMBUS, SMALL, "small.xml.gz", "--out-dir", "out", "--to", "ber"]
        self.assertIn("both be written as 'out/small.ber'", self.fontwire(*command, code=2).err)
        self.assertFalse((self.tmp / "out").exists())

    def test_the_arguments_must_say_what_is_meant(self):
        self.assertIn("--out-dir", self.fontwire("convert", SMALL, SMALL, "x.ber", code=2).err)
        self.assertIn("--to", self.fontwire("convert", SMALL, "--out-dir", "out", code=2).err)
        self.fontwire("convert", "-", "--out-dir", "out", "--to", "ber", code=2)

    def test_an_interrupt_leaves_only_whole_files(self):
        inputs = {file.name: file for file in debian_afm_files()}.values()
        command = [FONTWIRE, "convert", *inputs, "--out-dir", self.tmp / "out", "--to", "xml"]
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
            while not any(self.tmp.glob("out/*.xml")) and process.poll() is None:
                time.sleep(0.001)
            process.terminate()
        self.assertEqual(process.returncode, -signal.SIGTERM)
        self.assertLess(len(self.written()), len(inputs))
        self.fontwire("check", "--syntax-only", *(f"out/{name}" for name in self.written()))
        self.assertTrue(all(name.endswith(".xml") for name in self.written()))


if __name__ == "__main__":
    unittest.main()
