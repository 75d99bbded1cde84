"""Loading a font, and what can be done with one."""

import warnings
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import starmap
from os import PathLike
from typing import Any, Literal, Unpack

from . import _native as native
from ._options import MeasureOptions, ReadOptions, Source, SubsetOptions, WriteOptions
from ._results import Description, Finding, Glyph, Line, LineSpacing, Note, Report, Widths, naming

_Rows = list[tuple[Any, ...]]


class Metrics:
    """What a Font and a Receiver both answer. Any number of threads may use one."""

    _native: native.Measurer

    def measure(self, text: str, **options: Unpack[MeasureOptions]) -> Line:
        """Sets one line, with ligatures and kerning. A character that is lacking is an Error."""
        width, exact, glyphs, doubts, fraction = self._native.measure(text, options)
        return Line(width, exact, list(starmap(Glyph, glyphs)), _notes(doubts), fraction)

    def widths(self, texts: Iterable[str], **options: Unpack[MeasureOptions]) -> Widths:
        """The widths that measure() gives, but far sooner. An Error's path is the text's index."""
        return Widths(*self._native.widths(texts, options))

    def line_spacing(self, mode: str = "") -> LineSpacing | None:
        """The spacing of that writing mode, or of the nominal one. None if the font states none."""
        lengths = self._native.line_spacing(mode)
        return LineSpacing(*lengths) if lengths else None

    @property
    def modes(self) -> list[str]:
        """The names of the writing modes."""
        return self._native.modes()

    @property
    def description(self) -> Description:
        return Description(*self._native.description())


class Font(Metrics):
    """A font that load() or subset() has made. It never changes.

    `notes` say what was odd in its source, or was left out.
    """

    _native: native.Font

    def __init__(self, held: native.Font, notes: _Rows) -> None:
        self._native = held
        self.notes = _notes(notes)

    @cached_property
    def name(self) -> str:
        """The font's structured name, as "owner//object"."""
        return self._native.name()

    def check(self) -> Report:
        """Holds the font to the rules of the standard."""
        return _report(*self._native.check())

    def subset(self, text: str = "", **options: Unpack[SubsetOptions]) -> "Font":
        """A font with only what is needed to measure the characters of `text`."""
        return Font(*self._native.subset(text, options))

    def save(self, path: str | PathLike[str], **options: Unpack[WriteOptions]) -> None:
        """Writes a file, whole or not at all, in the format that the end of its name says."""
        with naming(path):
            _warn(self._native.save(path, options))

    def to_bytes(self, format: str = "ber", **options: Unpack[WriteOptions]) -> bytes:
        """What save() would write to a file with the extension `format`."""
        data, notes = self._native.to_bytes(format, options)
        _warn(notes)
        return data

    def __repr__(self) -> str:
        return f"<fontwire.Font {self.name!r}>"

    def __reduce__(self) -> tuple[Callable[[bytes], "Font"], tuple[bytes], dict[str, list[Note]]]:
        return load, (self.to_bytes(),), {"notes": self.notes}


def load(source: Source, **options: Unpack[ReadOptions]) -> Font:
    """Reads a font in any format, from a path or from its bytes."""
    with naming(source):
        return Font(*native.load(source, options))


def check(
    source: Source,
    *,
    type: Literal["resource", "reference", "name"] | None = None,
    **options: Unpack[ReadOptions],
) -> Report:
    """Font.check() for any input, even a font that load() refuses since it cannot be measured.

    BER does not say which type it holds, so without `type` it is checked as a resource.
    """
    with naming(source):
        return _report(*native.check(source, type, options))


def _notes(rows: _Rows) -> list[Note]:
    return list(starmap(Note, rows))


def _report(findings: _Rows, notes: _Rows) -> Report:
    return Report(list(starmap(Finding, findings)), _notes(notes))


def _warn(rows: _Rows) -> None:
    for note in _notes(rows):
        warnings.warn(str(note), stacklevel=3)
