"""`match` among real fonts and among fonts made with fontTools, and against fc-match."""

import json
import os
import shlex
import unittest
from pathlib import Path

from fontTools.ttLib import TTCollection
from outline_support import FONTS, NOTO, small_font
from support import NIMBUS, ROOT, URW, CommandTest

DEJAVU = FONTS / "truetype/dejavu"
LIBERATION = FONTS / "truetype/liberation2"
INTER = FONTS / "truetype/inter-vf/Inter-roman.var.ttf"
# The files of fonts-dejavu-core by name, since fonts-dejavu-extra may be in the same folder.
CANDIDATES = [
    *(
        DEJAVU / f"DejaVu{family}{style}.ttf"
        for family in ("Sans", "Serif", "SansMono")
        for style in ("", "-Bold")
    ),
    *LIBERATION.glob("*.ttf"),
    *(FONTS / "opentype/urw-base35").glob("*.otf"),
    *(FONTS / "truetype/crosextra").glob("*.ttf"),
    Path("/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf"),
]
MEDIUM, BOLD, UPRIGHT, ITALIC = 5, 7, 1, 4
STYLES = {
    "": {"weight": MEDIUM, "posture": UPRIGHT},
    ":bold": {"weight": BOLD, "posture": UPRIGHT},
    ":italic": {"weight": MEDIUM, "posture": ITALIC},
    ":bold:italic": {"weight": BOLD, "posture": ITALIC},
}
FAMILIES = (
    "Arial, Helvetica, Arial Narrow, Calibri, Verdana, Tahoma, Segoe UI, ITC Avant Garde Gothic, "
    "Times New Roman, Times, Cambria, Georgia, Palatino, ITC Bookman, New Century Schoolbook, "
    "Garamond, Courier New, Courier, Consolas, Symbol"
).split(", ")
# Where we choose otherwise, with the start of the file's name. docs/choosing.md has the cause.
DIFFERENT = {
    family + style: ours
    for family, ours in {
        "Verdana": "LiberationSans",
        "Tahoma": "LiberationSans",
        "Segoe UI": "LiberationSans",
        "Georgia": "LiberationSerif",
        "Garamond": "LiberationSerif",
        "Consolas": "LiberationMono",
    }.items()
    for style in (":italic", ":bold:italic")
}


class ChoosingTest(CommandTest):
    def want(self, family=None, **codes):
        fields = codes | ({"fontfamily": {"text": family}} if family else {})
        description = {f"iso-standard-9541-{key}": value for key, value in fields.items()}
        reference = {"Font-Attribute-Set": {"iso-standard-9541-fontdescription": description}}
        return self.write("wanted.json", json.dumps(reference))

    def ranking(self, wanted, *candidates):
        return json.loads(self.fontwire("match", wanted, *candidates, "--json").out)["matches"]

    def best(self, wanted, *candidates):
        return Path(self.ranking(wanted, *candidates)[0]["file"]).name

    def font(self, family, style="Regular", weight=400, fixed=False, **names):
        font = small_font(more={ord("0"): "zero"})
        name = f"{family}-{style}".replace(" ", "")
        names = {"familyName": family, "styleName": style, "psName": name} | names
        font.setupNameTable(names, mac=False)
        font.setupOS2(usWeightClass=weight)
        if fixed:
            font.setupHorizontalMetrics(
                {glyph: (600, 20) for glyph in font.font.getGlyphOrder()} | {"A.alt": (0, 20)}
            )
        font.save(self.tmp / f"{name}.ttf")
        return f"{name}.ttf"


class AgainstFontconfig(ChoosingTest):
    def test_twenty_families_in_four_styles(self):
        (self.tmp / "fonts").mkdir()
        for file in CANDIDATES:
            (self.tmp / "fonts" / file.name).symlink_to(file)
        rules = ("30-metric-aliases", "45-generic", "45-latin", "49-sansserif", "60-latin")
        folder = Path("/usr/share/fontconfig/conf.avail")
        files = [folder / f"{name}.conf" for name in rules]
        # These come with fonts-urw-base35, and say which PostScript font each of its fonts is for.
        files[1:1] = sorted(f for f in folder.glob("urw-*.conf") if "fallback" not in f.name)
        includes = [f"<include>{file}</include>" for file in files]
        configuration = self.write(
            "fonts.conf",
            f"<fontconfig><dir>{self.tmp}/fonts</dir><cachedir>{self.tmp}/cache</cachedir>"
            f"{''.join(includes)}</fontconfig>",
        )
        environment = os.environ | {"FONTCONFIG_FILE": str(configuration), "LC_ALL": "C.UTF-8"}
        manual = (ROOT / "docs/choosing.md").read_text().partition("## Beside fontconfig")[2]
        differences = {}
        for family in FAMILIES:
            for style, codes in STYLES.items():
                pattern = family + style
                theirs = self.run_here("fc-match", "-f%{file|basename}", pattern, env=environment)
                ours = self.best(self.want(family, **codes), "fonts")
                if ours != theirs:
                    differences[pattern] = ours.partition("-")[0]
        self.assertEqual(differences, DIFFERENT)
        for pattern in DIFFERENT:
            self.assertIn(pattern.partition(":")[0], manual)


