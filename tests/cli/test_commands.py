"""The commands' contract: output, exit status and error lines."""

import json
import re
import shutil
import os
import struct
import unittest

from fontTools import afmLib
from fontTools.ttLib import TTCollection, TTFont
from support import DATA, MATPLOTLIB, NIMBUS, ROOT, URW, CommandTest

VECTORS = DATA / "vectors"
SMALL = DATA / "small.afm"
COMMANDS = (
    "convert subset merge diff info glyphs dump check measure reference match specimen".split()
)


class Convert(CommandTest):
    def test_every_vector_gives_its_der_or_one_line_and_no_file(self):
        for line in (VECTORS / "MANIFEST.tsv").read_text().splitlines()[1:]:
            name, kind, expected, _ = line.split("\t")
            if kind == "embedded":
                continue
            refused = expected == "refuse"
            self.fontwire(
                "check", "--syntax-only", "--type", kind, VECTORS / name, code=int(refused)
            )
            done = self.fontwire(
                "convert", VECTORS / name, "out.der", "--type", kind, code=int(refused)
            )
            if refused:
                self.assertRegex(done.err, rf"\Afontwire: .*{name}: byte \d+: .+\n\Z")
                self.assertEqual(list(self.tmp.iterdir()), [])
            else:
                self.assertEqual(
                    (self.tmp / "out.der").read_bytes(), (VECTORS / expected).read_bytes()
                )
                (self.tmp / "out.der").unlink()

    def test_pipes_and_every_binary_form(self):
        der = (VECTORS / "itu-explicit-nomalign.der").read_bytes()
        for form in ("ber", "der", "stream"):
            plain = self.fontwire("convert", "-", "-", "--to", form, stdin=der).stdout
            itu = self.fontwire(
                "convert", "-", "-", "--to", form, "--dialect", "itu", stdin=der
            ).stdout
            self.assertEqual(len(itu), len(plain) + 2)
            self.assertEqual(plain.startswith(b"\x30\x80"), form == "stream")
            self.assertEqual(
                self.fontwire("convert", "-", "-", "--to", "der", stdin=itu).stdout, der
            )

    def test_only_some_commands_fall_back_to_a_reference(self):
        reference = VECTORS / "oda-font.der"
        for arguments in (
            ["info", reference],
            ["dump", reference],
            ["convert", reference, "out.ber"],
        ):
            self.assertIn("read as a font reference", self.fontwire(*arguments).err)
        for arguments in (
            ["check", "-"],
            ["check", "--syntax-only", "-"],
            ["convert", "-", "-", "--to", "stream"],
            ["info", "-", "--type", "resource"],
        ):
            done = self.fontwire(*arguments, code=1, stdin=reference.read_bytes())
            self.assertIn("--type reference", done.err)
        for arguments in (["measure", reference, "A"], ["match", SMALL, reference]):
            self.assertIn("looks like a reference, but", self.fontwire(*arguments, code=1).err)
        self.assertNotIn("--type", self.fontwire("check", VECTORS / "bad-overrun.ber", code=1).err)

    def test_usage_and_io_errors_exit_2_with_one_line(self):
        for arguments in (
            ["frobnicate"],
            ["convert", SMALL],
            ["convert", SMALL, "out.unknown"],
            ["convert", SMALL, "out.ber", "--to", "ttf"],
            ["convert", SMALL, "missing/out.ber"],
            ["info", "missing.ber"],
            ["dump", "."],
            ["info", SMALL, "--max-memory", "lots"],
            ["info", SMALL, "--set", "colour=blue"],
            ["info", SMALL, "--set", "weight=300"],
            ["info", SMALL, "--face", "1"],
            ["info", SMALL, "--set", "size=12"],
            ["info", SMALL, "--heights", SMALL],
            ["specimen", SMALL, "out.png"],
            ["measure", SMALL],
            ["measure", SMALL, "A", "--size", "12"],
        ):
            self.assertRegex(self.fontwire(*arguments, code=2).err, r"\Afontwire: .+\n\Z")

    def test_the_command_names_the_option_that_helps(self):
        seeds = ROOT / "fuzz" / "seeds"
        nameless = (seeds / "bdf" / "cell.bdf").read_text()
        nameless = re.sub(r"(?s)STARTPROPERTIES.*ENDPROPERTIES\n", "", nameless)
        nameless = re.sub(r"(?m)^FONT .*\n", "", nameless)
        collection = TTCollection()
        collection.fonts = [TTFont(seeds / "opentype" / "layout.ttf") for _ in range(2)]
        collection.save(self.tmp / "two.ttc")
        whole = DATA / "release-1.0" / "small.ber"
        record = self.write("record", bytes(287) + b"\1")
        for arguments, code, advice in (
            (
                [self.write("bare.json", "{}")],
                1,
                "unless the type is given (--type gives the type)",
            ),
            ([self.write("nameless.bdf", nameless)], 0, "Untitled; --set name= changes that"),
            ([record, "--from", "dots", "--cell", "40x40"], 1, "takes 200; --cell gives"),
            ([record, "--from", "dots"], 0, "position in the file; --heights gives"),
            ([SMALL, "--max-memory", "1K"], 1, "; --max-memory raises"),
            ([whole, "--max-depth", "2"], 1, "; --max-depth raises"),
            ([whole, "--max-element", "9"], 1, "; --max-element raises"),
            ([self.write("cut.ber", whole.read_bytes()[:99])], 1, "may have been cut short"),
            (["two.ttc"], 0, "faces 0 to 1; --face chooses"),
            ([seeds / "opentype" / "variable.ttf"], 0, "; --instance chooses"),
        ):
            self.assertIn(advice, self.fontwire("info", *arguments, code=code).err)

    def test_a_guess_at_an_encoding_is_reported(self):
        seeds = ROOT / "fuzz" / "seeds"
        for name, word, warning in (
            ("bdf/cell.bdf", b"\nFONT ", r"line \d+: the line is"),
            ("pcf/cell.pcf", b"FONT\0", "a name or property is"),
        ):
            data = (seeds / name).read_bytes()
            at = data.index(word) + len(word)
            done = self.fontwire("info", "-", stdin=data[:at] + b"\xe9" + data[at + 1 :])
            self.assertRegex(done.err, f"warning: {warning} not UTF-8, so read as Windows-1252")
            self.assertNotIn("UTF-8", self.fontwire("info", "-", stdin=data).err)

    def test_set_supplies_what_a_source_lacks(self):
        settings = ["weight=light", "size=18pt", "dsngroup=5.1.2", "family=Grüße", "x-height=512.5"]
        done = self.fontwire(
            "info", "--json", *(word for s in settings for word in ("--set", s)), SMALL
        )
        info = json.loads(done.out)
        self.assertEqual(
            [info[key] for key in ("weight", "design_size", "design_group", "family", "x_height")],
            ["light", 6.35, "5.1.2 sans serifs / gothic / neo-grotesque", "Grüße", 0.5125],
        )

    def test_a_size_that_is_set_widens_the_range(self):
        for setting in ("design_size=2000pt", "dsnsize=0.1"):
            self.fontwire("check", SMALL, "--set", setting)

    def test_fonttools_reads_our_afm(self):
        source = MATPLOTLIB / "pdfcorefonts" / "Times-Roman.afm"
        self.fontwire("convert", source, "a.der")
        self.fontwire("convert", "a.der", "a.afm")
        ours, theirs = afmLib.AFM(str(self.tmp / "a.afm")), afmLib.AFM(str(source))
        self.assertEqual({c: ours[c] for c in ours.chars()}, {c: theirs[c] for c in theirs.chars()})
        self.assertEqual(
            {p: ours[p] for p in ours.kernpairs()}, {p: theirs[p] for p in theirs.kernpairs()}
        )
        self.assertEqual(ours.FontBBox, theirs.FontBBox)

        truetype = "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"
        self.assertIn("--lossy", self.fontwire("convert", truetype, "b.afm", code=1).err)
        self.fontwire("convert", truetype, "b.afm", "--lossy")
        self.assertEqual(afmLib.AFM(str(self.tmp / "b.afm"))["A"][:2], (65, 722))  # 1479 of 2048


