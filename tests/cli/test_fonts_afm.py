"""Our AFM, as fontTools and matplotlib read it."""

import io
import unittest

from fontTools import afmLib
from fontTools.ttLib import TTFont
from matplotlib._afm import AFM
from outline_support import FONTS
from support import DATA, CommandTest


class Readers(CommandTest):
    def test_the_header_says_what_the_font_does(self):
        for name in "dejavu/DejaVuSansMono", "liberation2/LiberationSerif-Regular":
            file = FONTS / "truetype" / f"{name}.ttf"
            self.fontwire("convert", file, "out.afm", "--lossy")
            afm, font = afmLib.AFM(self.tmp / "out.afm"), TTFont(file)
            self.assertEqual(afm.IsFixedPitch == "true", font["post"].isFixedPitch != 0)
            self.assertEqual("Version " + afm.Version, font["name"].getDebugName(5))

    def test_matplotlib_reads_a_font_with_tracks(self):
        whole = (DATA / "small.afm").read_text()
        no_pairs = "".join(line for line in whole.splitlines(True) if not line.startswith("KP"))
        for source, amount in (whole, -135), (no_pairs, 0):
            afm = self.fontwire("convert", "-", "-", "--to=afm", stdin=source.encode()).stdout
            self.assertIn(b"TrackKern -1", afm)
            self.assertEqual(AFM(io.BytesIO(afm)).get_kern_dist_from_name("A", "V"), amount)


if __name__ == "__main__":
    unittest.main()
