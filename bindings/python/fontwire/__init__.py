"""Exact text widths from ISO/IEC 9541 font metrics, and from the fonts that you have.

    font = fontwire.load("NimbusRoman-Regular.afm")
    font.measure("AVA").width  # in ems

Every length is in ems, and every place in a text is an index of its str.
"""

from ._fonts import Font, Metrics, check, load
from ._matching import Difference, Match, match
from ._native import version as __version__
from ._results import Description, Error, Finding, Glyph, Line, LineSpacing, Note, Report, Widths
from ._sessions import Receiver, Sender

__all__ = [
    "Description",
    "Difference",
    "Error",
    "Finding",
    "Font",
    "Glyph",
    "Line",
    "LineSpacing",
    "Match",
    "Metrics",
    "Note",
    "Receiver",
    "Report",
    "Sender",
    "Widths",
    "__version__",
    "check",
    "load",
    "match",
]
