"""Runs the benchmark's cases and its peers, and prints the tables of docs/performance.md."""

import argparse
import gzip
import json
import os
import subprocess
import sys
import tempfile
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests" / "interop"))
import erlang_peer  # noqa: E402

LATIN = Path("/usr/share/fonts/type1/urw-base35/NimbusRoman-Regular.afm")
CJK = Path("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")

# The label, the case, asn1c's case, and the least ratio that is aimed for.
CASES = [
    ("check syntax, building nothing", "check_syntax", "asn1c_decode", 20),
    ("events, 64 KB chunks", "events_64k", "asn1c_decode", 15),
    ("events, 1,460-byte chunks", "events_1460", "asn1c_decode", 8),
    ("whole tree, reused decoder", "decode", "asn1c_decode", 12),
    ("whole tree, first decode in a new process", "first_decode", "asn1c_decode", 5),
    ("the same, against asn1c's first decode", "first_decode", "asn1c_first_decode", 5),
    ("whole tree, every length indefinite", "decode_indefinite", "asn1c_decode", 8),
    ("encode, order kept", "encode_ber", "asn1c_encode", 55),
    ("encode DER", "encode_der", "asn1c_encode", 25),
]


@dataclass
class Table:
    title: str
    columns: list[str]
    rows: list[list[str | float]]

    def text(self) -> str:
        def cell(value: str | float) -> str:
            if isinstance(value, str):
                return value
            return f"{value:,.0f}" if value >= 100 or isinstance(value, int) else f"{value:.3g}"

        lines = [
            self.columns,
            ["---"] * len(self.columns),
            *([cell(v) for v in row] for row in self.rows),
        ]
        widths = [max(len(line[i]) for line in lines) for i in range(len(self.columns))]
        body = (
            "| " + " | ".join(c.ljust(w) for c, w in zip(line, widths)) + " |" for line in lines
        )
        return "\n".join([self.title, "", *body, ""])


class Run:
    """The best seconds of each case, and the sizes that the cases report, by "workload/name"."""

    def __init__(self, build: Path, folder: Path) -> None:
        self.build = build
        self.folder = folder
        self.figures: dict[str, float] = {}

    def __getitem__(self, name: str) -> float:
        return self.figures[name]

    def convert(self, source: Path, name: str) -> Path:
        subprocess.run(
            [self.build / "fontwire", "convert", source, self.folder / name],
            check=True,
            stderr=subprocess.DEVNULL,
        )
        return self.folder / name

    def time(self, repetitions: int, *parts: str) -> None:
        print("timing", *parts, file=sys.stderr)
        options = [
            "format=json",
            "min_time=0.03",
            f"repetitions={repetitions}",
            "enable_random_interleaving=true",
        ]
        command = [
            str(self.build / "fontwire_bench"),
            *(f"--benchmark_{option}" for option in options),
            str(self.folder),
            *parts,
        ]
        result: dict[str, Any] = json.loads(
            subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
        )
        self.figures.update(
            {key: float(value) for key, value in result["context"].items() if "/" in key}
        )
        for case in result["benchmarks"]:
            if case.get("error_occurred"):
                raise RuntimeError(f"{case['name']} failed")
            if case["run_type"] == "iteration":
                name = "/".join(case["name"].split("/")[:2])
                self.figures[name] = min(self.figures.get(name, 1e9), case["real_time"] / 1e9)
                self.figures[name + "/resident"] = case.get("resident_bytes", 0)

    def rate(self, workload: str, case: str) -> float:
        return self[f"{workload}/input_bytes"] / self[f"{workload}/{case}"] / 1e6


def against_asn1c(run: Run, workloads: list[str]) -> list[Table]:
    def row(label: str, case: str, baseline: str, target: str | float) -> list[str | float]:
        pairs = [
            (run[f"{w}/{baseline}"] / run[f"{w}/{case}"], run.rate(w, case)) for w in workloads
        ]
        return [label, target, *(value for pair in pairs for value in pair)]

    def share(figure: str) -> list[float]:
        return [run[f"{w}/{figure}"] / run[f"{w}/input_bytes"] for w in workloads]

    rows = [row(*case) for case in CASES]
    rows.append(row("asn1c: decode and free", "asn1c_decode", "asn1c_decode", ""))
    rows.append(
        row("asn1c: first decode in a new process", "asn1c_first_decode", "asn1c_decode", "")
    )
    rows.append(row("asn1c: encode DER", "asn1c_encode", "asn1c_encode", ""))
    if "latin/erlang_decode" in run.figures:
        rows.append(row("Erlang/OTP: decode", "erlang_decode", "asn1c_decode", ""))
        rows.append(row("Erlang/OTP: encode, order kept", "erlang_encode", "asn1c_encode", ""))
    small = [run["reference/asn1c_decode"] / run["reference/decode"], run["reference/decode"] * 1e9]
    measured: list[list[str | float]] = [
        [name, run["measure/glyphs"] / run[f"measure/{case}"] / 1e6]
        for name, case in (("fontwire", "fontwire"), ("plain hash maps", "hash_map"))
    ]
    return [
        Table(
            "Speed, as a multiple of asn1c's",
            ["case", "target", *(f"{w} {u}" for w in workloads for u in ("ratio", "MB/s"))],
            rows,
        ),
        Table(
            "A small reference",
            ["case", "target", "ratio", "ns"],
            [["decode, reused decoder", 8, *small]],
        ),
        Table(
            "Memory, as a multiple of the input",
            ["tree", "target", *workloads],
            [
                ["fontwire", 7, *share("tree_bytes")],
                ["fontwire, resident after a first decode", "", *share("first_decode/resident")],
                ["asn1c", "", *share("asn1c_tree_bytes")],
            ],
        ),
        Table("Measuring kerned text", ["with", "million glyphs a second"], measured),
    ]


