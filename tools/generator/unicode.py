"""Usage: unicode.py FOLDER. Prints the tables of codec/model/metrics/line/unicode.cpp, from Unicode's database."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

# As in codec/model/metrics/line/unicode.hpp.
COMBINES, TAKES_NO_ROOM, INVISIBLE, NEEDS_SHAPER = 1, 2, 4, 8
BLOCK = 128
COVERED = 0x20000

# They are ignorable by default, but fonts and shapers give them room.
HANGUL_FILLERS = {0x115F, 0x1160, 0x3164, 0xFFA0}
# These Mongolian letters have the category of marks, but fonts give them room.
ALI_GALI_BALUDA = {0x1885, 0x1886}
# It changes nothing that is seen, but a shaper neither kerns nor forms a ligature across it.
GRAPHEME_JOINER = 0x34F
# Their glyphs follow one another as the characters do.
THAI_AND_LAO = range(0xE00, 0xF00)


def rows(file: Path) -> Iterator[list[str]]:
    for line in file.read_text().splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def span_of(text: str) -> range:
    first, _, last = text.partition("..")
    return range(int(first, 16), int(last or first, 16) + 1)


def having(file: Path, values: Iterable[str], column: int = 1) -> set[int]:
    found: set[int] = set()
    for row in rows(file):
        if row[column] in values:
            found.update(span_of(row[0]))
    return found


def shaped_letters(folder: Path, characters: dict[int, list[str]]) -> set[int]:
    """Those that run right to left, join, or form syllables."""
    letters = {code for code, row in characters.items() if row[2] in ("Lo", "Lu", "Ll")}
    right_to_left = {code for code in letters if characters[code][4] in ("R", "AL")}
    joining = having(folder / "ArabicShaping.txt", ("D", "R", "L"), 2)
    syllabic = having(folder / "IndicSyllabicCategory.txt", ("Consonant", "Vowel_Independent"))
    return letters & (right_to_left | joining | syllabic) - set(THAI_AND_LAO)


def scripts_of(folder: Path) -> dict[int, str]:
    """The ISO 15924 code of each character that belongs to one script."""
    codes = {row[2]: row[1] for row in rows(folder / "PropertyValueAliases.txt") if row[0] == "sc"}
    scripts = {}
    for row in rows(folder / "Scripts.txt"):
        if row[1] not in ("Common", "Inherited"):
            scripts.update(dict.fromkeys(span_of(row[0]), codes[row[1]]))
    return scripts


def script_runs(scripts: dict[int, str], characters: dict[int, list[str]]) -> list[str]:
    """Where each run of one script starts. An unassigned character goes with the run before it."""
    runs: list[tuple[int, str]] = []
    for code in sorted(scripts.keys() | characters.keys()):
        script = scripts.get(code, "Zyyy")
        if not runs or runs[-1][1] != script:
            runs.append((code, script))
    return [f"{{{start:#x},{int.from_bytes(tag.encode(), 'big'):#x}}}" for start, tag in runs]


def case_runs(characters: dict[int, list[str]]) -> list[str]:
    """Runs of evenly spaced characters that are equally far from the lower case of their upper."""

    def mapped(code: int, column: int) -> int:
        return int(characters[code][column] or f"{code:x}", 16)

    runs: list[list[int]] = []
    for code in characters:
        distance = mapped(mapped(code, 12), 13) - code
        if distance == 0:
            continue
        first, last, step, before = runs[-1] if runs else (0, 0, 0, 0)
        if distance == before and code - last in ((1, 2) if first == last else (step,)):
            runs[-1] = [first, code, code - last, distance]
        else:
            runs.append([code, code, 1, distance])
    return [f"{{{first:#x},{last:#x},{step},{distance}}}" for first, last, step, distance in runs]


def print_array(declaration: str, items: list[str], per_line: int) -> None:
    print(f"constexpr {declaration}[] = {{")
    for start in range(0, len(items), per_line):
        print(",".join(items[start : start + per_line]) + ",")
    print("};")


def main(folder: Path) -> None:
    characters = {int(row[0], 16): row for row in rows(folder / "UnicodeData.txt")}
    excluded = having(folder / "DerivedNormalizationProps.txt", ["Full_Composition_Exclusion"])
    decompositions = [
        (code, *(int(part, 16) for part in (row[5] + " 0").split()[:2]))
        for code, row in characters.items()
        if row[5] and not row[5].startswith("<")
    ]
    pairs = [each for each in decompositions if each[0] not in excluded]
    seconds = {pair[2] for pair in pairs} | {*range(0x1161, 0x1176), *range(0x11A8, 0x11C3)}
    invisible = having(folder / "DerivedCoreProperties.txt", ["Default_Ignorable_Code_Point"])
    scripts = scripts_of(folder)
    # A digit or a sign of such a script also makes a shaper treat the whole line by its rules.
    shaped_scripts = {scripts.get(code) for code in shaped_letters(folder, characters)}
    shaped = {code for code, script in scripts.items() if script in shaped_scripts}

    def kind_of(code: int) -> str:
        row = characters.get(code, ["", "", "Cn", "0"])
        flags = COMBINES if row[2].startswith("M") or code in seconds else 0
        flags |= TAKES_NO_ROOM if row[2] == "Mn" and code not in ALI_GALI_BALUDA else 0
        flags |= NEEDS_SHAPER if code in shaped else 0
        if code in invisible and code not in HANGUL_FILLERS:
            flags = INVISIBLE | (NEEDS_SHAPER if code in shaped or code == GRAPHEME_JOINER else 0)
        return f"{{{flags},{row[3]}}}"

    kinds: dict[str, int] = {}
    blocks: dict[tuple[int, ...], int] = {}
    index = []
    for start in range(0, COVERED, BLOCK):
        codes = range(start, start + BLOCK)
        block = tuple(kinds.setdefault(kind_of(code), len(kinds)) for code in codes)
        index.append(blocks.setdefault(block, len(blocks)))

    version = (folder / "DerivedCoreProperties.txt").read_text().split("-")[1].split(".txt")[0]
    print(
        f"// Made by tools/regenerate from the Unicode Character Database {version}. Do not edit."
    )
    print_array("CharacterKind kinds", list(kinds), 10)
    print_array("std::uint8_t block_of", list(map(str, index)), 32)
    print_array("std::uint8_t kind_in_block", [str(kind) for block in blocks for kind in block], 64)
    replaced = [each for each in decompositions if each[0] in excluded]
    for name, table in ("by_whole", pairs), ("never_composed", replaced):
        spelled = [f"{{{whole:#x},{first:#x},{second:#x}}}" for whole, first, second in table]
        print_array(f"Composition {name}", spelled, 4)
    print_array("ScriptRun script_runs", script_runs(scripts, characters), 5)
    print_array("CaseRun case_runs", case_runs(characters), 5)
    order = sorted(range(len(pairs)), key=lambda i: pairs[i][1:])
    print_array("std::uint16_t by_parts", list(map(str, order)), 20)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
