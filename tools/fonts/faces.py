"""The faces in a Debian package, and what is compared of each."""

import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

from fontTools.ttLib import TTFont  # type: ignore[import]

SFNT = (".ttf", ".otf", ".ttc")
TYPE_1 = (".pfb", ".t1")
BITMAP = (".pcf.gz", ".hex")
# OpenType without outlines is refused.
ONLY_BITMAPS = ("unifont_sample.ttf",)

Box = tuple[float, float, float, float]
BLANK: Box = (0, 0, 0, 0)


@dataclass(frozen=True)
class Face:
    file: Path
    index: int = 0
    instance: str = ""

    def is_a(self, endings: tuple[str, ...]) -> bool:
        return self.file.name.endswith(endings)

    def options(self) -> list[str]:
        return [
            "--face",
            str(self.index),
            *(["--instance", self.instance] if self.instance else []),
        ]

    def __str__(self) -> str:
        return " ".join([str(self.file), *self.options()])


@dataclass
class Facts:
    """Glyphs go by their place in an OpenType font, by code in a bitmap font, and else by name."""

    glyphs: dict[int | str, tuple[float, Box]] = field(default_factory=dict)
    style: dict[str, object] = field(default_factory=dict)
    # An import may add a glyph for each variation selector that has none.
    selectors: int = 0
    # What a lookup adds to a glyph's advance, wherever it stands. An import may fold that in.
    changes: set[tuple[int | str, float]] = field(default_factory=set)


def instances_of(font: TTFont) -> dict[str, dict[str, float]]:
    named = font["fvar"].instances if "fvar" in font else []
    return {font["name"].getDebugName(each.subfamilyNameID): each.coordinates for each in named}


def faces_in(package: str) -> Iterator[Face]:
    listing = subprocess.run(["dpkg", "-L", package], capture_output=True, text=True, check=True)
    for name in sorted(listing.stdout.splitlines()):
        file = Path(name)
        if file.name in ONLY_BITMAPS:
            continue
        if name.endswith(".ttc"):
            with file.open("rb") as collection:
                count = int.from_bytes(collection.read(12)[8:], "big")
            yield from (Face(file, index) for index in range(count))
        elif name.endswith((*SFNT, *TYPE_1, *BITMAP, ".afm")):
            yield Face(file)
        if name.endswith((".ttf", ".otf")):
            with TTFont(file, lazy=True) as font:
                yield from (Face(file, 0, instance) for instance in instances_of(font))