def scaling(run: Run) -> Table:
    cases = {
        "check syntax": "check_syntax",
        "events": "events_64k",
        "events, re-encoded as a stream": "relay",
        "whole tree": "decode",
        "check all rules": "check_rules",
    }
    rows: list[list[str | float]] = []
    for label, case in cases.items():
        small, large = (run[f"{w}/{case}"] / run[f"{w}/glyphs"] * 1e9 for w in ("cjk", "cjk10"))
        rows.append([label, small, large, large / small])
    return Table("Nanoseconds a glyph", ["case", "cjk", "ten times cjk", "growth"], rows)


def cost(*command: str | Path) -> tuple[float, float]:
    """The best of three: seconds of processor time, and peak megabytes."""
    costs = []
    for _ in range(3):
        with subprocess.Popen(
            ["/usr/bin/time", "-f", "%M", *command],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
        ) as process:
            assert process.stderr is not None
            peak = int(process.stderr.read().split()[-1]) * 1024 / 1e6
            _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise RuntimeError(f"{command} failed")
        costs.append((usage.ru_utime + usage.ru_stime, peak))
    return min(costs)


def text_forms(run: Run) -> Table:
    subprocess.run(
        [run.build / "fontwire_bench", run.folder, "tenth"], check=True, capture_output=True
    )
    rows: list[list[str | float]] = []
    for form in ("json", "xml", "sgml"):
        print("timing", form, file=sys.stderr)
        files = [run.convert(run.folder / f"{w}.ber", f"{w}.{form}") for w in ("cjk-tenth", "cjk")]
        costs = [cost(run.build / "fontwire", "check", "--syntax-only", file) for file in files]
        rows.append([form.upper(), *costs[0], *costs[1]])
        if form == "xml":
            costs = [cost("xmllint", "--stream", "--noout", file) for file in files]
            rows.append(["xmllint --stream", *costs[0], *costs[1]])
    return Table(
        "Reading the text forms", ["form", "a tenth of cjk, s", "MB", "cjk, s", "MB"], rows
    )


def sizes(run: Run) -> Table:
    files = {"AFM": LATIN, "BER": run.folder / "latin.ber", "XML": run.convert(LATIN, "latin.xml")}
    rows: list[list[str | float]] = [
        [name, file.stat().st_size, len(gzip.compress(file.read_bytes()))]
        for name, file in files.items()
    ]
    return Table("Bytes of the latin font", ["form", "raw", "gzipped"], rows)


def everything(run: Run) -> list[Table]:
    run.convert(CJK, "cjk.ber")
    run.time(30, "latin")
    run.time(10, "cjk", str(CJK))
    run.time(3, "scaling")
    print("timing Erlang", file=sys.stderr)
    erlang_peer.prepare(run.folder, der=False)
    for workload in ("latin", "cjk"):
        decode, encode = map(float, erlang_peer.run(run.folder, "time", f"{workload}.ber").split())
        run.figures.update(
            {f"{workload}/erlang_decode": decode, f"{workload}/erlang_encode": encode}
        )
    imports: list[list[str | float]] = [
        ["fontwire's import", run["import/fontwire"]],
        ["FreeType loading every outline", run["import/freetype"]],
    ]
    return [
        *against_asn1c(run, ["latin", "cjk"]),
        scaling(run),
        Table("Noto Sans CJK", ["case", "seconds"], imports),
        text_forms(run),
        sizes(run),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/benchmark", description=__doc__)
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--quick", action="store_true", help="only the latin workload, and no peers but asn1c"
    )
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="the build folder")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        run = Run(options.build, Path(folder))
        run.convert(LATIN, "latin.ber")
        if options.quick:
            run.time(2, "latin")
        tables = [*against_asn1c(run, ["latin"]), sizes(run)] if options.quick else everything(run)
    print(
        json.dumps({"tables": [asdict(table) for table in tables]}, indent=1)
        if options.json
        else "\n".join(table.text() for table in tables)
    )


if __name__ == "__main__":
    main()
