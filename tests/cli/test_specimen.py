"""The specimen is well-formed, renders, and shows what the font says."""

import re
import subprocess
import unittest
from xml.etree import ElementTree

from support import DATA, NIMBUS, CommandTest

SVG = "{http://www.w3.org/2000/svg}"


def of_class(root, name):
    return [element for element in root.iter() if element.get("class") == name]


class Specimen(CommandTest):
    def draw(self, font, *options):
        self.fontwire("specimen", font, "out.svg", *options)
        subprocess.run(["xmllint", "--noout", "out.svg"], cwd=self.tmp, check=True)
        subprocess.run(["rsvg-convert", "-o", "out.png", "out.svg"], cwd=self.tmp, check=True)
        return ElementTree.parse(self.tmp / "out.svg").getroot()

    def pens(self, root, axis):
        return [float(pen.get(axis)) for pen in of_class(root, "pen")]

    def test_pens_and_kerning_are_those_of_the_afm(self):
        afm = NIMBUS.read_text()
        kern = int(re.search(r"KPX A V (\S+)", afm)[1])
        a, v = (int(re.search(rf"WX (\d+) ; N {name} ;", afm)[1]) for name in "AV")
        root = self.draw(NIMBUS, "--text", "AV", "--max-glyphs", 20)
        start, middle, end = self.pens(root, "cx")
        self.assertAlmostEqual((middle - start) / (end - middle), (a + kern) / v, places=3)
        self.assertEqual([amount.text for amount in of_class(root, "amount")], [str(kern)])
        self.assertEqual(len(of_class(root, "glyph")), 20)

    def test_long_text_stays_on_the_page(self):
        root = self.draw(NIMBUS, "--text", "Wave " * 20, "--max-glyphs", 0)
        self.assertEqual(len(of_class(root, "set")), 100)
        self.assertLess(max(self.pens(root, "cx")), float(root.get("width")))
        self.assertLess(max(self.pens(root, "cy")), float(root.get("height")))

    def test_a_vertical_font_runs_down_with_its_real_dots(self):
        samples = DATA / "gb25906-samples.hex"
        root = self.draw(samples, "--text", "\u1820\u1863")
        self.assertEqual(len(set(self.pens(root, "cx"))), 1)
        top, middle, bottom = self.pens(root, "cy")
        self.assertLess(top, middle)
        self.assertAlmostEqual((middle - top) / (bottom - middle), 28 / 19, places=3)
        drawn = 0
        for x, y, run in re.findall(r"M(\d+) (\d+)h(\d+)", of_class(root, "dots")[0].get("d")):
            drawn |= (2 ** int(run) - 1) << (48 * 48 - 48 * int(y) - int(x) - int(run))
        self.assertEqual(drawn, int(samples.read_text().split()[0][5:], 16))

    def test_names_and_notices_stay_text(self):
        text = "</style></text><script>x</script>&'\"\x01\uffff"
        afm = f"StartFontMetrics 4.1\nFontName <b>\nFamilyName {text}\nNotice {text}\n"
        afm += "StartCharMetrics 1\nC 65 ; WX 500 ; N <g>& ; B 0 0 9 9 ;\nEndCharMetrics\nEndFontMetrics\n"
        root = self.draw(self.write("odd.afm", afm))
        self.assertEqual(root.findall(f".//{SVG}script"), [])
        self.assertIn(
            "</style></text><script>x</script>&'\"\\x01\\uFFFF",
            [note.text for note in of_class(root, "note")],
        )
        self.assertIn("<g>&", [label.text for label in of_class(root, "label")])

    def test_what_the_font_lacks_is_named(self):
        self.assertIn(
            "6C38", self.fontwire("specimen", NIMBUS, "out.svg", "--text", "永", code=1).err
        )
        self.assertIn(
            "SIDEWAYS",
            self.fontwire("specimen", NIMBUS, "out.svg", "--mode", "SIDEWAYS", code=1).err,
        )
        self.assertFalse((self.tmp / "out.svg").exists())


if __name__ == "__main__":
    unittest.main()
