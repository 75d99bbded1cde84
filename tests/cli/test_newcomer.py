"""The command as a newcomer types it: slips, help, folders, and the tables that people read."""

import json
import re
import shutil
import unittest

from fontTools.ttLib import TTFont
from support import DATA, NIMBUS, CommandTest

SMALL = DATA / "small.afm"
SANS = "/usr/share/fonts/truetype/liberation2/LiberationSans-Regular.ttf"


class Slips(CommandTest):
    def assertSays(self, arguments, ending):
        self.assertRegex(self.fontwire(*arguments, code=2).err, rf"\Afontwire: .*{ending}\n\Z")

    def test_a_mistyped_word_gets_the_nearest(self):
        for arguments, meant in (
            (["chekc", SMALL], "check"),
            (["INFO", SMALL], "info"),
            (["conv"], "convert"),
            (["help", "mesure"], "measure"),
            (["--verison"], "--version"),
            (["measure", SMALL, "A", "--sise", "12pt"], "--size"),
            (["measure", SMALL, "--sise=12pt", "A"], "--size"),
            (["subset", "--txet", "A"], "--text"),
            (["info", SMALL, "-json"], "--json"),
            (["convert", SMALL, "-", "--to", "jsno"], "json"),
        ):
            self.assertSays(arguments, rf"did you mean {meant}\?")

    def test_other_slips_say_what_to_do(self):
        for arguments, ending in (
            (["frobnicate"], "fontwire --help lists the commands"),
            ([SMALL], "as in: fontwire info .*"),
            (["--json", "info", SMALL], "give a command before --json"),
            (["info", SMALL, "--size", "3pt"], "it belongs to measure.*"),
            (["info", SMALL, "--frobnicate"], "see fontwire help info"),
            (["measure", SMALL, "two", "words"], "'words' is one argument too many.*"),
            (["measure", SMALL, "-foo"], "put -- before a text that starts with a hyphen"),
            (["glyphs", SMALL, "AV"], "give a text with --text.*"),
            (["dump", "."], "give a file here"),
            (["diff", SMALL], "SECOND is required; see fontwire help diff"),
            (["convert", SMALL, "-", "--to", "ber.gz"], "add --gzip to compress"),
            (["convert", SMALL, "out.ttf"], "or give --to"),
        ):
            self.assertSays(arguments, ending)

    def test_a_style_is_also_set_by_its_word_in_css(self):
        style = "--set", "weight=regular", "--set", "posture=oblique"
        found = json.loads(self.fontwire("info", SMALL, *style, "--json").out)
        self.assertEqual((found["weight"], found["posture"]), ("medium", "oblique-forward"))

    def test_a_senseless_value_is_refused_and_nothing_is_written(self):
        for option, values in (
            ("--max-glyphs", ["-1", "1.5", "many", "9" * 30]),
            ("--face", ["-1", "4294967296"]),
            ("--offset", ["-1"]),
            ("--max-memory", ["-1", "1T"]),
        ):
            for value in values:
                self.assertSays(
                    ["specimen", SMALL, "o.svg", option, value], f"{option}: '{value}' is not .*"
                )
        for option, value in (("--size", "0pt"), ("--size", "-1pt"), ("--fit", "-3em")):
            self.assertSays(["measure", SMALL, "A", option, value], f"'{value}' is not .*")
        self.assertEqual(list(self.tmp.iterdir()), [])

    def test_a_number_may_be_spelled_in_other_ways(self):
        sheet = self.fontwire("specimen", SMALL, "-", "--max-glyphs", "2").out
        for word in ("+2", "0x2"):
            self.assertEqual(self.fontwire("specimen", SMALL, "-", "--max-glyphs", word).out, sheet)
        self.assertNotEqual(self.fontwire("specimen", SMALL, "-", "--max-glyphs", "").out, sheet)

    def test_joined_parts_get_no_advice_that_would_lose_one(self):
        joined = self.write("joined", 2 * (DATA / "release-1.1" / "first.ber").read_bytes())
        self.assertRegex(
            self.fontwire("convert", joined, "o.ber", code=1).err,
            "value; give each value as a file of its own, or join parts with merge\n",
        )

    def test_help_is_a_command(self):
        self.assertEqual(self.fontwire("help").out, self.fontwire("--help").out)
        self.assertEqual(
            self.fontwire("help", "measure").out, self.fontwire("measure", "--help").out
        )

    def test_every_command_takes_a_mode_in_lower_case(self):
        for arguments in (
            ["measure", SMALL, "A"],
            ["glyphs", SMALL],
            ["specimen", SMALL, "-"],
            ["subset", SMALL, "-", "--text", "A"],
        ):
            self.fontwire(*arguments, "--mode", "left-to-right")
            self.assertIn(
                "it has LEFT-TO-RIGHT", self.fontwire(*arguments, "--mode", "up", code=1).err
            )


