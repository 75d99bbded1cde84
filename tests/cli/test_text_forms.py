"""JSON, XML and SGML through the command, judged by Python's parsers, jing and onsgmls."""

import json
import os
import subprocess
import unittest
import xml.etree.ElementTree as ElementTree

from support import DATA, MATPLOTLIB, NIMBUS, ROOT, CommandTest

SCHEMAS = ROOT / "schemas"
TEXT = DATA / "text"
ROOTS = {"resource": "fontres", "reference": "fontset", "name": "strucnm"}


def jing(root, *files):
    command = ["jing", "-c", SCHEMAS / f"{root}.rnc", *files]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def onsgmls(file, *options):
    command = ["onsgmls", "-c", SCHEMAS / "catalog", *options, file]
    return subprocess.run(command, capture_output=True, text=True, check=False)


class Validators(CommandTest):
    def documents(self, kind, extension):
        """The test vectors of one type, whose random values reach most elements, and real fonts."""
        sources = sorted((DATA / "vectors").glob(f"{kind}-*.der"))
        if kind == "resource":
            sources += [NIMBUS, TEXT / "printed.xml", TEXT / "minimised.sgml"]
        files = [self.tmp / f"{source.stem}.{extension}" for source in sources]
        for source, file in zip(sources, files):
            self.fontwire("convert", source, file, "--type", kind, "--lossy")
        self.assertGreaterEqual(len(files), 3)
        return files

    def broken(self, file):
        """Copies of a valid resource, each with one fault that both grammars forbid."""
        text = file.read_text()
        faults = [
            ("<weight><code>5</code></weight>", ""),
            ("<weight><code>5</code></weight>", "<weight><card>5</card></weight>"),
            ("<stdver>", "<colour></colour><stdver>"),
            ("<dsngroup><code>4</code>", "<dsngroup>"),
        ]
        for old, _ in faults:
            self.assertIn(old, text)
        return [
            self.write(f"broken{i}{file.suffix}", text.replace(*fault))
            for i, fault in enumerate(faults)
        ]

    def test_jing_accepts_our_xml_and_rejects_broken_documents(self):
        for kind, root in ROOTS.items():
            done = jing(root, *self.documents(kind, "xml"))
            self.assertEqual(done.returncode, 0, done.stdout)
        broken = self.broken(self.tmp / "printed.xml")
        done = jing("fontres", *broken)
        self.assertNotEqual(done.returncode, 0)
        for file in broken:
            self.assertIn(file.name, done.stdout)
            self.assertRegex(
                self.fontwire("convert", file, "out.ber", code=1).err, r"line \d+: fontdescription"
            )

    def test_onsgmls_accepts_our_sgml_and_rejects_broken_documents(self):
        for file in [file for kind in ROOTS for file in self.documents(kind, "sgml")] + [
            TEXT / "minimised.sgml"
        ]:
            done = onsgmls(file, "-s")
            self.assertEqual((done.returncode, done.stderr), (0, ""), file)
        for file in self.broken(self.tmp / "printed.sgml"):
            self.assertNotEqual(onsgmls(file, "-s").returncode, 0, file)
            self.assertRegex(
                self.fontwire("convert", file, "out.ber", code=1).err, r"line \d+: fontdescription"
            )


class Fonts(CommandTest):
    def test_afm_fonts_give_the_same_afm_after_each_form(self):
        for font in [NIMBUS, MATPLOTLIB / "afm" / "psyr.afm", MATPLOTLIB / "afm" / "cmr10.afm"]:
            expected = self.fontwire("convert", font, "-", "--to", "afm").stdout
            for form in ["json", "xml", "sgml"]:
                text = self.fontwire("convert", font, "-", "--to", form).stdout
                self.assertEqual(
                    self.fontwire("convert", "-", "-", "--to", "afm", stdin=text).stdout, expected
                )

    def test_outline_and_bitmap_fonts_lose_nothing(self):
        fonts = {
            "/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf": "peax lgsn",
            "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf": "cpeax cpeai vsscalex",
            "/usr/share/fonts/X11/misc/6x13-ISO8859-1.pcf.gz": "octetString",
        }
        for font, fields in fonts.items():
            expected = self.all_fields(font)
            for field in ["ex", "maxy", *fields.split()]:
                self.assertIn(f"{field}'", str(expected))
            for form in ["xml", "sgml"]:
                self.fontwire("convert", font, f"font.{form}")
                self.assertTrue(self.all_fields(f"font.{form}") == expected, f"{font} as {form}")

    def all_fields(self, file):
        """The whole resource, less a position of 0, which XML and SGML have to write out."""

        def stated(members):
            origin = [(f"iso-standard-9541-{key}", {"numerator": 0}) for key in ("px", "py")]
            return dict(member for member in members if member not in origin)

        text = self.fontwire("convert", file, "-", "--to", "json").stdout
        return json.loads(text, object_pairs_hook=stated)

    def test_markup_characters_stay_text_for_other_parsers(self):
        notice = '</msgvalue><b a="1">&amp; ]]> <!-- \\ --> <?x?>'
        lines = NIMBUS.read_text().splitlines()
        lines = [f"Notice {notice}" if line.startswith("Notice") else line for line in lines]
        font = self.write("hostile.afm", "\n".join(lines))

        def convert(form):
            return self.fontwire("convert", font, "-", "--to", form).stdout

        self.assertIn(json.dumps(notice), json.dumps(json.loads(convert("json"))))
        self.assertIn(
            notice, [element.text for element in ElementTree.fromstring(convert("xml")).iter()]
        )
        events = onsgmls(self.write("hostile.sgml", convert("sgml"))).stdout.splitlines()
        self.assertIn("-" + notice.replace("\\", "\\\\"), events)

    def test_a_loss_is_refused_unless_allowed(self):
        source = self.write("in.json", '{"Structured-Name": {"object-name": ["a\\u0001"]}}')
        self.assertIn(
            "object-name[0]: XML cannot hold",
            self.fontwire("convert", source, "out.xml", code=1).err,
        )
        self.assertFalse((self.tmp / "out.xml").exists())
        self.assertIn(
            "object-name[0]: dropped", self.fontwire("convert", source, "out.xml", "--lossy").err
        )
        self.assertIn("<obnc>a\ufffd</obnc>", (self.tmp / "out.xml").read_text(encoding="utf-8"))


