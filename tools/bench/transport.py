"""What is sent for a page of text, and how long the command takes to cut it, beside hb-subset."""

import gzip
import json
import sys
from pathlib import Path

from commands import Command, output, time_in_turn
from run import Run
from table import JUDGED, Row, Table, at_most, judged

NEXT_PAGE = {"latin": "Déjà vu? Ça coûte 5 €!", "cjk": "欢迎光临，祝您健康快乐！"}

FONTS = Path("/usr/share/fonts")
# Further fonts for the Latin page. All but Inter are static.
LATIN_FONTS = {
    "Liberation Serif": FONTS / "truetype/liberation2/LiberationSerif-Regular.ttf",
    "DejaVu Sans": FONTS / "truetype/dejavu/DejaVuSans.ttf",
    "Latin Modern": Path("/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf"),
    "Inter": FONTS / "truetype/inter-vf/Inter-roman.var.ttf",
}
TYPED = {"Liberation Serif": "Liberation Serif", "Inter": "Inter", "Noto Sans CJK": "cjk"}


def senders(run: Run, workload: str) -> dict[str, tuple[Command, Path]]:
    """Each way to send the page, and the file that it writes."""
    fontwire = run.build / "fontwire"
    ber, otf, page = (run.folder / f"{workload}.{end}" for end in ("ber", "otf", "txt"))
    line = page.read_text().replace("\n", "")
    first = run.folder / f"{workload}-page.ber"

    def ours(file: Path, *options: str) -> tuple[Command, Path]:
        expected = output(fontwire, "measure", ber, line)
        words: list[str | Path] = [fontwire, "subset", ber, file, "--text-file", page, *options]
        return Command(words, lambda _: output(fontwire, "measure", file, line) == expected), file

    def advances(font: Path) -> list[int]:
        shaped = json.loads(output("hb-shape", "--output-format=json", font, line))
        return [glyph["ax"] for glyph in shaped]

    def theirs(file: Path, *options: str) -> tuple[Command, Path]:
        words: list[str | Path] = ["hb-subset", otf, f"--text={line}", "-o", file, *options]
        return Command(words, lambda _: advances(file) == advances(otf)), file

    def completes_the_font(_: bytes) -> bool:
        merged, text = run.folder / "merged.ber", line + NEXT_PAGE[workload]
        output(fontwire, "merge", merged, first, later)
        return output(fontwire, "measure", merged, text) == output(fontwire, "measure", ber, text)

    later = run.folder / f"{workload}-later.ber"
    more: list[str | Path] = ["--text", NEXT_PAGE[workload], "--after", first]
    return {
        "subset": ours(first),
        "subset --compact": ours(run.folder / f"{workload}-compact.ber", "--compact"),
        "subset --after, for a line with new characters": (
            Command([fontwire, "subset", ber, later, *more], completes_the_font),
            later,
        ),
        "hb-subset": theirs(run.folder / f"{workload}-page.otf"),
        "hb-subset, without outlines": theirs(
            run.folder / f"{workload}-bare.otf", "--drop-tables+=CFF"
        ),
    }


def pages(run: Run) -> Table:
    print("timing subsets", file=sys.stderr)
    ways = {workload: senders(run, workload) for workload in NEXT_PAGE}
    time_in_turn([command for way in ways.values() for command, _ in way.values()], rounds=100)

    def sizes(file: Path) -> Row:
        return [file.stat().st_size, len(gzip.compress(file.read_bytes()))]

    rows: list[Row] = [["the whole font, as BER"]]
    for workload in ways:
        rows[0] += [*sizes(run.folder / f"{workload}.ber"), ""]
    for label in ways["latin"]:
        rows.append([label])
        for command, file in (way[label] for way in ways.values()):
            rows[-1] += [*sizes(file), command.seconds * 1e3]
    columns = [
        f"{page} {unit}" for page in ("Latin", "Chinese") for unit in ("bytes", "gzipped", "ms")
    ]
    return Table("Sending a page", ["sent by", *columns], rows)


def prepare_sessions(run: Run) -> list[str]:
    """Gives each further font the files of a workload. Returns the parts for fontwire_bench."""
    for name, file in LATIN_FONTS.items():
        run.convert(file, f"{name}.ber")
        (run.folder / f"{name}.otf").symlink_to(file)
        (run.folder / f"{name}.txt").symlink_to(run.folder / "latin.txt")
    return [f"session:{workload}" for workload in TYPED.values()]


def gzipped_widths(run: Run, workload: str) -> int:
    fontwire = run.build / "fontwire"
    ber, page, widths = (run.folder / f"{workload}.{end}" for end in ("ber", "txt", "widths.ber"))
    line = page.read_text().replace("\n", "")
    output(
        fontwire, "subset", ber, widths, "--text", line, "--widths-only", "--mode", "left-to-right"
    )
    if output(fontwire, "measure", widths, line) != output(fontwire, "measure", ber, line):
        raise RuntimeError(f"wrong answer: the widths of {workload}")
    return len(gzip.compress(widths.read_bytes()))


def widths_only(run: Run) -> Table:
    static = {name: name for name in LATIN_FONTS if name != "Inter"}
    rows: list[Row] = []
    for label, workload in {"Nimbus Roman": "latin", **static, "Noto Sans CJK": "cjk"}.items():
        otf, page, bare = (run.folder / f"{workload}.{end}" for end in ("otf", "txt", "bare.otf"))
        line = page.read_text().replace("\n", "")
        outlines = "CFF,glyf,loca,fpgm,prep,cvt,gasp"
        output("hb-subset", otf, f"--text={line}", "-o", bare, f"--drop-tables+={outlines}")
        ours, theirs = gzipped_widths(run, workload), len(gzip.compress(bare.read_bytes()))
        target = at_most(0.5 if workload == "cjk" else 1.15)
        rows.append([label, ours, theirs, ours / theirs, *judged(target, ours / theirs)])
    columns = ["font", "widths only", "hb-subset without outlines", "ratio", *JUDGED]
    return Table("Gzipped bytes of a page", columns, rows)


def sessions(run: Run) -> list[Table]:
    times: list[Row] = []
    for side in ("sender", "receiver"):
        early, late = run[f"cjk/{side}_20"], run[f"cjk/{side}_1000"]
        times.append([side, early, late, late / early, *judged(at_most(1.5), late / early)])
    sizes: list[Row] = []
    for label, workload in TYPED.items():
        typed, once = int(run[f"{workload}/typed_bytes"]), gzipped_widths(run, workload)
        messages = int(run[f"{workload}/typed_messages"])
        sizes.append(
            [label, messages, typed, once, typed / once, *judged(at_most(6), typed / once)]
        )
    return [
        Table("Microseconds for a message", ["side", "20th", "1,000th", "ratio", *JUDGED], times),
        Table(
            "Gzipped bytes of a typed page",
            ["font", "messages", "session", "one subset", "ratio", *JUDGED],
            sizes,
        ),
    ]
