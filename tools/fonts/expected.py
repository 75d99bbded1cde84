"""What other programs read in a face. Lengths are in the font's own units."""

import gzip
import re
import subprocess
from pathlib import Path
from typing import Any

from faces import BLANK, SFNT, TYPE_1, Box, Face, Facts, instances_of
from fontTools import t1Lib  # type: ignore[import]
from fontTools.pens.boundsPen import BoundsPen  # type: ignore[import]
from fontTools.ttLib import TTFont  # type: ignore[import]

# docs/font-import.md has these steps.
WEIGHTS = {
    100: "ultra-light",
    200: "extra-light",
    300: "light",
    350: "semi-light",
    400: "medium",
    500: "medium",
    600: "semi-bold",
    700: "bold",
    800: "extra-bold",
    900: "ultra-bold",
}
WIDTHS = {
    50: "ultra-condensed",
    62.5: "extra-condensed",
    75: "condensed",
    87.5: "semi-condensed",
    100: "medium",
    112.5: "semi-expanded",
    125: "expanded",
    150: "extra-expanded",
    200: "ultra-expanded",
}


def nearest(steps: dict[Any, str], value: float) -> str:
    return steps[min(steps, key=lambda step: (abs(step - value), -step))]


def drawn(glyphs: Any, name: str) -> tuple[float, Box]:
    pen = BoundsPen(glyphs)
    glyph = glyphs[name]
    glyph.draw(pen)
    box = pen.bounds or BLANK
    return glyph.width, BLANK if box[:2] == box[2:] else box


def single_changes(font: TTFont) -> set[tuple[int | str, float]]:
    found: set[tuple[int | str, float]] = set()
    lookups = font["GPOS"].table.LookupList if "GPOS" in font else None
    for lookup in lookups.Lookup if lookups else []:
        for table in (getattr(each, "ExtSubTable", each) for each in lookup.SubTable):
            if table.LookupType != 1:
                continue
            for place, name in enumerate(table.Coverage.glyphs):
                value = table.Value if table.Format == 1 else table.Value[place]
                found.add((font.getGlyphID(name), getattr(value, "XAdvance", 0)))
    return found


# The faces of a collection share their outlines, which fontTools takes a minute to draw.
last_drawn: dict[object, dict[int | str, tuple[float, Box]]] = {}


def of_sfnt(face: Face, step: int) -> Facts:
    font = TTFont(face.file, fontNumber=face.index, lazy=True)
    place = (
        {axis.axisTag: axis.defaultValue for axis in font["fvar"].axes} if "fvar" in font else {}
    )
    place |= instances_of(font).get(face.instance, {})
    glyphs = font.getGlyphSet(location=place if face.instance else None)
    names = font.getGlyphOrder()
    tables = [font.reader.tables.get(tag) for tag in ("CFF ", "glyf", "hmtx")]
    source = (face.file, face.instance, *(table and table.offset for table in tables))
    if source not in last_drawn:
        last_drawn.clear()
        last_drawn[source] = {i: drawn(glyphs, names[i]) for i in range(0, len(names), step)}
    os2 = font["OS/2"]
    angle = round(place.get("slnt", font["post"].italicAngle), 2)
    return Facts(
        last_drawn[source],
        {
            "weight": nearest(WEIGHTS, place.get("wght", os2.usWeightClass)),
            "width": nearest(WIDTHS, place.get("wdth", list(WIDTHS)[os2.usWidthClass - 1])),
            "posture_angle": 90 + angle,
            "slanted": angle != 0 or os2.fsSelection & 0x201 != 0,
            "family": font["name"].getBestFamilyName(),
            "units_per_em": font["head"].unitsPerEm,
            "glyphs": len(names),
        },
        sum(len(table.uvsDict) for table in font["cmap"].tables if table.format == 14),
        single_changes(font),
    )


def of_type_1(face: Face, step: int) -> Facts:
    packed = face.file.read_bytes().startswith(b"\x80")
    font = t1Lib.T1Font(face.file, encoding="latin-1", kind="PFB" if packed else "OTHER")
    glyphs = font.getGlyphSet()
    return Facts(
        {name: drawn(glyphs, name) for name in sorted(glyphs)[::step]},
        {"posture_angle": 90 + font["FontInfo"]["ItalicAngle"], "glyphs": len(glyphs)},
    )


def of_afm(file: Path) -> Facts:
    """Neither fontTools nor matplotlib reads all of Debian's AFM files, so this is by pattern."""
    facts = Facts()
    pattern = r"WX\s+(\S+)\s*;\s*N\s+(\S+)\s*;\s*B\s+(\S+)\s+(\S+)\s+(\S+)\s+([^\s;]+)"
    for width, name, *edges in re.findall(pattern, file.read_text("latin-1")):
        left, bottom, right, top = map(float, edges)
        blank = (left, bottom) == (right, top)
        facts.glyphs[name] = float(width), BLANK if blank else (left, bottom, right, top)
    return facts


def ink(rows: list[str], left: int, bottom: int) -> Box:
    """Of hexadecimal rows, from the top."""
    dots = [(y, f"{int(row, 16):0{4 * len(row)}b}") for y, row in enumerate(reversed(rows))]
    dots = [(y, row) for y, row in dots if "1" in row]
    if not dots:
        return BLANK
    return (
        left + min(row.index("1") for _, row in dots),
        bottom + dots[0][0],
        left + max(row.rindex("1") for _, row in dots) + 1,
        bottom + dots[-1][0] + 1,
    )


def of_pcf(packed: bytes) -> Facts:
    bdf = subprocess.run(["pcf2bdf"], input=packed, capture_output=True, check=True).stdout
    text = bdf.decode("latin-1")
    size = re.search(r"^SIZE \S+ (\d+) (\d+)", text, re.M)
    aspect = int(size[2]) / int(size[1]) if size and int(size[1]) else 1
    facts = Facts()
    pattern = r"^ENCODING (\d+)$.*?DWIDTH (\S+).*?BBX \S+ \S+ (\S+) (\S+).*?BITMAP(.*?)ENDCHAR"
    for code, width, x, y, rows in re.findall(pattern, text, re.S | re.M):
        left, bottom, right, top = ink(rows.split(), int(x), int(y))
        facts.glyphs[int(code)] = int(width) * aspect, (left * aspect, bottom, right * aspect, top)
    return facts


def of_hex(file: Path, step: int) -> Facts:
    facts = Facts()
    for line in file.read_text().split()[::step]:
        code, digits = line.split(":")
        size = len(digits) // 16
        rows = [digits[i : i + size] for i in range(0, len(digits), size)]
        facts.glyphs[int(code, 16)] = 4 * size, ink(rows, 0, -2)
    return facts


def expected(face: Face, step: int) -> Facts:
    if face.is_a(SFNT):
        return of_sfnt(face, step)
    if face.is_a(TYPE_1):
        return of_type_1(face, step)
    if face.file.suffix == ".afm":
        return of_afm(face.file)
    if face.file.suffix == ".hex":
        return of_hex(face.file, step)
    return of_pcf(gzip.decompress(face.file.read_bytes()))
