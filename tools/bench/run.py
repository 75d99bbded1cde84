"""Runs the timed cases of fontwire_bench, and keeps their figures."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any


class Run:
    """The best seconds of each case, and the sizes that the cases report, by "workload/name"."""

    def __init__(self, build: Path, folder: Path) -> None:
        self.build = build
        self.folder = folder
        self.figures: dict[str, float] = {}

    def __getitem__(self, name: str) -> float:
        return self.figures[name]

    def convert(self, source: Path, name: str, *options: str) -> Path:
        subprocess.run(
            [self.build / "fontwire", "convert", source, self.folder / name, *options],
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