class Families(ChoosingTest):
    def test_the_order_of_the_files_never_decides(self):
        files = sorted([*CANDIDATES, *URW.glob("Nimbus*-Regular.afm")])
        for wanted in ({"family": "Unheard Of"}, {"weight": BOLD}, {"family": "Helvetica"}):
            reference = self.want(**wanted)
            self.assertEqual(self.ranking(reference, *files), self.ranking(reference, *files[::-1]))

    def test_symbols_come_after_all_text_fonts(self):
        names = [Path(m["file"]).stem for m in self.ranking(self.want("Unheard Of"), *CANDIDATES)]
        self.assertEqual(set(names[-3:]), {"D050000L", "StandardSymbolsPS", "latinmodern-math"})
        self.assertEqual(names[0], "DejaVuSans")
        self.assertEqual(self.best(self.want("Cambria Math"), *CANDIDATES), "latinmodern-math.otf")

    def test_widths_tell_a_fixed_pitch_in_every_format(self):
        fixed, other = self.font("Cedar", fixed=True), self.font("Alder")
        for extension in ("ber", "json", "afm"):
            files = [f"{name}.{extension}" for name in (fixed, other)]
            for name, converted in zip((fixed, other), files):
                self.fontwire("convert", name, converted, "--lossy")
            for pair in (files, [fixed, other]):
                self.assertEqual(self.best(self.want("Courier"), *pair), pair[0])
                self.assertEqual(self.best(self.want("Georgia"), *pair), pair[1])

    def test_a_font_without_an_alphabet_is_not_offered_for_text(self):
        devanagari = small_font()
        devanagari.setupCharacterMap({0x915: "A"})
        devanagari.setupNameTable({"familyName": "Acacia Sans", "styleName": "Regular"})
        devanagari.save(self.tmp / "acacia.ttf")
        self.fontwire("convert", "acacia.ttf", "acacia.ber")
        text = self.font("Yew Serif", "Bold", 700)
        self.assertEqual(self.best(self.want("Arial"), "acacia.ttf", "acacia.ber", text), text)

    def test_a_caller_adds_families(self):
        files = [*CANDIDATES, self.font("Hind")]
        alike = ["--alike", "Optima, Lato", "--alike", "Corporate, Hind"]
        self.assertEqual(self.best(self.want("Corporate"), *files, *alike), "Hind-Regular.ttf")
        self.assertEqual(self.best(self.want("Other"), *files, *alike), "DejaVuSans.ttf")
        self.assertEqual(
            self.best(self.want("MS Gothic"), *files, "--alike=MS Gothic,monospace"),
            "DejaVuSansMono.ttf",
        )
        chain = ["--alike=Oak,Hind", "--alike=Corporate,Oak"]
        self.assertEqual(self.best(self.want("Corporate"), *files, *chain), "Hind-Regular.ttf")
        for wrong in ("Hind", "Hind,,Lato"):
            self.fontwire("match", self.want("Hind"), NIMBUS, "--alike", wrong, code=2)

    def test_postscript_names(self):
        for name, ours in {
            "Helvetica-Narrow-Bold": "NimbusSansNarrow-Bold",
            "AvantGarde-Demi": "URWGothic-Demi",
            "Bookman-LightItalic": "URWBookman-LightItalic",
            "NewCenturySchlbk-Roman": "C059-Roman",
            "ZapfChancery-MediumItalic": "Z003-MediumItalic",
            "ZapfDingbats": "D050000L",
        }.items():
            afm = f"StartFontMetrics 4.1\nFontName {name}\nC 65 ; WX 1 ; N A ;\nEndFontMetrics\n"
            whole = json.loads(
                self.fontwire("reference", self.write("a.afm", afm), "-", "--to=json").out
            )
            del whole["Font-Attribute-Set"]["iso-standard-9541-fontdescription"]
            wanted = self.write("wanted.json", json.dumps(whole))
            self.assertEqual(self.best(wanted, *CANDIDATES), f"{ours}.otf")

    def test_a_family_has_several_names_also_after_conversion(self):
        family = {"en": "Birch", "ja": "樺", "fr": "Bouleau \u00e9t\u00e9"}
        font = self.font("Birch Light", weight=300, typographicFamily=family)
        self.fontwire("convert", font, "birch.ber")
        for name in ("birch", "BIRCH LIGHT", "樺", "Bouleau E\u0301te\u0301"):
            found = self.ranking(self.want(name), font, "birch.ber", "--exact")
            self.assertEqual(len(found), 2, name)
        self.fontwire("match", self.want("Birch Bold"), font, "--exact", code=1)

    def test_a_part_without_the_other_names_merges_with_one_that_has_them(self):
        font = self.font("Birch Light", typographicFamily="Birch")
        self.fontwire("subset", font, "new.ber", "--text=A")
        font = self.font("Birch", psName="BirchLight-Regular")
        self.fontwire("subset", font, "old.ber", "--text=B")
        self.assertIn("OtherFamilies", self.fontwire("diff", "old.ber", "new.ber", code=1).out)
        self.fontwire("merge", "both.ber", "old.ber", "new.ber")
        self.fontwire("measure", "both.ber", "A")

    def test_every_width_of_a_font_gives_the_ratio_of_english_text(self):
        text = Path("/usr/share/common-licenses/GPL-3").read_text()
        text = " ".join(text.split())[:20000]
        fonts = NIMBUS, URW / "NimbusMonoPS-Regular.afm"
        plain = ["--json", "--adjust=none", "--no-ligatures"]
        lines = [json.loads(self.fontwire("measure", f, text, *plain).out) for f in fonts]
        self.fontwire("convert", NIMBUS, "all.ber")
        ratio = self.ranking("all.ber", fonts[1])[0]["line_ratio"]
        self.assertAlmostEqual(
            ratio, lines[1]["advance"]["x"] / lines[0]["advance"]["x"], delta=0.03
        )


