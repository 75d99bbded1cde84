"""Times whole commands, from their start to their exit, and checks what they print."""

import json
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from run import Run
from table import JUDGED, Row, Table, at_most, judged

TEXT = "永字八法"


@dataclass
class Command:
    words: list[str | Path]
    is_right: Callable[[bytes], bool]
    seconds: float = float("inf")
    megabytes: float = 0

    def check(self) -> None:
        done = subprocess.run(
            ["/usr/bin/time", "-f", "%M", *self.words], capture_output=True, check=True
        )
        if not self.is_right(done.stdout):
            raise RuntimeError(f"wrong answer: {self.words}")
        self.megabytes = int(done.stderr.split()[-1]) * 1024 / 1e6

    def time(self) -> None:
        start = time.perf_counter()
        subprocess.run(self.words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        self.seconds = min(self.seconds, time.perf_counter() - start)


def time_in_turn(commands: list[Command], rounds: int) -> None:
    for command in commands:
        command.check()
    for _ in range(rounds):
        for command in commands:
            command.time()


def output(*words: str | Path) -> bytes:
    return subprocess.run(words, capture_output=True, check=True).stdout


def syntax_check(run: Run, file: Path) -> Command:
    return Command(
        [run.build / "fontwire", "check", "--syntax-only", file],
        lambda out: out.endswith(b": syntax ok\n"),
    )


def answers(run: Run) -> Table:
    print("timing the commands", file=sys.stderr)
    fontwire, ber, source = run.build / "fontwire", run.folder / "cjk.ber", run.folder / "cjk.otf"
    # An importer's font is a tree, so these answers do not come the way that is timed.
    summary = output(fontwire, "info", source)
    reference = output(fontwire, "reference", source, "-")
    shaping: list[str | Path] = ["hb-shape", "--output-format=json", source, TEXT]
    ems = sum(glyph["ax"] for glyph in json.loads(output(*shaping))) / 1000
    shape = Command(shaping, lambda out: len(json.loads(out)) == len(TEXT))
    syntax = syntax_check(run, ber)
    measure = Command(
        [fontwire, "measure", ber, TEXT],
        lambda out: f"advance {ems:g} 0 em" in " ".join(out.decode().split()),
    )
    info = Command([fontwire, "info", ber], lambda out: out == summary)
    refer = Command([fontwire, "reference", ber, "-"], lambda out: out == reference)
    check = Command([fontwire, "check", ber], lambda out: out.endswith(b": conforms\n"))
    version = Command([fontwire, "--version"], lambda out: out.startswith(b"fontwire "))
    their_version = Command(["hb-shape", "--version"], lambda out: b"HarfBuzz" in out)
    time_in_turn([shape, syntax, measure, info, refer, check, version, their_version], rounds=100)
    part = output(fontwire, "subset", ber, "-", "--text", TEXT)
    measure_source = Command([fontwire, "measure", source, TEXT], measure.is_right)
    cut = Command([fontwire, "subset", source, "-", "--text", TEXT], lambda out: out == part)
    their_cut = Command(
        ["hb-subset", source, TEXT, "--output-file=/dev/stdout"],
        lambda out: out.startswith(b"OTTO"),
    )
    time_in_turn([shape, measure_source, cut, their_cut], rounds=30)

    def row(label: str, command: Command, unit: str, baseline: Command, limit: float) -> Row:
        ratio = command.seconds / baseline.seconds
        figures = [command.seconds * 1e3, command.megabytes]
        return [label, *figures, unit, ratio, *judged(at_most(limit), ratio)]

    def plain(label: str, command: Command) -> Row:
        return [label, command.seconds * 1e3, command.megabytes, "", "", "", ""]

    peak = measure.megabytes
    return Table(
        "The commands, on cjk",
        ["command", "ms", "peak MB", "counted in", "ratio", *JUDGED],
        [
            row("measure", measure, "hb-shape", shape, 2),
            ["measure, its memory", "", peak, "MB", "", *judged(at_most(18), peak)],
            row("measure, on the OpenType file", measure_source, "hb-shape", shape, 15),
            row("subset, on the OpenType file", cut, "hb-subset", their_cut, 5),
            plain("--version", version),
            row("info", info, "check --syntax-only", syntax, 1.7),
            row("reference", refer, "check --syntax-only", syntax, 1.7),
            plain("check", check),
            plain("check --syntax-only", syntax),
            plain("hb-shape, on the OpenType file", shape),
            plain("hb-subset, on the OpenType file", their_cut),
            plain("hb-shape --version", their_version),
        ],
    )


def ranking(run: Run) -> Table:
    print("timing the choice of a font", file=sys.stderr)
    fontwire, fonts = run.build / "fontwire", Path("/usr/share/fonts")
    latin: list[str | Path] = [
        fonts / "truetype/dejavu",
        fonts / "truetype/liberation2",
        Path("/usr/share/texmf/fonts/opentype/public/lm"),
    ]
    with_faces = [*latin, fonts / "truetype/inter-vf", run.folder / "cjk.otf"]
    by_widths, by_family = run.folder / "widths.ber", run.folder / "family.json"
    output(fontwire, "reference", run.folder / "latin.ber", by_widths, "--metrics")
    family = {"iso-standard-9541-fontfamily": {"text": "Times New Roman"}}
    reference = {"Font-Attribute-Set": {"iso-standard-9541-fontdescription": family}}
    by_family.write_text(json.dumps(reference))
    rows: list[Row] = []
    for label, files in ("Latin fonts", latin), ("also Inter and cjk", with_faces):
        scan = Command(["fc-scan", "-f%{file}\n", *files], lambda out: b"Liberation" in out)
        matches = {
            wanted.stem: Command(
                [fontwire, "match", wanted, *files, "--top=1"],
                lambda out: b"LiberationSerif-Regular" in out,
            )
            for wanted in (by_family, by_widths)
        }
        time_in_turn([scan, *matches.values()], rounds=10)
        count = len(output(*scan.words).splitlines())
        for by, command in matches.items():
            ratio = command.seconds / scan.seconds
            times = [command.seconds * 1e3, scan.seconds * 1e3]
            rows.append([label, count, by, *times, ratio, *judged(at_most(4), ratio)])
    columns = ["candidates", "fonts", "by", "match, ms", "fc-scan, ms", "ratio"]
    return Table("Choosing a font", [*columns, *JUDGED], rows)


def text_forms(run: Run) -> Table:
    output(run.build / "fontwire_bench", run.folder, "tenth")
    summary = output(run.build / "fontwire", "info", run.folder / "cjk.ber")
    readers: dict[str, list[Command]] = {}
    for form in ("json", "xml", "sgml"):
        files = [run.convert(run.folder / f"{w}.ber", f"{w}.{form}") for w in ("cjk-tenth", "cjk")]
        if output(run.build / "fontwire", "info", files[1]) != summary:
            raise RuntimeError(f"wrong answer: {files[1].name} is read as another font")
        readers[form.upper()] = [syntax_check(run, file) for file in files]
        if form == "xml":
            readers["xmllint --stream"] = [
                Command(["xmllint", "--stream", "--noout", file], lambda out: not out)
                for file in files
            ]
    print("timing the text forms", file=sys.stderr)
    time_in_turn([command for pair in readers.values() for command in pair], rounds=3)
    rows: list[Row] = []
    for form, (tenth, whole) in readers.items():
        ratio = whole.seconds / readers["XML"][1].seconds
        verdict = judged(at_most(1) if form == "JSON" else None, ratio)
        figures = [tenth.seconds, tenth.megabytes, whole.seconds, whole.megabytes]
        rows.append([form, *figures, ratio, *verdict])
    columns = ["form", "a tenth of cjk, s", "MB", "cjk, s", "MB", "in readings of XML"]
    return Table("Reading the text forms", [*columns, *JUDGED], rows)
