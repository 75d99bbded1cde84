"""What is sent for a page of text, and how long the command takes to cut it, beside hb-subset."""

import gzip
import json
import sys
from pathlib import Path

from commands import Command, output, time_in_turn
from run import Run
from table import Row, Table

NEXT_PAGE = {"latin": "Déjà vu? Ça coûte 5 €!", "cjk": "欢迎光临，祝您健康快乐！"}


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