class Reports(CommandTest):
    def test_info_counts_what_the_file_has(self):
        info = json.loads(self.fontwire("info", NIMBUS, "--json").out)
        self.assertEqual(
            (info["type"], info["family"], info["glyphs"]), ("resource", "Nimbus Roman", 855)
        )
        self.assertEqual(info["modes"][0]["kerning_pairs"], 3845)
        self.assertLess(len(self.fontwire("info", NIMBUS).out.splitlines()), 40)

    def test_dump_gives_each_field_at_its_offset(self):
        done = self.fontwire("dump", VECTORS / "gb-reference-tag-4.ber", "--type", "reference")
        self.assertEqual(
            done.out.splitlines(),
            [
                " 0  Font-Attribute-Set",
                " 2    non-iso-properties (1)",
                " 4      [0]",
                " 6        property-name: <prefix 0>//X (prefix 0)",
                "26        value",
                "28          code: 7",
            ],
        )

    def test_control_bytes_never_reach_the_output(self):
        text = SMALL.read_text().replace("Small", "S\x1b[2J\x07\x9b").replace("StdVW", "\x1b]0;x")
        font = self.write("e\x1b.afm", text.replace("N i ", "N \x1bi "))
        for arguments in (
            ["info"],
            ["info", "--json"],
            ["dump"],
            ["check"],
            ["measure", "--glyphs", "\x1bi"],
        ):
            done = self.fontwire(*arguments, font)
            self.assertIsNone(
                re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f]", done.out + done.err), arguments
            )

    def test_check_reports_every_file_and_exits_with_the_worst(self):
        bad = VECTORS / "gb-without-ey.der"
        files = [SMALL, bad, VECTORS / "bad-overrun.ber"]
        report = json.loads(self.fontwire("check", "--json", *files, code=1).out)["files"]
        self.assertEqual([entry["conforms"] for entry in report], [True, False, False])
        self.assertIn("angle-range", [finding["rule"] for finding in report[1]["findings"]])
        self.assertEqual(report[2]["findings"][0]["offset"], 2)
        self.assertIn(
            "error: fontdescription.postureangle: ", self.fontwire("check", bad, "none", code=2).out
        )
        syntax = json.loads(self.fontwire("check", "--syntax-only", "--json", bad).out)["files"][0]
        self.assertEqual((syntax["well_formed"], "conforms" in syntax), (True, False))
        padded = self.fontwire("check", "--type", "reference", VECTORS / "padded-integer.ber")
        self.assertIn("warning: byte 4: fontdescription.", padded.out)

    def test_measure_prints_body_sizes_whatever_the_size(self):
        for size in ("12pt", "4mm"):
            line = json.loads(self.fontwire("measure", SMALL, "AVfi", "--json", "--size", size).out)
            self.assertEqual(line["advance"], {"x": 1.843, "y": 0})
            self.assertEqual(
                line["glyphs"][1:],
                [
                    {"name": "V", "x": 0.587, "y": 0, "cluster": 1, "font": 0},
                    {"name": "f_i", "x": 1.287, "y": 0, "cluster": 2, "font": 0},
                ],
            )
        for options, width in (
            (["--adjust", "none", "--no-ligatures"], 2.033),
            (
                [
                    "--adjust",
                    "kern",
                    "--adjust",
                    "Track-1",
                    "--size",
                    "6pt",
                    "--mode",
                    "left-to-right",
                ],
                1.993,
            ),
        ):
            done = self.fontwire("measure", SMALL, "--glyphs", "A,V,f,i", "--json", *options)
            self.assertEqual(json.loads(done.out)["advance"]["x"], width)
        self.assertIn("U+0042", self.fontwire("measure", SMALL, "AB", code=1).err)
        self.assertIn(
            "LEFT-TO-RIGHT", self.fontwire("measure", SMALL, "A", "--mode", "UP", code=1).err
        )

    def test_match_finds_a_font_or_ranks_its_substitutes(self):
        fonts = self.tmp / "fonts" / "deep"
        fonts.mkdir(parents=True)
        for file in URW.glob("Nimbus*Italic.afm"):
            self.fontwire("convert", file, fonts / f"{file.stem}.ber")
        shutil.copy(URW / "NimbusRoman-Bold.afm", fonts)
        self.write("fonts/README", "not a font")
        self.write("fonts/broken.ber", b"\x30\x05\x00")
        self.fontwire("reference", URW / "NimbusRoman-BoldItalic.afm", "wanted.ber")
        done = self.fontwire("match", "wanted.ber", "fonts", "--exact")
        self.assertEqual(done.out, "fonts/deep/NimbusRoman-BoldItalic.ber: exact\n")
        self.assertRegex(done.err, r"\Afontwire: fonts/broken.ber: warning: skipped: .*\n\Z")

        (fonts / "NimbusRoman-BoldItalic.ber").unlink()
        self.fontwire("match", "wanted.ber", "fonts", "--exact", code=1)
        best = json.loads(self.fontwire("match", "wanted.ber", "fonts", "--json").out)["matches"][0]
        self.assertEqual(
            (best["file"], best["exact"]), ("fonts/deep/NimbusRoman-Italic.ber", False)
        )
        self.assertIn(
            {"path": "fontdescription.weight", "wanted": "bold", "found": "medium"},
            best["differences"],
        )

    def test_every_help_has_an_example(self):
        for command in [[]] + [[name] for name in COMMANDS]:
            self.assertIn(
                f"Example:\n  fontwire {''.join(command)}", self.fontwire(*command, "--help").out
            )


