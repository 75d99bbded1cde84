"""The samples of the manual's page print what they show."""

import contextlib
import doctest
import re
import unittest

from support import ROOT, PackageTest


class Manual(PackageTest):
    def test_every_sample_prints_what_it_shows(self):
        page = ROOT / "docs/python.md"
        self.assertNotIn("```python", page.read_text())  # Such a block would not be run.
        samples = "\n".join(re.findall(r"^```pycon\n(.*?)^```", page.read_text(), re.M | re.S))
        test = doctest.DocTestParser().get_doctest(samples, {}, page.name, None, None)
        with contextlib.chdir(self.tmp):
            results = doctest.DocTestRunner().run(test)
        self.assertEqual(results.failed, 0)
        self.assertGreater(results.attempted, 20)


if __name__ == "__main__":
    unittest.main()