class Encodings(CommandTest):
    def der(self, contents):
        return self.fontwire("convert", "-", "-", "--to", "der", stdin=contents).stdout

    def test_a_document_reads_the_same_however_it_was_saved(self):
        for form in ["json", "xml", "sgml"]:
            text = (TEXT / f"reference.{form}").read_text(encoding="utf-8")
            expected = self.der(text.encode())
            self.assertIn(b"S\xfcd", expected)
            for encoding in ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "latin-1"]:
                for line_end in ["\n", "\r\n", "\r"]:
                    with self.subTest(form=form, encoding=encoding, line_end=line_end):
                        self.assertEqual(
                            self.der(("\n" + text).replace("\n", line_end).encode(encoding)),
                            expected,
                        )

    def test_the_declared_encoding_of_xml_is_used(self):
        text = (TEXT / "reference.xml").read_text(encoding="utf-8").replace("Süd", "宋体")
        self.assertEqual(
            self.der(text.replace("UTF-8", "GB2312").encode("gb2312")), self.der(text.encode())
        )

    def test_a_guess_is_reported_and_mixed_encodings_are_refused(self):
        text = (TEXT / "reference.json").read_text(encoding="utf-8")
        guessed = self.fontwire("convert", "-", "out.ber", stdin=text.encode("latin-1"))
        self.assertIn("line 11: not UTF-8", guessed.err)
        mixed = text.encode().replace(b"S\xc3", b"\xe9\xc3")
        self.assertIn(
            "line 11: a byte", self.fontwire("convert", "-", "out.ber", stdin=mixed, code=1).err
        )


class Isolation(CommandTest):
    """Opening a FIFO that nobody writes to blocks, so a reader that touches one times out."""

    def setUp(self):
        super().setUp()
        self.trap = self.tmp / "trap"
        for name in ["trap", "catalog", "strucnm.dtd", "names.ent", "fontwire.dcl"]:
            os.mkfifo(self.tmp / name)

    def convert(self, name, text, code):
        catalogs = {"SGML_CATALOG_FILES": str(self.trap), "XML_CATALOG_FILES": str(self.trap)}
        file = self.write(name, text)
        return self.fontwire(
            "convert", file, "-", "--to", "json", code=code, timeout=20, env=os.environ | catalogs
        )

    def test_the_trap_holds_a_parser_that_loads_entities(self):
        file = self.write("in.xml", f'<!DOCTYPE a [<!ENTITY e SYSTEM "{self.trap}">]><a>&e;</a>')
        for command in [["xmllint", "--noent", file], ["onsgmls", file]]:
            with self.assertRaises(subprocess.TimeoutExpired):
                subprocess.run(command, capture_output=True, timeout=0.5, check=False)

    def test_nothing_outside_the_document_is_opened(self):
        body = "<strucnm><objnm><obnc>{}</obnc></objnm></strucnm>"
        for name, start in [("in.xml", '<?xml version="1.0"?>'), ("in.sgml", "")]:
            for identifier in [self.trap, f"file://{self.trap}", "trap"]:
                doctype = f'{start}<!DOCTYPE strucnm SYSTEM "{identifier}"'
                self.assertIn('["A"]', self.convert(name, f"{doctype}>{body.format('A')}", 0).out)
                for subset in [
                    '<!ENTITY e SYSTEM "{}">',
                    '<!ENTITY % e SYSTEM "{}">%e;',
                    '<!ENTITY % names SYSTEM "{}">',
                ]:
                    text = f"{doctype} [{subset.format(identifier)}]>{body.format('&e;')}"
                    self.assertIn(
                        "is external, and fontwire never loads one; put its text in the document",
                        self.convert(name, text, 1).err,
                    )

    def test_xinclude_is_not_followed(self):
        text = f'<strucnm><include xmlns="http://www.w3.org/2001/XInclude" href="{self.trap}"/></strucnm>'
        self.assertIn("<include>", self.convert("in.xml", text, 1).err)


if __name__ == "__main__":
    unittest.main()
