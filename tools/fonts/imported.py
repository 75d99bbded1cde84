"""What fontwire reads in a face, and what other programs read in what it writes."""

import json
import os
import re
import subprocess
from pathlib import Path
from typing import Any

from expected import of_pcf
from faces import BITMAP, SFNT, Face, Facts
from fontTools import afmLib  # type: ignore[import]
from matplotlib._afm import AFM  # type: ignore[import]

BUILD = Path(os.environ.get("FONTWIRE_BUILD", Path(__file__).resolve().parents[2] / "build"))
ISO = "iso-standard-9541-"


def run(*command: object) -> bytes:
    return subprocess.run(list(map(str, command)), capture_output=True, check=True).stdout


def fontwire(*arguments: object) -> bytes:
    return run(BUILD / "fontwire", *arguments)


def key_of(face: Face, place: int, glyph: Any) -> int | str:
    if face.is_a(SFNT):
        return place
    if face.is_a(BITMAP):
        for each in glyph["glyph-properties"].get("non-iso-properties", []):
            if each["property-name"]["name-value"]["object-name"] == ["Code"]:
                return int(each["property-value"]["value"]["cardinal"])
    escaped = glyph[ISO + "gname"]["prefix-index"] == 2
    name: str = glyph[ISO + "gname"]["name-value"]["object-name"][0]
    return re.sub("-(..)", lambda found: chr(int(found[1], 16)), name) if escaped else name


def imported(face: Face, resource: Path) -> Facts:
    """Leaves the resource in that file. Raises unless it conforms."""
    fontwire("convert", face.file, resource, *face.options())
    fontwire("check", resource)
    facts = Facts(style=json.loads(fontwire("info", resource, "--json")))
    facts.style["slanted"] = facts.style["posture"] != "upright"
    em = facts.style["units_per_em"]

    def units(length: Any) -> float:
        return float(length["numerator"] * em / length.get("denominator", em))

    font = json.loads(fontwire("convert", resource, "-", "--to", "json"))["Font-Resource"]
    mode = font[ISO + "wrmodes"][ISO + "wrmode"][0]["wrmode-properties"]
    for place, glyph in enumerate(mode[ISO + "glyphmetrics"][ISO + "gmetric"]):
        fields = glyph["glyph-properties"]
        left, bottom, right, top = map(units, fields[ISO + "ext"].values())
        facts.glyphs[key_of(face, place, glyph)] = units(fields[ISO + "ex"]), (
            left,
            bottom,
            right,
            top,
        )
    return facts


def afm_faults(resource: Path, ours: Facts) -> list[str]:
    """Names may change on the way, so the widths are compared as a whole."""
    file = resource.with_suffix(".afm")
    fontwire("convert", resource, file, "--lossy")
    scale = 1000 / int(str(ours.style["units_per_em"]))
    exact = sorted(advance * scale for advance, _ in ours.glyphs.values())
    with file.open("rb") as stream:
        plotted = AFM(stream)
    widths = {"matplotlib": [each.width for each in plotted._metrics_by_name.values()]}
    # fontTools takes only whole numbers.
    if not re.search(r"^(C|KPX|CC) .* -?\d+\.\d", file.read_text("latin-1"), re.M):
        tools = afmLib.AFM(file)
        widths["fontTools"] = [tools[name][1] for name in tools.chars()]
        if {pair: tools[pair] for pair in tools.kernpairs()} != plotted._kern:
            return ["fontTools and matplotlib read other pairs in our AFM"]
    return [
        f"{reader} reads other widths in our AFM"
        for reader, found in widths.items()
        if len(found) != len(exact)
        or any(abs(a - b) > 0.5001 for a, b in zip(sorted(found), exact))
    ]


def by_way_of_bdftopcf(resource: Path) -> Facts:
    file = resource.with_suffix(".bdf")
    fontwire("convert", resource, file)
    return of_pcf(run("bdftopcf", file))
