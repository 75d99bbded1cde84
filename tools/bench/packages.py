"""The words of word_cases.cpp, measured from Python and from Node."""

import gzip
import importlib
import json
import subprocess
import sys
import timeit
from collections.abc import Callable
from pathlib import Path

from run import Run
from table import JUDGED, Row, Table, at_most, judged

ROOT = Path(__file__).resolve().parents[2]
JS = ROOT / "bindings" / "js"
PACKAGE = ROOT / "build-js" / "package"
COUNT = 10_000


def read_words() -> list[str]:
    files = [
        Path("/usr/share/common-licenses", name) for name in ("GPL-3", "GFDL-1.3", "Apache-2.0")
    ]
    return [word for file in files for word in file.read_text().split()][:COUNT]


def in_python(run: Run, font_file: Path) -> list[Row]:
    sys.path.insert(0, str(run.build / "python"))
    font, words = importlib.import_module("fontwire").load(font_file), read_words()
    shaped = subprocess.run(
        ["hb-shape", "--output-format=json", font_file],
        input="\n".join(words).encode(),
        stdout=subprocess.PIPE,
        check=True,
    ).stdout.splitlines()
    units = font.description.units_per_em
    expected = [sum(glyph["ax"] for glyph in json.loads(line)) / units for line in shaped]
    rows: list[Row] = []
    cases: dict[str, Callable[[], object]] = {
        "widths": lambda: font.widths(words),
        "measure": lambda: [font.measure(word).width for word in words],
    }
    for (call, work), target in zip(cases.items(), (at_most(2), None)):
        if work() != expected:
            raise RuntimeError(f"Python's {call}() gave other widths than hb-shape")
        seconds = min(timeit.repeat(work, number=1, repeat=30))
        ratio = seconds / run[f"words/{call}"]
        label = f"{call}() in Python, against C++"
        rows.append([label, seconds / COUNT * 1e9, ratio, *judged(target, ratio)])
    return rows


def in_node(run: Run, font_file: Path) -> list[Row]:
    words = run.folder / "words.json"
    words.write_text(json.dumps(read_words()))
    command = [
        "node",
        JS / "bench/words.js",
        PACKAGE,
        run.convert(font_file, "words.ber"),
        font_file,
        words,
    ]
    best = json.loads(
        subprocess.run(list(map(str, command)), stdout=subprocess.PIPE, check=True).stdout
    )
    rows: list[Row] = []
    for label, case, target in (
        ("widths() in Node, against harfbuzzjs", "widths", at_most(0.5)),
        ("measure() in Node, against harfbuzzjs", "measure", None),
        ("harfbuzzjs, with a cached font and buffer", "harfbuzzjs", None),
    ):
        ratio = best[case] / best["harfbuzzjs"]
        rows.append([label, best[case] / COUNT * 1e9, ratio, *judged(target, ratio)])
    return rows


def gzipped(files: list[Path]) -> int:
    return sum(len(gzip.compress(file.read_bytes(), 6)) for file in files)


def tables(run: Run, font_file: Path) -> list[Table]:
    """Those of the npm package are left out unless tools/build-js has built it."""
    print("timing the packages", file=sys.stderr)
    title = "The same words from Python and from Node"
    words = Table(title, ["case", "ns a word", "times as long", *JUDGED], in_python(run, font_file))
    if not PACKAGE.exists():
        print("The npm package is left out. To time it, run tools/build-js first.", file=sys.stderr)
        return [words]
    words.rows += in_node(run, font_file)
    ours = gzipped([PACKAGE / "fontwire.wasm", *PACKAGE.glob("*.js")])
    peer = JS / "node_modules/harfbuzzjs/dist"
    theirs = gzipped([peer / name for name in ("harfbuzz.wasm", "harfbuzz.js", "index.mjs")])
    sizes: list[Row] = [
        ["fontwire", ours, *judged(at_most(120_000), ours)],
        ["harfbuzzjs", theirs, "", ""],
    ]
    return [
        words,
        Table("The module and its scripts", ["package", "bytes gzipped", *JUDGED], sizes),
    ]
