"""Random values both ways between fontwire and Erlang/OTP's asn1, compiled from asn1/."""

import subprocess
import sys
import unittest

from support import BUILD, NIMBUS, ROOT, CommandTest

sys.path.insert(0, str(ROOT / "tests" / "interop"))
import erlang_peer  # noqa: E402

COUNT = 60


class Erlang(CommandTest):
    def write_transported_fonts(self):
        for form in ("ber", "der"):
            first = f"resource-subset.{form}"
            self.fontwire("subset", NIMBUS, first, "--text", "AVATAR office")
            self.fontwire(
                "subset", NIMBUS, f"resource-more.{form}", "--text", "Wy", "--after", first
            )
            self.fontwire("convert", NIMBUS, f"resource-compact.{form}", "--compact")

    def test_values_cross_both_ways(self):
        erlang_peer.prepare(self.tmp, der=True)
        subprocess.run([BUILD / "random_values", self.tmp, str(COUNT)], check=True)
        self.write_transported_fonts()
        ours = [file for form in ("der", "ber", "stream") for file in self.tmp.glob(f"*.{form}")]
        self.assertEqual(len(ours), 9 * COUNT + 6)
        erlang_peer.run(self.tmp, "recode", *(file.name for file in ours))
        for file in ours:
            theirs = file.with_name(file.name + ".erlang").read_bytes()
            self.assertTrue(theirs == file.with_suffix(".der").read_bytes(), file.name)

        erlang_peer.run(self.tmp, "invent", str(COUNT))
        invented = list(self.tmp.glob("*-erlang-*.der"))
        self.assertEqual(len(invented), 3 * COUNT)
        self.assertGreater(sum(file.stat().st_size for file in invented), 1000 * COUNT)
        for file in invented:
            done = self.fontwire(
                "convert", file, "-", "--to", "der", "--type", file.name.split("-")[0]
            )
            self.assertTrue(done.stdout == file.read_bytes(), file.name)


if __name__ == "__main__":
    unittest.main()
