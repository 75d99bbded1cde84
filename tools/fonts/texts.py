"""The lines that are set in a font: prose from Debian's packages, and seeded random sequences."""

import random
import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import Sequence

TUTOR = Path("/usr/share/vim/vim90/tutor")
LANGUAGES = "bg ca cs da de el es fr hu it ja ko lv nl pl pt ru sv tr uk vi zh_cn".split()
LICENCES = Path("/usr/share/common-licenses")
# The characters that fonts most often have rules for.
BUSY = "ffiiljtsckhbTQAVWYr  0112/:x.,-=<>!+*|&#()'\"’«»"
SPACES = "".join(map(chr, [0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000]))
INVISIBLE = "\u00ad\u034f\u200b\u200c\u200d\u2060\ufe00\ufe0e\ufe0f\U000e0100"
STAND_INS = "\u2011\u2044\u2126\u212a\u212b\u0e33\u0eb3\uf900\u037e\u0340\u0344"
MARKS = "".join(map(chr, [*range(0x300, 0x30D), 0x31B, 0x323, 0x327, 0x328, 0x338, 0x20DD]))


def is_prose(line: str) -> bool:
    """The tutor also has headings, rules, tables and commands."""
    letters = sum(map(str.isalpha, line))
    return letters >= max(20, 0.7 * len(line)) and not re.search(r"[<>*~=|\t]|--", line)


@cache
def prose(language: str) -> list[str]:
    files = [TUTOR / f"tutor.{language}.utf-8"]
    if language == "en":
        files = [LICENCES / "GPL-3", LICENCES / "Apache-2.0", TUTOR / "tutor.utf-8"]
    lines = (line.strip() for file in files for line in file.read_text().splitlines())
    return [re.sub(" +", " ", line) for line in lines if is_prose(line)]


def prose_lines(language: str, count: int, chance: random.Random) -> list[str]:
    """Half are in the language, or in English if there is none, and half in any."""
    languages = [language or "en"] * (count // 2) + chance.choices(LANGUAGES, k=count // 2)
    return [chance.choice(prose(each if each in LANGUAGES else "en")) for each in languages]


def random_lines(characters: list[int], count: int, chance: random.Random) -> list[str]:
    """The lines are short, so that one doubt hides little."""
    # hb-shape would end the line at some of the others.
    known = [chr(c) for c in characters if unicodedata.category(chr(c)) not in ("Cc", "Cs")]
    marks = [each for each in known if unicodedata.category(each)[0] == "M"] or list(MARKS)
    lines = []
    for _ in range(count):
        start = chance.randrange(len(known))
        near = known[start : start + 80]
        kinds: list[list[Sequence[str]]] = [
            [BUSY],
            [BUSY, known[:95]],
            [known[:400]],
            [known],
            [near],
            [near, near, BUSY],
            [near, near, marks],
            [BUSY, known[:400], MARKS],
            [BUSY, BUSY, near, SPACES, INVISIBLE, STAND_INS, MARKS],
        ]
        pools = chance.choice(kinds)
        line = "".join(chance.choice(chance.choice(pools)) for _ in range(chance.randint(2, 7)))
        lines.append(unicodedata.normalize("NFD", line) if chance.random() < 0.1 else line)
    return lines
