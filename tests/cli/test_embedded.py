"""Values inside other data, damaged ones, and check --der."""

import json
import subprocess
import unittest

from support import DATA, FONTWIRE, CommandTest

PROFILE = DATA / "vectors" / "oda-profile.ber"
IN_PROFILE = ["--offset", 58, "--tag", 1, "--type", "reference"]


class Embedded(CommandTest):
    def setUp(self):
        super().setUp()
        self.ber = self.fontwire("convert", DATA / "small.afm", "-").stdout

    def external(self, value):
        inner = b"\x02\x01\x01\xa0\x82" + len(value).to_bytes(2, "big") + value
        return b"\x28\x82" + len(inner).to_bytes(2, "big") + inner

    def test_info_lists_the_fonts_of_a_profile_and_other_commands_point_to_it(self):
        (font,) = json.loads(self.fontwire("info", PROFILE, "--json").out)["fonts"]
        self.assertEqual(
            (font["identifier"], font["offset"], font["family"]), (0, 58, "Nimbus Roman")
        )
        self.assertEqual(font["read_with"].split(), list(map(str, IN_PROFILE)))
        self.assertRegex(self.fontwire("info", "-", stdin=PROFILE.read_bytes()).out, "offset +58")
        self.assertIn("'fontwire info' lists", self.fontwire("convert", PROFILE, "-", code=1).err)
        self.assertIn(
            "ends before", self.fontwire("info", "-", stdin=PROFILE.read_bytes()[:70], code=1).err
        )

    def test_a_reference_is_read_from_a_profile_and_written_under_a_tag(self):
        self.assertRegex(self.fontwire("info", PROFILE, *IN_PROFILE).out, "family +Nimbus Roman")
        self.assertTrue(self.fontwire("dump", PROFILE, *IN_PROFILE).out.startswith("58  Font-"))
        again = self.fontwire("convert", PROFILE, "-", *IN_PROFILE, "--out-tag", 1).stdout
        self.assertEqual(again, PROFILE.read_bytes()[58:86])

    def test_every_class_of_tag(self):
        for tag, start in (("application:5", b"\x65"), ("PRIVATE:200", b"\xff\x81\x48")):
            for form in ("ber", "stream"):
                command = ["convert", "-", "-", "--to", form, "--out-tag", tag]
                tagged = self.fontwire(*command, stdin=self.ber).stdout
                self.assertTrue(tagged.startswith(start))
                self.assertEqual(
                    self.fontwire("convert", "-", "-", "--tag", tag, stdin=tagged).stdout, self.ber
                )
                self.assertIn(
                    "give --tag or --offset", self.fontwire("info", "-", stdin=tagged, code=1).err
                )
        for options in (["--tag", "one"], ["--offset", "-1"], ["--tag", "1", "--from", "afm"]):
            self.fontwire("info", "-", *options, code=2)
        self.fontwire("convert", "-", "o.xml", "--out-tag", 1, stdin=self.ber, code=2)

    def test_a_value_in_an_external_is_read_by_every_command(self):
        self.write("in.ber", self.external(self.ber))
        for command in (["info"], ["check"], ["check", "--syntax-only"], ["measure", "AV"]):
            name, *rest = command
            self.assertEqual(
                self.fontwire(name, "-", *rest, stdin=self.external(self.ber)).out,
                self.fontwire(name, "-", *rest, stdin=self.ber).out,
            )
        self.fontwire("convert", "in.ber", "--out-dir", "out", "--to", "ber")
        self.assertEqual((self.tmp / "out" / "in.ber").read_bytes(), self.ber)

    def test_offsets_count_in_the_hosts_bytes(self):
        negative = bytes.fromhex("3005A2038601FF")
        for data, options, at in (
            (b"host" + negative + b"more", ["--offset", 4], 8),
            (self.external(negative), [], 15),
        ):
            done = self.fontwire("info", "-", "--type", "reference", *options, stdin=data, code=1)
            self.assertIn(f"byte {at}: fontdescription.relunits", done.err)

    def test_what_follows_is_described_and_an_offset_passes_over_it(self):
        padded = self.ber + bytes(100_000)
        for command in (["check"], ["check", "--syntax-only"], ["info"]):
            error = self.fontwire(*command, "-", stdin=padded, code=1).err
            self.assertIn(": 100000 zero bytes; --offset 0", error)
            self.fontwire(*command, "-", "--offset", 0, stdin=padded)

    def test_it_does_not_wait_for_a_pipe_to_be_closed(self):
        command = [FONTWIRE, "check", "--syntax-only", "-"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            process.stdin.write(self.ber + b"x")
            process.stdin.flush()
            self.assertIn(b"at least 1 byte", process.stderr.readline())

    def test_dump_shows_what_comes_before_the_damage(self):
        whole = self.fontwire("dump", "-", stdin=self.ber).out
        size = int(next(line for line in whole.splitlines() if "posture:" in line).split()[0])
        done = self.fontwire("dump", "-", stdin=self.ber[: size + 1], code=1)
        self.assertIn("fontfamily", done.out.splitlines()[-1])
        self.assertIn(f"byte {size + 1}: ", done.err)

    def test_the_error_is_that_of_the_reading_that_got_furthest(self):
        damaged = bytes.fromhex("3006A2049F0B0107")
        for command in ("info", "check", "dump"):
            error = self.fontwire(command, "-", stdin=damaged, code=1).err
            self.assertRegex(error, "byte 4: .*read as a font reference")
        done = self.fontwire("info", "-", "--type", "resource", stdin=damaged, code=1)
        self.assertIn("byte 2: ", done.err)

    def test_check_der(self):
        der = self.fontwire("convert", "-", "-", "--to", "der", stdin=self.ber).stdout
        stream = self.fontwire("convert", "-", "-", "--to", "stream", stdin=self.ber).stdout
        for options in ([], ["--syntax-only"]):
            command = ["check", "-", "--der", *options]
            self.fontwire(*command, stdin=der)
            self.assertIn("indefinite length", self.fontwire(*command, stdin=stream, code=1).out)
        done = self.fontwire(
            "check", "-", "--der", "--json", "--offset", 1, stdin=b"." + stream, code=1
        )
        finding = json.loads(done.out)["files"][0]["findings"][0]
        self.assertEqual((finding["rule"], finding["offset"]), ("not-der", 1))
        self.fontwire("check", DATA / "small.afm", "--der", code=2)


if __name__ == "__main__":
    unittest.main()
