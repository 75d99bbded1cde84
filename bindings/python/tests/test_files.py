"""Loading, checking, cutting, saving and matching, held against the command."""

import gzip
import json
import pickle
import shutil
import subprocess
import unittest
import warnings

import fontwire
from fontTools.ttLib import TTCollection, TTFont
from support import COMMAND, DATA, DEJAVU, INTER, LIBERATION, NIMBUS, SERIF, PackageTest

nimbus = fontwire.load(NIMBUS)


def command(*words):
    return subprocess.run([COMMAND, *words], capture_output=True).stdout


class Files(PackageTest):
    def test_a_source_is_a_path_or_any_bytes(self):
        data = NIMBUS.read_bytes()
        odd_name = self.tmp / "caf\udce9 é.afm"
        odd_name.write_bytes(data)
        expected = command("convert", NIMBUS, "-", "--to=ber")
        for source in str(NIMBUS), odd_name, data, bytearray(data), memoryview(gzip.compress(data)):
            self.assertEqual(fontwire.load(source).to_bytes(), expected)

    def test_a_font_does_not_refer_to_its_source(self):
        data = bytearray(nimbus.to_bytes())
        font = fontwire.load(data)
        data[:] = bytes(len(data))
        self.assertEqual(font.measure("AVA").width, 1.918)
        self.assertEqual(pickle.loads(pickle.dumps(font)).measure("AVA").width, 1.918)

    def test_every_format_is_written_as_the_command_writes_it_and_is_read_back(self):
        nimbus.subset("AVA").save(self.tmp / "cut.json")
        font = fontwire.load(self.tmp / "cut.json")
        for name in "ber", "der", "stream", "json", "xml", "sgml", "afm":
            expected = command("convert", self.tmp / "cut.json", "-", f"--to={name}")
            self.assertEqual(font.to_bytes(name), expected)
            font.save(self.tmp / f"font.{name}.gz")
            self.assertEqual(gzip.decompress((self.tmp / f"font.{name}.gz").read_bytes()), expected)
            self.assertEqual(fontwire.load(expected).measure("AVA").width, 1.918)
        compact = command("convert", NIMBUS, "-", "--to=ber", "--compact")
        self.assertEqual(nimbus.to_bytes(compact=True), compact)
        for name in "ttf", "ber.gz", "":
            with self.refused("usage"):
                font.to_bytes(name)

    def test_what_a_format_cannot_hold_is_refused_or_warned_of(self):
        font = fontwire.load(SERIF).subset("AV")
        with self.refused("unsupported", "would_lose"):
            font.save(self.tmp / "font.afm")
        self.assertEqual(list(self.tmp.iterdir()), [])
        with self.assertWarns(UserWarning) as caught:
            font.save(self.tmp / "font.afm", lossy=True)
        self.assertEqual(caught.filename, __file__)

    def test_the_options_of_other_formats_arrive(self):
        font = fontwire.load(NIMBUS, format="afm", settings={"family": "Other", "weight": "bold"})
        self.assertEqual((font.description.family, font.description.weight), ("Other", "bold"))
        dots = fontwire.load(bytes(32), format="dots", cell=(16, 16))
        self.assertIn("unnamed_records", [note.code for note in dots.notes])
        heights = "".join((DATA / "gb25906-heights.csv").read_text().splitlines(True)[:1]) + "x\n"
        with self.refused("malformed", "height_table"):
            fontwire.load(bytes(288), format="dots", heights=heights)
        with self.refused("usage"):
            fontwire.load(NIMBUS, face=1)
        with self.refused("limit", "max_memory"):
            fontwire.load(nimbus.to_bytes(), max_memory=1000)

    def test_an_error_has_its_place(self):
        with self.refused("truncated", "cut_short", offset=1000, line=None):
            fontwire.load(nimbus.to_bytes()[:1000])
        text = nimbus.subset("A").to_bytes("xml").decode()
        with self.assertRaises(fontwire.Error) as caught:
            fontwire.load(text.replace("<weight>", "<wait>").encode())
        line = text[: text.index("<weight>")].count("\n") + 1
        copy = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((copy.kind, copy.line), ("malformed", line))
        self.assertTrue(str(copy).startswith(f"line {line}: "))
        with self.refused("io", __notes__=[f"The file is '{self.tmp}/absent'."]):
            fontwire.load(self.tmp / "absent")
        with self.refused("limit", "max_element", offset=None):
            fontwire.load(nimbus.to_bytes("afm"), max_element=300)

    def test_an_error_says_what_helps(self):
        with self.assertRaisesRegex(fontwire.Error, "lossy=True leaves it out$"):
            fontwire.load(SERIF).subset("AV").to_bytes("afm")
        with self.assertRaisesRegex(fontwire.Error, 'give format="dots"'):
            fontwire.load(bytes(32))
        with self.assertRaisesRegex(fontwire.Error, r"cell=\(width, height\)"):
            fontwire.load(bytes(32), format="dots")
        with self.assertRaisesRegex(fontwire.Error, "this looks like a reference"):
            fontwire.load(DATA / "release-1.0/wanted.der")

    def test_a_subset_is_that_of_the_command(self):
        cut = nimbus.subset(
            "AV中", glyphs=["B"], modes=["left-to-right"], skip_missing=True, widths_only=True
        )
        options = "--text=AV中 --glyphs=B --missing=skip --widths-only --to=ber".split()
        self.assertEqual(cut.to_bytes(), command("subset", NIMBUS, "-", *options))
        self.assertEqual([note.code for note in cut.notes], ["missing_glyph"])
        with self.refused("not_found", "not_sent"):
            cut.measure("C")

    def test_a_check_finds_what_the_command_does(self):
        self.assertEqual(nimbus.check(), fontwire.Report([], []))
        verdicts = set()
        for file in sorted([*DATA.glob("vectors/*.ber"), *DATA.glob("release-1.1/*.ber")]):
            expected = json.loads(command("check", file, "--json", "--type=resource"))["files"][0]
            try:
                report = fontwire.check(file)
            except fontwire.Error as error:
                self.assertEqual(error.offset, expected["findings"][0].get("offset"), file)
                verdicts.add("refused")
                continue
            self.assertEqual(
                [(found.severity, found.rule, found.path) for found in report.findings],
                [
                    (found["severity"], found["rule"], found["path"])
                    for found in expected["findings"]
                ],
            )
            self.assertEqual((bool(report), report.conforms), 2 * (expected["conforms"],))
            verdicts.add(report.conforms)
        self.assertEqual(verdicts, {True, False, "refused"})

    def test_ber_is_checked_as_the_type_that_is_given(self):
        reference = DATA / "release-1.0/wanted.der"
        self.assertTrue(fontwire.check(reference, type="reference").conforms)
        self.assertFalse(fontwire.check(bytes.fromhex("3000"), type="name").conforms)
        for options in {}, {"type": "resource"}:
            with self.refused("malformed", "missing_field"):
                fontwire.check(reference, **options)
        with self.refused("usage"):
            fontwire.check(reference, type="font")


