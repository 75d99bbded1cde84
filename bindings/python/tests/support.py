"""What the tests of the Python package share."""

import contextlib
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import fontwire

ROOT = Path(__file__).resolve().parents[3]
COMMAND = Path(os.environ["FONTWIRE_BUILD"]) / "fontwire"
DATA = ROOT / "tests/data"
FONTS = Path("/usr/share/fonts")
NIMBUS = FONTS / "type1/urw-base35/NimbusRoman-Regular.afm"
LIBERATION = FONTS / "truetype/liberation2"
SERIF = LIBERATION / "LiberationSerif-Regular.ttf"
DEJAVU = FONTS / "truetype/dejavu/DejaVuSans.ttf"
INTER = FONTS / "truetype/inter-vf/Inter.var.ttf"
CJK = FONTS / "opentype/noto/NotoSansCJK-Regular.ttc"


def shaped(font, text, *options):
    """The width that HarfBuzz gives, in the font's units."""
    words = ["hb-shape", "--output-format=json", *options, font, f"--text={text}"]
    glyphs = json.loads(subprocess.run(words, capture_output=True, check=True).stdout)
    return sum(glyph["ax"] - glyph["ay"] for glyph in glyphs)


class PackageTest(unittest.TestCase):
    def setUp(self):
        self.tmp = Path(self.enterContext(tempfile.TemporaryDirectory()))

    @contextlib.contextmanager
    def refused(self, kind, code="other", **fields):
        with self.assertRaises(fontwire.Error) as caught:
            yield
        wanted = {"kind": kind, "code": code, **fields}
        self.assertEqual({name: getattr(caught.exception, name) for name in wanted}, wanted)
