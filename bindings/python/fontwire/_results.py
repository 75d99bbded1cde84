"""What the calls return and raise. It is all plain data, which refers to no font."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

# The libraries know nothing of Python's options, so an Error names the one that helps.
_ADVICE = {
    "would_lose": "; lossy=True leaves it out",
    "cell_size": "; cell=(width, height) gives another size",
    "unknown_format": '; for raw dot-matrix data, give format="dots"',
}


def _with_place(message: str, path: str, offset: int | None, line: int | None) -> str:
    place = f"line {line}" if line is not None else f"offset {offset}" if offset is not None else ""
    return ": ".join(part for part in (place, path, message) if part)


class Error(Exception):
    """A font, a message or a text was refused. Act on `kind` and `code`; `message` may change.

    `offset` counts the bytes of an input, or the characters of a text. `path` names the field.
    """

    def __init__(
        self, kind: str, code: str, message: str, path: str, offset: int | None, line: int | None
    ) -> None:
        super().__init__(kind, code, message, path, offset, line)
        self.kind = kind
        self.code = code
        self.message = message
        self.path = path
        self.offset = offset
        self.line = line

    def __str__(self) -> str:
        message = self.message + _ADVICE.get(self.code, "")
        return _with_place(message, self.path, self.offset, self.line)


@contextmanager
def naming(source: object) -> Iterator[None]:
    """If `source` is a path, an Error gets it as a note, which a traceback shows."""
    try:
        yield
    except Error as error:
        if isinstance(source, str | os.PathLike):
            error.add_note(f"The file is {os.fspath(source)!r}.")
        raise


@dataclass(slots=True)
class Note:
    """Something that was odd, was left out, or makes a line inexact. Its fields are an Error's."""

    code: str
    message: str
    path: str
    offset: int | None
    line: int | None

    def __str__(self) -> str:
        return _with_place(self.message, self.path, self.offset, self.line)


@dataclass(slots=True)
class Glyph:
    """A glyph of a line, and where the pen is when it is set.

    `cluster` is the index in the text at which it starts. `font` is 0 for the font that measured,
    and 1 for the first fallback.
    """

    name: str
    x: float
    y: float
    scale_x: float
    scale_y: float
    cluster: int
    font: int


@dataclass(slots=True)
class Line:
    """A measured line. If it is not `exact`, a renderer may differ, and `doubts` say why."""

    width: float
    exact: bool
    glyphs: list[Glyph]
    doubts: list[Note]
    _fraction: str = field(repr=False)

    @property
    def fraction(self) -> Fraction:
        """The width without rounding."""
        return Fraction(self._fraction)


class Widths(list[float]):
    """The width of each text. `inexact` has the indexes of those that a renderer may differ on."""

    def __init__(self, widths: Iterable[float] = (), inexact: Iterable[int] = ()) -> None:
        super().__init__(widths)
        self.inexact = list(inexact)

    @property
    def exact(self) -> bool:
        return not self.inexact


@dataclass(slots=True)
class LineSpacing:
    """The room that a line needs. `gap` lies between a line's descent and the next one's ascent."""

    ascent: float
    descent: float
    gap: float


@dataclass(slots=True)
class Description:
    """What a font says of itself. A field that it does not state is None."""

    typeface: str | None
    family: str | None
    weight: str
    posture: str
    posture_angle: float | None
    width: str
    units_per_em: int
    cap_height: float | None
    x_height: float | None
    copyright: str | None


@dataclass(slots=True)
class Finding:
    """A broken rule of the standard, at the first of the `count` places where it is broken."""

    severity: Literal["error", "warning"]
    rule: str
    clause: str
    path: str
    message: str
    count: int
    offset: int | None
    line: int | None


@dataclass(slots=True)
class Report:
    """The findings of a check, with the errors first, and the notes from reading the input.

    It is true if the input conforms.
    """

    findings: list[Finding]
    notes: list[Note]

    @property
    def conforms(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)

    def __bool__(self) -> bool:
        return self.conforms
