"""The keyword arguments that several calls share. Each is named as it is in C++."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from os import PathLike
from typing import TYPE_CHECKING, TypedDict

if TYPE_CHECKING:
    from ._fonts import Metrics

Data = bytes | bytearray | memoryview
Source = str | PathLike[str] | Data


class Limits(TypedDict, total=False):
    max_memory: int
    max_depth: int
    max_element: int


class ReadOptions(Limits, total=False):
    format: str
    face: int
    instance: str
    language: str
    features: str
    variations: str
    settings: Mapping[str, str]
    cell: tuple[int, int]
    heights: str


class MeasureOptions(TypedDict, total=False):
    mode: str
    size: str
    adjustments: Iterable[str]
    adjust: bool
    ligatures: bool
    fit: float | Fraction
    nearest: bool
    script: str
    skip_missing: bool
    fallback: Iterable["Metrics"]


class SubsetOptions(TypedDict, total=False):
    glyphs: Iterable[str]
    modes: Iterable[str]
    skip_missing: bool
    lossy: bool
    widths_only: bool


class WriteOptions(TypedDict, total=False):
    lossy: bool
    compact: bool


class SenderOptions(TypedDict, total=False):
    modes: Iterable[str]
    widths_only: bool
    statement: Data
