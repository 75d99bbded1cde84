"""What the command-line tests share."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("FONTWIRE_BUILD", ROOT / "build"))
FONTWIRE = str(BUILD / "fontwire")
DATA = ROOT / "tests" / "data"
URW = Path("/usr/share/fonts/type1/urw-base35")
NIMBUS = URW / "NimbusRoman-Regular.afm"
MATPLOTLIB = Path("/usr/share/matplotlib/mpl-data/fonts")


def debian_afm_files():
    """The 187 files of fonts-urw-base35, lmodern and python-matplotlib-data."""
    folders = [URW, Path("/usr/share/texmf/fonts/afm/public/lm"), MATPLOTLIB]
    return sorted(file for folder in folders for file in folder.rglob("*.afm"))


def finding_libraries_in(prefix):
    """The environment, with that prefix first on pkg-config's path."""
    folders = [next(prefix.glob("**/pkgconfig")), os.environ.get("PKG_CONFIG_PATH")]
    return {**os.environ, "PKG_CONFIG_PATH": ":".join(str(each) for each in folders if each)}


class CommandTest(unittest.TestCase):
    """Each test gets an empty folder, self.tmp, and runs the command in it."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.tmp = Path(folder.name)

    def fontwire(self, *arguments, code=0, stdin=b"", **options):
        """Returns the finished process, with .out and .err as text, after checking its exit code."""
        done = subprocess.run(
            [FONTWIRE, *map(str, arguments)],
            input=stdin,
            capture_output=True,
            cwd=self.tmp,
            **options,
        )
        done.out = done.stdout.decode(errors="replace")
        done.err = done.stderr.decode(errors="replace")
        self.assertEqual(done.returncode, code, f"{arguments}: {done.err}{done.out[:2000]}")
        return done

    def run_here(self, *command, code=0, **options):
        """Returns what another program prints, after checking its exit code."""
        done = subprocess.run(command, cwd=self.tmp, capture_output=True, text=True, **options)
        self.assertEqual(done.returncode, code, done.stdout + done.stderr)
        return done.stdout

    def write(self, name, contents):
        path = self.tmp / name
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path