class Matching(PackageTest):
    def test_a_description_gets_the_font_with_the_same_widths(self):
        wanted = {"family": "Arial", "weight": "bold"}
        best = fontwire.match(wanted, [DEJAVU, nimbus, LIBERATION])[0]
        self.assertEqual((best.source, best.exact), (LIBERATION / "LiberationSans-Bold.ttf", False))
        self.assertEqual(
            best.differences,
            [fontwire.Difference("fontdescription.fontfamily", '"Arial"', '"Liberation Sans"')],
        )

    def test_a_font_or_its_reference_finds_itself(self):
        for wanted in nimbus, NIMBUS, command("reference", NIMBUS, "-", "--to=ber"):
            found = fontwire.match(wanted, [DEJAVU, nimbus])
            self.assertEqual(
                [(each.source, each.exact) for each in found], [(nimbus, True), (DEJAVU, False)]
            )
        self.assertGreater(fontwire.match(nimbus, [DEJAVU])[0].line_ratio, 1.2)

    def test_the_result_says_how_to_open_an_instance(self):
        best = fontwire.match({"family": "Inter", "weight": "bold"}, [INTER])[0]
        font = fontwire.load(best.source, face=best.face, instance=best.instance)
        self.assertEqual((best.instance, font.description.weight), ("Bold", "bold"))

    def test_a_caller_adds_families(self):
        wanted, fonts = {"family": "House"}, [DEJAVU, SERIF]
        self.assertEqual(fontwire.match(wanted, fonts)[0].source, DEJAVU)
        alike = [("Old House", "Times"), iter(["House", "Old House"])]
        self.assertEqual(fontwire.match(wanted, fonts, alike=alike)[0].source, SERIF)

    def test_a_damaged_face_is_warned_of(self):
        collection = TTCollection()
        collection.fonts = [TTFont(SERIF), TTFont(SERIF)]
        collection.save(self.tmp / "two.ttc")
        data = bytearray((self.tmp / "two.ttc").read_bytes())
        data[16:20] = (len(data) - 4).to_bytes(4)  # This is where the second face starts.
        with self.assertWarnsRegex(UserWarning, "face 1"):
            self.assertEqual([each.face for each in fontwire.match(nimbus, [data])], [0])

    def test_a_damaged_font_is_skipped_in_a_folder_and_refused_when_named(self):
        for name in "b.afm", "a.afm":
            shutil.copy(NIMBUS, self.tmp / name)
        (self.tmp / "README").write_text("These are fonts.")
        (self.tmp / "cut.ttf").write_bytes(SERIF.read_bytes()[:100])
        with warnings.catch_warnings(record=True) as warned:
            found = fontwire.match(nimbus, [self.tmp])
        self.assertEqual([each.source.name for each in found], ["a.afm", "b.afm"])
        self.assertEqual(["cut.ttf" in str(each.message) for each in warned], [True])
        with self.assertRaises(fontwire.Error) as caught:
            fontwire.match(nimbus, [self.tmp / "cut.ttf"])
        self.assertIn("cut.ttf", caught.exception.__notes__[0])


if __name__ == "__main__":
    unittest.main()
