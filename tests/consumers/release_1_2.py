"""A program written against the Python package of release 1.2. It must pass, unchanged, in every
later release. Its argument is tests/data/release-1.2, whose font.ber is tests/data/small.afm."""

import pickle
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

import fontwire

DATA = Path(sys.argv[1])


def loading() -> fontwire.Font:
    font = fontwire.load(DATA / "font.ber", max_memory=1 << 20, max_depth=40, max_element=1000)
    about: fontwire.Description = font.description
    assert (about.typeface, about.family, about.weight) == ("Small Bold Oblique", "Small", "bold")
    assert (about.cap_height, about.x_height, about.units_per_em) == (0.7, 0.48, 1000)
    assert about.posture and about.posture_angle and about.width and about.copyright
    assert font.name.endswith("Small-BoldOblique") and font.modes == ["LEFT-TO-RIGHT"]
    assert font.notes == [] and pickle.loads(pickle.dumps(font)).name == font.name
    spacing: fontwire.LineSpacing | None = font.line_spacing(mode="LEFT-TO-RIGHT")
    assert spacing and spacing.ascent > spacing.descent > spacing.gap == 0

    light = fontwire.load(font.to_bytes(), format="ber", settings={"weight": "light"})
    assert light.description.weight == "light"
    fontwire.load(DATA / "font.ber", face=0, instance="", language="", features="", variations="")
    heights = (DATA / "cell.csv").read_text()
    assert fontwire.load(DATA / "cell.dots", format="dots", cell=(4, 4), heights=heights).modes
    return font


def measuring(font: fontwire.Font) -> None:
    line: fontwire.Line = font.measure("AV")
    assert (line.width, line.exact, line.fraction) == (1.287, True, Fraction(1287, 1000))
    glyph: fontwire.Glyph = line.glyphs[1]
    assert (glyph.name, glyph.x, glyph.y, glyph.cluster, glyph.font) == ("V", 0.587, 0, 1, 0)
    assert glyph.scale_x == glyph.scale_y == 1
    assert font.measure("AVfi", adjust=False, ligatures=False).width == 2.033
    assert font.measure("AV", mode="LEFT-TO-RIGHT", adjustments=["KERN"], size="10pt").exact
    assert font.measure("A A", fit=3, nearest=True, script="").width == 3

    doubt: fontwire.Note = font.measure("A?", skip_missing=True).doubts[0]
    assert (doubt.code, doubt.offset, doubt.path, doubt.line) == ("missing_glyph", 1, "", None)
    assert doubt.message in str(doubt)
    other: fontwire.Metrics = fontwire.load(DATA / "cell.bdf")
    widths: fontwire.Widths = font.widths(["AB", "?"], fallback=[other], skip_missing=True)
    assert (widths, widths.exact, widths.inexact) == ([1.722, 0], False, [1])


def refusing(font: fontwire.Font) -> None:
    try:
        font.widths(["A", "V?"])
    except fontwire.Error as error:
        assert (error.kind, error.code, error.path) == ("not_found", "missing_glyph", "[1]")
        assert (error.offset, error.line) == (1, None) and error.message in str(error)
    else:
        raise AssertionError("a character that the font lacks was measured")

    assert font.check() and font.check().conforms
    padded_weight = bytes.fromhex("3006 A204 8B02 0007")
    report: fontwire.Report = fontwire.check(padded_weight, type="reference", max_depth=40)
    found: fontwire.Finding = report.findings[0]
    assert found.severity == "warning" and found.rule and found.message and found.count == 1
    assert isinstance(found.clause + found.path, str) and found.offset == 4 and found.line is None
    assert report.notes == []


def cutting_and_matching(font: fontwire.Font) -> None:
    page = font.subset(
        "A?", glyphs=["V"], modes=font.modes, skip_missing=True, lossy=True, widths_only=True
    )
    with tempfile.TemporaryDirectory() as folder:
        page.save(Path(folder, "page.json"), lossy=False, compact=True)
        assert fontwire.load(Path(folder, "page.json")).measure("AV").width == 1.287
    assert page.to_bytes("xml", lossy=True).startswith(b"<?xml")

    candidates = [DATA / "cell.bdf", DATA / "font.ber"]
    best: fontwire.Match = fontwire.match({"family": "Oak"}, candidates, alike=[["Oak", "Small"]])[
        0
    ]
    assert (best.source, best.face, best.instance, best.exact) == (candidates[1], 0, "", False)
    difference: fontwire.Difference = best.differences[0]
    assert "fontfamily" in difference.path and "Oak" in difference.wanted
    assert "Small" in difference.found and best.line_ratio is None
    assert fontwire.match(font, [font])[0].exact


def going_on_with_a_recorded_session(font: fontwire.Font) -> None:
    receiver = fontwire.Receiver(max_memory=1 << 20)
    receiver.feed((DATA / "session.ber").read_bytes())
    receiver.finish()
    assert receiver.measure("AV").width == 1.287 and receiver.missing("?Af") == "f"

    loaded = fontwire.Receiver()
    loaded.feed((DATA / "saved.ber").read_bytes())
    recorded = (DATA / "statement.ber").read_bytes()
    for held, statement in (receiver, receiver.statement()), (loaded, recorded):
        sender = fontwire.Sender(font, modes=[], widths_only=True, statement=statement)
        held.feed(sender.message_for("fi"))
        line = fontwire.load(held.to_bytes()).measure("AVfi")
        assert (line.width, line.exact) == (1.843, True)


assert fontwire.__version__
FONT = loading()
measuring(FONT)
refusing(FONT)
cutting_and_matching(FONT)
going_on_with_a_recorded_session(FONT)
