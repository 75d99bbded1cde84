"""Holds the widths of lines against hb-shape. docs/font-import.md says what is compared."""

import json
import random
import subprocess
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Iterator

from fontTools.ttLib import TTFont  # type: ignore[import]
from imported import BUILD
from texts import prose_lines, random_lines

# One face of each family, by the start of its file's name.
FAMILIES = """Amiri-Regular Cabin-Regular Caladea-Regular Cantarell-Regular Carlito-Regular
    CharisSIL-Regular cmunrm Comfortaa-Regular DejaVuSans DejaVuSansMono DejaVuSerif
    EBGaramond12-Regular EBGaramond12-Italic FiraCode-Regular FreeSans FreeSerif Garuda
    GentiumPlus-Regular Hack-Regular Inconsolata Inter-roman.var ipag JetBrainsMono-Regular
    Lato-Regular LiberationSans-Regular LiberationSerif-Regular LinBiolinum_R LinLibertine_R
    lmroman10-regular LobsterTwo-Regular NanumMyeongjo NimbusRoman-Regular NotoColorEmoji
    NotoSans-Regular NotoSansCJK-Regular NotoSerif-Regular OldStandard-Regular OpenSans-Regular
    PTF55F Quicksand-Regular Roboto-Regular texgyrepagella-regular Vollkorn-Regular""".split()
FOLDERS = [Path("/usr/share/fonts"), Path("/usr/share/texmf/fonts/opentype")]
LEAST_EQUAL, MOST_FLAGGED = 0.95, 0.10


@dataclass(frozen=True)
class Job:
    file: Path
    language: str = ""
    features: str = ""
    variations: str = ""
    vertical: bool = False

    def options(self) -> list[str]:
        """As hb-shape takes them."""
        chosen = {name: getattr(self, name) for name in ("language", "features", "variations")}
        return [f"--{name}={value}" for name, value in chosen.items() if value] + [
            "--direction=ttb"
        ] * self.vertical

    def __str__(self) -> str:
        return " ".join([str(self.file), *self.options()])


def file_of(family: str) -> Path:
    if Path(family).is_file():
        return Path(family)
    endings = ("ttf", "otf", "ttc")
    found = [f for folder in FOLDERS for end in endings for f in folder.rglob(f"{family}.{end}")]
    if not found:
        raise SystemExit(f"{family} is not installed: run tools/install-packages test families")
    return found[0]


def jobs_for(file: Path) -> Iterator[Job]:
    with TTFont(file, fontNumber=0, lazy=True) as font:
        axes = font["fvar"].axes if "fvar" in font else []
        is_east_asian = "vmtx" in font and 0x3001 in font.getBestCmap()
    plain = Job(file)
    yield plain
    for language in ("ko", "ja") if is_east_asian else ("tr", "ru"):
        yield replace(plain, language=language)
    for features in ("tnum,-liga", "onum,smcp,dlig,ss01,palt", "-kern,-calt,salt"):
        yield replace(plain, features=features)
    if axes:
        place = (f"{axis.axisTag}={(2 * axis.minValue + axis.maxValue) / 3:.1f}" for axis in axes)
        yield replace(plain, variations=",".join(place))
    if is_east_asian:
        yield replace(plain, vertical=True)


def answers(command: list[object], lines: list[str]) -> list[bytes]:
    text = "".join(line + "\n" for line in lines).encode()
    done = subprocess.run(
        list(map(str, command)),
        input=text,
        stdout=subprocess.PIPE,
        check=True,
        env={"LC_ALL": "C.UTF-8"},
    )
    return done.stdout.splitlines()


def shaped(job: Job, lines: list[str]) -> Iterator[int | None]:
    """The advance of each line in the font's units, or None if a glyph is missing."""
    command: list[object] = ["hb-shape", "--output-format=json", "--no-glyph-names", job.file]
    for answer in answers([*command, *job.options(), "--text-file=/dev/stdin"], lines):
        glyphs = json.loads(answer or "[]")
        is_whole = all(glyph["g"] != 0 for glyph in glyphs)
        yield sum(glyph["ax"] + glyph["ay"] for glyph in glyphs) if is_whole else None


def compare(job: Job, lines: list[str], em: int) -> Iterator[tuple[str, Counter[str]]]:
    """For each line, its fault or nothing, and what it counts as."""
    mode = "TOP-TO-BOTTOM" if job.vertical else "LEFT-TO-RIGHT"
    choices = [job.file, 0, mode, job.language, job.features, job.variations]
    ours = answers([BUILD / "measure_lines", *choices], lines)
    for line, answer, theirs in zip(lines, ours, shaped(job, lines), strict=True):
        ways = {
            way: found and (round(found[0] * em, 3), found[1])
            for way, found in json.loads(answer).items()
        }
        width, doubt = ways["whole"] or (None, "")
        fault = ""
        if any((found and found[0]) != width for found in ways.values()):
            fault = f"{ascii(line)} is {ways}"
        elif width != theirs and not all(found and found[1] for found in ways.values()):
            fault = f"{ascii(line)} is {width}, not {theirs}"
        elif not doubt and any(found and found[1] for found in ways.values()):
            fault = f"{ascii(line)} is exact only in the whole font: {ways}"
        counted = {"lines": 1, "equal": int(width == theirs), "flagged": int(bool(doubt))}
        yield fault, Counter({} if theirs is None else counted)


def check_lines(job: Job, count: int) -> tuple[list[str], Counter[str], Counter[str]]:
    """The faults, and the counts for prose and for random sequences."""
    with TTFont(job.file, fontNumber=0, lazy=True) as font:
        characters, em = sorted(font.getBestCmap()), font["head"].unitsPerEm
    chance = random.Random(str(job))
    prose = prose_lines(job.language, count, chance)
    results = list(compare(job, prose + random_lines(characters, 4 * count, chance), em))
    counts = [counted for _, counted in results]
    faults = [fault for fault, _ in results if fault]
    return faults, sum(counts[: len(prose)], Counter()), sum(counts[len(prose) :], Counter())


def summary(counts: Counter[str]) -> str:
    return f"{counts['lines']} lines, {counts['equal']} equal, {counts['flagged']} flagged"


def check_families(count: int, families: list[str]) -> bool:
    """Sets `count` lines of prose, and four times as many random ones, with each choice of options.
    The shares of prose are judged without options, and only over all the families."""
    jobs = [job for family in families or FAMILIES for job in jobs_for(file_of(family))]
    plain_prose: Counter[str] = Counter()
    all_lines: Counter[str] = Counter()
    with ProcessPoolExecutor() as pool:
        results = pool.map(partial(check_lines, count=count), jobs)
        for job, (faults, prose, sequences) in zip(jobs, results):
            all_lines += prose + sequences + Counter(faults=len(faults))
            if not job.options():
                plain_prose += prose
                print(f"{job.file.name}: prose of {summary(prose)}", flush=True)
            if faults:
                print(f"FAILED: {job}: {len(faults)} faults", *faults[:3], sep="\n  ")
    print(f"prose without options: {summary(plain_prose)}")
    print(f"all: {summary(all_lines)}, {all_lines['faults']} faults")
    shares_are_met = (
        plain_prose["equal"] >= LEAST_EQUAL * plain_prose["lines"]
        and plain_prose["flagged"] <= MOST_FLAGGED * plain_prose["lines"]
    )
    return all_lines["lines"] > 0 and not all_lines["faults"] and (bool(families) or shares_are_met)