class Folders(CommandTest):
    def setUp(self):
        super().setUp()
        (self.tmp / "d" / "deep").mkdir(parents=True)
        shutil.copy(SMALL, self.tmp / "d")
        shutil.copy(DATA / "release-1.0" / "dots.der", self.tmp / "d" / "deep")
        self.write("d/README", "No font.")

    def test_check_goes_through_a_folder_and_says_what_it_skips(self):
        done = self.fontwire("check", "d")
        self.assertEqual(done.out, "d/deep/dots.der: conforms\nd/small.afm: conforms\n")
        self.assertIn("d/README: warning: skipped", done.err)
        self.fontwire("check", "d/README", code=1)

    def test_a_font_that_is_damaged_at_its_start_is_not_skipped(self):
        for name, contents in (("empty.ber", b""), ("bad.DER", b"\xff\xff"), ("bad.ttf", b"xx")):
            file = self.write(f"d/{name}", contents)
            self.assertIn(f"d/{name}: byte 0", self.fontwire("check", "d", code=1).err)
            file.unlink()

    def test_json_tells_a_large_font_from_a_damaged_one(self):
        self.write("d/empty.ber", "")
        done = self.fontwire("check", "d", "--json", "--max-memory", "1K", code=1)
        self.assertEqual(
            [entry.get("over_limit") for entry in json.loads(done.out)["files"]], [True, None, True]
        )

    def test_convert_neither_reads_nor_replaces_what_it_could_have_written(self):
        for _ in range(2):
            self.fontwire("convert", "d", "--out-dir", "d/out", "--to", "json")
        shutil.rmtree(self.tmp / "d" / "out")
        shutil.rmtree(self.tmp / "d" / "deep")
        self.fontwire("convert", "d", "--out-dir", "d", "--to", "afm", code=2)
        self.assertEqual((self.tmp / "d" / "small.afm").read_bytes(), SMALL.read_bytes())

    def test_a_folder_without_fonts_is_no_success(self):
        (self.tmp / "empty").mkdir()
        for command in ("check", "info"):
            self.assertIn("no file in a known format", self.fontwire(command, "empty", code=1).err)

    def test_info_goes_on_past_a_bad_file(self):
        self.write("d/cut.ber", (DATA / "release-1.0" / "small.ber").read_bytes()[:99])
        done = self.fontwire("info", "d", NIMBUS, code=1)
        self.assertEqual(
            re.findall(r"(?m)^(.*):$", done.out), ["d/deep/dots.der", "d/small.afm", str(NIMBUS)]
        )
        files = json.loads(self.fontwire("info", "--json", "d", NIMBUS, code=1).out)["files"]
        self.assertEqual((files[0]["file"], files[0]["error"][:8]), ("d/cut.ber", "byte 99:"))
        self.assertEqual(files[3]["family"], "Nimbus Roman")

    def test_convert_takes_a_folder(self):
        self.fontwire("convert", "d", "--out-dir", "out", "--to", "json")
        self.assertEqual(
            sorted(file.name for file in (self.tmp / "out").iterdir()), ["dots.json", "small.json"]
        )


class Tables(CommandTest):
    def test_glyphs_lists_what_the_afm_file_says(self):
        lines = re.findall(r"WX (\d+) ; N (\S+) ; B (.*?) ;", NIMBUS.read_text())
        listed = json.loads(self.fontwire("glyphs", NIMBUS, "--json").out)["glyphs"]
        self.assertEqual((len(listed), len(lines)), (855, 855))
        for glyph, (width, name, box) in zip(listed, lines):
            edges = [int(edge) for edge in box.split()]
            self.assertEqual((glyph["name"], glyph["advance"]), (name, {"x": int(width), "y": 0}))
            self.assertEqual(
                [*glyph["min"].values(), *glyph["max"].values()],
                edges if edges[:2] != edges[2:] else [0] * 4,
            )

    def test_glyphs_of_a_text_come_once_and_then_its_ligatures(self):
        rows = self.fontwire("glyphs", SMALL, "--text", "fiAf", "--glyphs", "V,A").out.splitlines()[
            2:
        ]
        self.assertEqual([row.split()[0] for row in rows], ["f", "i", "A", "f_i", "V"])
        self.assertEqual(rows[2].split()[1:3], ["U+0041", "722"])
        self.assertIn("--missing skip", self.fontwire("glyphs", SMALL, "--text", "A中", code=1).err)
        done = self.fontwire("glyphs", SMALL, "--text", "A中", "--missing", "skip", "--json")
        self.assertEqual([glyph["characters"] for glyph in json.loads(done.out)["glyphs"]], [[65]])
        self.assertEqual(done.err.count("U+4E2D"), 1)

    def test_info_has_the_line_metrics_of_the_font_file(self):
        font = TTFont(SANS)
        hhea, os2, post = font["hhea"], font["OS/2"], font["post"]
        mode = json.loads(self.fontwire("info", SANS, "--json").out)["modes"][0]
        for group, key, units in (
            ("line_spacing", "ascent", hhea.ascent),
            ("line_spacing", "descent", -hhea.descent),
            ("line_spacing", "total", hhea.ascent - hhea.descent),
            ("underline", "thickness", post.underlineThickness),
            ("strikeout", "thickness", os2.yStrikeoutSize),
            ("superscript", "offset_y", os2.ySuperscriptYOffset),
            ("subscript", "offset_y", -os2.ySubscriptYOffset),
            ("subscript", "scale_x", os2.ySubscriptXSize),
        ):
            self.assertEqual(mode[group][key], units / 2048, (group, key))

    def test_up_and_down_change_sides_from_right_to_left(self):
        text = self.fontwire("convert", SANS, "-", "--to", "xml").out
        ahead = json.loads(self.fontwire("info", SANS, "--json").out)["modes"][0]
        text, count = re.subn(r"(<nescdir>\s*<ang>\s*<num>)0", r"\g<1>180", text)
        back = json.loads(self.fontwire("info", "-", "--json", stdin=text.encode()).out)["modes"][0]
        self.assertEqual(count, 1)
        self.assertEqual(back["line_spacing"]["ascent"], ahead["line_spacing"]["descent"])
        self.assertEqual(
            (back["overline"], back["subscript"]), (ahead["underline"], ahead["superscript"])
        )


if __name__ == "__main__":
    unittest.main()
