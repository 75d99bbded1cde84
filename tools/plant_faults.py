"""Plants faults in a copy of the tree that has a sanitized build. tools/plant-faults makes it."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

LONGEST_TEST_SECONDS = 900


@dataclass(frozen=True)
class Fault:
    number: int
    kind: str
    file: Path
    harnesses: tuple[str, ...]
    right: str
    wrong: str

    @property
    def tests(self) -> str:
        return "test_fonts" if self.kind == "fonts" else "test_codec"

    @property
    def line(self) -> int:
        return self.file.read_text().partition(self.right)[0].count("\n") + 1


def read_faults(tree: Path) -> list[Fault]:
    faults: list[Fault] = []
    for entry in (tree / "fuzz/faults.txt").read_text().strip().split("\n\n")[1:]:
        head, right, wrong = entry.splitlines()
        kind, file, *harnesses = head.split()
        path = tree / "codec" / file
        faults.append(Fault(len(faults) + 1, kind, path, tuple(harnesses), right[2:], wrong[2:]))
        if path.read_text().count(right[2:]) != 1:
            sys.exit(f"fault {len(faults)}: {file} does not have exactly one '{right[2:]}'")
    return faults


@contextmanager
def planted(fault: Fault) -> Iterator[None]:
    text = fault.file.read_text()
    # The pragma is for the variables and comparisons that a fault leaves without a use.
    quiet = '_Pragma("clang diagnostic ignored \\"-Weverything\\"")\n'
    fault.file.write_text(quiet + text.replace(fault.right, fault.wrong))
    try:
        yield
    finally:
        fault.file.write_text(text)


class Detectors:
    """Each gives what it noticed, or None."""

    def __init__(self, tree: Path) -> None:
        self.tree = tree
        self.folder = tree / "build-fuzz"

    def build(self, *targets: str) -> None:
        done = subprocess.run(["ninja", "-C", self.folder, *targets], capture_output=True)
        if done.returncode != 0:
            sys.exit(done.stdout.decode())

    def fuzz(self, harness: str, seconds: int) -> str | None:
        """With 0 seconds, it only replays what is kept."""
        kept = [self.folder / "kept", self.tree / "fuzz/findings"]
        options = (self.folder / f"fuzz_{harness}.options").read_text().split()[1:]
        failing = self.folder / "failing-input"
        with tempfile.TemporaryDirectory() as scratch:
            done = subprocess.run(
                [str(self.folder / f"fuzz_{harness}"), scratch]
                + [str(folder / harness) for folder in kept if (folder / harness).is_dir()]
                + [f"-{option}" for option in options]
                + [f"-max_total_time={seconds}" if seconds else "-runs=0", "-seed=1"]
                + ["-print_final_stats=1", f"-exact_artifact_path={failing}"]
                + [f"-dict={self.tree}/fuzz/dictionary.txt"],
                cwd=scratch,
                capture_output=True,
            )
        if done.returncode == 0:
            return None
        log = done.stderr.decode(errors="replace")
        runs = re.search(r"number_of_executed_units: (\d+)", log)
        cause = re.search(r"(?:broken property|SUMMARY: \w+): ([\w' -]+?)(?: /| \S+:|$)", log, re.M)
        if not runs:
            sys.exit(f"fuzz_{harness} did not run:\n{log}")
        if subprocess.run(
            [self.folder / f"sound_{harness}", failing], capture_output=True
        ).returncode:
            sys.exit(f"fuzz_{harness} fails on {failing} without any fault:\n{log}")
        way = "fuzzing" if "INITED" in log else "the kept corpus"
        return f"{harness}, by {way}, at input {runs[1]} ({cause[1] if cause else 'a crash'})"

    def test(self, program: str) -> str | None:
        command = ["timeout", str(LONGEST_TEST_SECONDS), str(self.folder / program)]
        case = between = f"{program} as a whole"  # A leak is reported only at the end.
        with subprocess.Popen(
            [*command, "--log_level=test_suite", "--no_color_output"],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        ) as run:
            for line in run.stdout or []:
                if entered := re.search(r'Entering test case "(.*)"', line):
                    case = f"the test {entered[1]}"
                elif "Leaving test case" in line:
                    case = between
                elif "error: in " in line:
                    run.terminate()
                    break
        return case if run.returncode != 0 else None

    def require_silence(self, faults: list[Fault]) -> None:
        """Otherwise every fault would seem to be caught."""
        harnesses = sorted({harness for fault in faults for harness in fault.harnesses})
        programs = sorted({fault.tests for fault in faults})
        self.build(*programs, *(f"fuzz_{harness}" for harness in harnesses))
        for harness in harnesses:
            shutil.copy(self.folder / f"fuzz_{harness}", self.folder / f"sound_{harness}")
        with ThreadPoolExecutor() as pool:
            runs = [pool.submit(self.test, program) for program in programs]
            runs += [pool.submit(self.fuzz, harness, 0) for harness in harnesses]
        if alarms := [alarm for run in runs if (alarm := run.result())]:
            sys.exit("these fail without any fault: " + "; ".join(alarms))

    def catch(self, fault: Fault, seconds: int) -> str | None:
        for harness in (*fault.harnesses, None):
            self.build(f"fuzz_{harness}" if harness else fault.tests)
            start = time.monotonic()
            if noticed := self.fuzz(harness, seconds) if harness else self.test(fault.tests):
                return f"{noticed}, after {time.monotonic() - start:.0f} s"
        return None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tree", type=Path)
    parser.add_argument("--seconds", type=int, default=30, help="for each harness to fuzz")
    parser.add_argument("--check", action="store_true", help="only see that each has its place")
    parser.add_argument("numbers", type=int, nargs="*", help="of the faults; all by default")
    options = parser.parse_intermixed_args()
    tree = options.tree.resolve()
    faults = read_faults(tree)
    if options.check:
        return
    if not set(options.numbers) <= {fault.number for fault in faults}:
        parser.error(f"the faults are numbered from 1 to {len(faults)}")
    faults = [fault for fault in faults if fault.number in options.numbers] or faults
    detectors = Detectors(tree)
    detectors.require_silence(faults)
    caught = 0
    for fault in faults:
        place = f"{fault.file.name}:{fault.line}"
        with planted(fault):
            noticed = detectors.catch(fault, options.seconds)
        caught += noticed is not None
        print(f"{fault.number:2} {fault.kind:9} {place:24} {noticed or 'SURVIVED'}", flush=True)
    print(f"{caught} of {len(faults)} faults were caught")
    sys.exit(0 if caught == len(faults) else 1)


if __name__ == "__main__":
    main()