class Faces(ChoosingTest):
    def opened(self, wanted, file):
        """The summary of the best font, opened with the options that `match` prints."""
        line = self.fontwire("match", wanted, file, "--exact").out.splitlines()[0]
        options = shlex.split(line.partition(": exact")[2].removeprefix(", with"))
        return json.loads(self.fontwire("info", file, "--json", *options).out)

    def test_every_face_of_a_collection(self):
        for family in ("Noto Sans CJK JP", "Noto Sans CJK SC", "Noto Sans Mono CJK HK"):
            self.assertEqual(self.opened(self.want(family), NOTO)["family"], family)
        self.assertEqual(sorted(m["face"] for m in self.ranking(NIMBUS, NOTO)), list(range(10)))

    def test_every_named_instance(self):
        for code, weight in (1, "ultra-light"), (6, "semi-bold"), (BOLD, "bold"):
            self.assertEqual(self.opened(self.want("Inter", weight=code), INTER)["weight"], weight)
        self.assertEqual(self.opened(self.want("Inter Light"), INTER)["weight"], "light")
        found = self.ranking(self.want("Inter"), INTER)
        self.assertEqual([m["instance"] for m in found[:2]], ["", "Medium"])
        self.assertEqual(len(found), 9)

    def test_a_reference_that_needs_the_whole_font_finds_its_instance(self):
        font = small_font(variable=True)
        font.save(self.tmp / "font.ttf")
        self.fontwire("convert", "font.ttf", "bold.ber", "--instance=Bold")
        found = self.ranking("bold.ber", "font.ttf")
        self.assertEqual(
            [(m["instance"], m["exact"]) for m in found], [("Bold", True), ("", False)]
        )

    def test_a_damaged_face_costs_only_itself(self):
        collection = TTCollection()
        collection.fonts = [small_font().font for _ in range(3)]
        collection.save(self.tmp / "three.ttc")
        data = bytearray((self.tmp / "three.ttc").read_bytes())
        data[16:20] = b"\xff" * 4
        done = self.fontwire("match", self.want("Small"), self.write("three.ttc", data))
        self.assertEqual(done.out.count("exact"), 2)
        self.assertIn("skipped face 1", done.err)

    def test_a_file_with_endless_faces_is_refused(self):
        collection = TTCollection()
        collection.fonts = [small_font().font]
        collection.save(self.tmp / "one.ttc")
        data = (self.tmp / "one.ttc").read_bytes()
        # The tables stay where they are, behind a new header that has its own copy of the directory.
        start, tables = 12 + 4 * 1025, data[16:]
        directory = bytearray(tables[: 12 + 16 * int.from_bytes(tables[4:6], "big")])
        for at in range(20, len(directory), 16):
            offset = int.from_bytes(directory[at : at + 4], "big") + start - 16
            directory[at : at + 4] = offset.to_bytes(4, "big")
        header = data[:8] + (1025).to_bytes(4, "big") + start.to_bytes(4, "big") * 1025
        file = self.write("many.ttc", header + directory + tables[len(directory) :] + bytes(40000))
        self.assertIn("1,024", self.fontwire("match", self.want("Small"), file, code=1).err)


if __name__ == "__main__":
    unittest.main()
