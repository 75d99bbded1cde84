"""Runs the benchmark's cases and its peers, and prints the tables of docs/performance.md."""

import argparse
import gzip
import json
import sys
import tempfile
from dataclasses import asdict
from pathlib import Path

import commands
import packages
import stages
import transport
from run import Run
from table import Row, Table

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests" / "interop"))
import erlang_peer  # noqa: E402

PAGES = ROOT / "tools" / "bench" / "pages"
LATIN = Path("/usr/share/fonts/type1/urw-base35/NimbusRoman-Regular.afm")
CJK = Path("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")
SERIF = Path("/usr/share/fonts/truetype/liberation2/LiberationSerif-Regular.ttf")
LATIN_OPENTYPE = Path("/usr/share/fonts/opentype/urw-base35/NimbusRoman-Regular.otf")


def sizes(run: Run) -> Table:
    files = {"AFM": LATIN, "BER": run.folder / "latin.ber", "XML": run.convert(LATIN, "latin.xml")}
    files["BER, compact"] = run.convert(LATIN, "compact.ber", "--compact")
    rows: list[Row] = [
        [name, file.stat().st_size, len(gzip.compress(file.read_bytes()))]
        for name, file in files.items()
    ]
    return Table("Bytes of the latin font", ["form", "raw", "gzipped"], rows)


def quick(run: Run) -> list[Table]:
    run.time(2, "latin")
    return [
        stages.answers(run, ["latin"]),
        stages.subsets(run, ["latin"]),
        *stages.against_protobuf(run, ["latin"]),
        *stages.against_asn1c(run, ["latin"]),
        sizes(run),
    ]


def everything(run: Run) -> list[Table]:
    run.convert(CJK, "cjk.ber")
    (run.folder / "cjk.otf").symlink_to(CJK)
    (run.folder / "cjk.txt").symlink_to(PAGES / "chinese.txt")
    run.time(30, "latin", f"words:{SERIF}")
    from_packages = packages.tables(run, SERIF)
    run.time(10, "cjk", str(CJK), *transport.prepare_sessions(run))
    run.time(3, "scaling")
    print("timing Erlang", file=sys.stderr)
    erlang_peer.prepare(run.folder, der=False)
    for workload in ("latin", "cjk"):
        decode, encode = map(float, erlang_peer.run(run.folder, "time", f"{workload}.ber").split())
        run.figures.update(
            {f"{workload}/erlang_decode": decode, f"{workload}/erlang_encode": encode}
        )
    imports: list[Row] = [
        ["fontwire's import", run["import/fontwire"]],
        ["FreeType loading every outline", run["import/freetype"]],
    ]
    return [
        stages.answers(run, ["latin", "cjk"]),
        stages.words(run),
        *from_packages,
        commands.answers(run),
        commands.ranking(run),
        transport.pages(run),
        transport.widths_only(run),
        *transport.sessions(run),
        stages.subsets(run, ["latin", "cjk"]),
        *stages.against_protobuf(run, ["latin", "cjk"]),
        *stages.against_asn1c(run, ["latin", "cjk"]),
        stages.growth(run),
        Table("Noto Sans CJK", ["case", "seconds"], imports),
        commands.text_forms(run),
        sizes(run),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/benchmark", description=__doc__)
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--quick", action="store_true", help="only the library's stages, on the latin workload"
    )
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="the build folder")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        run = Run(options.build, Path(folder))
        run.convert(LATIN, "latin.ber")
        (run.folder / "latin.otf").symlink_to(LATIN_OPENTYPE)
        (run.folder / "latin.txt").symlink_to(PAGES / "latin.txt")
        tables = quick(run) if options.quick else everything(run)
    print(
        json.dumps({"tables": [asdict(table) for table in tables]}, indent=1)
        if options.json
        else "\n".join(table.text() for table in tables)
    )


if __name__ == "__main__":
    main()