class Replacing(CommandTest):
    def test_a_replaced_file_keeps_its_owner_and_group(self):
        if os.geteuid() != 0:
            self.skipTest("only root can give a file away")
        old = self.write("o.ber", "old")
        os.chown(old, 1234, 5678)
        old.chmod(0o640)
        self.fontwire("convert", NIMBUS, "o.ber")
        status = old.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode), (1234, 5678, 0o100640))

    def test_a_replaced_file_keeps_its_access_list_or_its_lack_of_one(self):
        # Linux's form of: user::rw- user:1234:r-- group::--- mask::r-- other::---
        entries = ((1, 6, -1), (2, 4, 1234), (4, 0, -1), (16, 4, -1), (32, 0, -1))
        listed = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *e) for e in entries)
        access = "system.posix_acl_access"
        with_list, without = self.write("with.ber", "old"), self.write("without.ber", "old")
        try:
            os.setxattr(with_list, access, listed)
        except OSError:
            self.skipTest("this file system has no access lists")
        self.fontwire("convert", NIMBUS, with_list)
        self.assertEqual(os.getxattr(with_list, access), listed)
        os.setxattr(self.tmp, "system.posix_acl_default", listed)
        self.fontwire("convert", NIMBUS, without)
        self.assertNotIn(access, os.listxattr(without))


if __name__ == "__main__":
    unittest.main()
