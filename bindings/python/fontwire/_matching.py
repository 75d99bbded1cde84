"""Choosing the font that should stand in for one that is wanted."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import starmap
from pathlib import Path

from . import _native as native
from ._fonts import Font
from ._options import Source
from ._results import Description, Error, Note, naming

_EMPTY_REFERENCE = b"\x30\x00"
_Compared = tuple[Font | Source, native.MatchedFace]


@dataclass(slots=True)
class Difference:
    """Something that was wanted, and what the candidate has in its place."""

    path: str
    wanted: str
    found: str


@dataclass(slots=True)
class Match:
    """A candidate. Unless `source` is a Font, load() opens it with `face` and `instance`.

    `line_ratio` is the length of typical text in it, over that with the wanted widths, if known.
    """

    source: Font | Source
    face: int
    instance: str
    differences: list[Difference]
    line_ratio: float | None

    @property
    def exact(self) -> bool:
        return not self.differences


def match(
    wanted: Mapping[str, str] | Font | Source,
    candidates: Iterable[Font | Source],
    *,
    alike: Iterable[Iterable[str]] = (),
) -> list[Match]:
    """Ranks fonts, files and the files in folders, with the best substitute first.

    `wanted` is a dict such as {"family": "Arial", "weight": "bold"}, a font, or a font reference.
    Each item of `alike` lists families that may stand in for each other.
    """
    if isinstance(candidates, str | bytes | os.PathLike | Font):
        raise TypeError(f"the candidates must be a list, not {type(candidates).__name__}")
    reference = _reference(wanted, alike)
    found = [each for candidate in candidates for each in _compare(reference, candidate)]
    # Between equal fonts the file's name decides, and not the order of the candidates.
    found.sort(key=lambda each: os.fspath(each[0]) if isinstance(each[0], str | Path) else "")
    found.sort(key=lambda each: each[1])
    return [_match(*each) for each in found]


def _reference(
    wanted: Mapping[str, str] | Font | Source, alike: Iterable[Iterable[str]]
) -> native.Wanted:
    if isinstance(wanted, Font):
        reference = native.Wanted.like_font(wanted._native)
    elif isinstance(wanted, Mapping):
        reference = native.Wanted.from_source(
            _EMPTY_REFERENCE, {"format": "ber", "settings": wanted}, True
        )
    elif isinstance(wanted, Description):
        raise TypeError("give the Font itself, or a dict such as {'family': 'Arial'}")
    else:
        with naming(wanted):
            reference = native.Wanted.from_source(wanted, {}, False)
    lists = [each if isinstance(each, str) else list(each) for each in alike]
    for families in lists * len(lists):  # One list may make an earlier one apply.
        reference.add_alike(families)
    return reference


def _compare(wanted: native.Wanted, candidate: Font | Source) -> Iterator[_Compared]:
    if isinstance(candidate, Font):
        yield candidate, wanted.compare_font(candidate._native)
    elif isinstance(candidate, str | os.PathLike) and os.path.isdir(candidate):
        yield from _compare_folder(wanted, candidate)
    else:
        with naming(candidate):
            yield from _compare_source(wanted, candidate, is_named=True)


def _compare_folder(wanted: native.Wanted, top: str | os.PathLike[str]) -> Iterator[_Compared]:
    for folder, _, names in os.walk(top, onerror=lambda error: warnings.warn(f"skipped: {error}")):
        for file in filter(Path.is_file, (Path(folder, name) for name in names)):
            try:
                yield from _compare_source(wanted, file, is_named=False)
            except Error as error:
                warnings.warn(f"{str(file)!r}: skipped: {error}")


def _compare_source(wanted: native.Wanted, source: Source, is_named: bool) -> list[_Compared]:
    faces, notes = wanted.compare_source(source, is_named)
    name = repr(os.fspath(source)) if isinstance(source, str | os.PathLike) else "a candidate"
    for note in starmap(Note, notes):
        warnings.warn(f"{name}: {note}")
    return [(source, face) for face in faces]


def _match(source: Font | Source, found: native.MatchedFace) -> Match:
    face, instance, differences, line_ratio = found.fields()
    return Match(source, face, instance, list(starmap(Difference, differences)), line_ratio)
