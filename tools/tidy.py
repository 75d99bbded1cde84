"""Usage: tidy.py JOBS [FOLDER]. Runs clang-tidy on every source file of the project, or of a folder.

Most of clang-tidy's time goes into the standard headers, so related files are checked as
one translation unit, as far as the names that they define allow. Their texts are joined, not
included, because some checks look only at the main file.
"""

import json
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
NOT_OURS = [ROOT / "bindings/js/node_modules", ROOT / "bindings/python/build"]
LARGEST_BATCH = 32
HARNESS = "fuzz::run"


def compiler_flags() -> list[str]:
    """Every include folder and definition that any target has."""
    flags: dict[tuple[str, ...], None] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        if not entry["file"].endswith((".cpp", ".cxx", "/importing_module.c")):
            continue
        words = shlex.split(entry["command"])
        for word, following in zip(words, words[1:]):
            if word == "-isystem":
                flags[(word, following)] = None
            elif word.startswith(("-I", "-D")):
                flags[(word,)] = None
    staged = BUILD / "include" / "fontwire" / "asn1c"
    return [word for flag in flags for word in flag] + ["-isystem", str(staged), "-w"]


def tidy(file: Path, flags: list[str]) -> str:
    """The findings, or nothing."""
    standard = "-std=c11" if file.suffix == ".c" else "-std=c++20"
    command = [
        "clang-tidy",
        "--quiet",
        f"--config-file={ROOT / '.clang-tidy'}",
        str(file),
        "--",
        standard,
        *flags,
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return "" if done.returncode == 0 else done.stdout or done.stderr


def defined_names(file: Path) -> set[str]:
    """Roughly: the name that each line which starts in the first column declares."""
    lines = re.findall(
        r"^(?!namespace|using namespace|template|BOOST_)[A-Za-z\[].*", file.read_text(), re.M
    )
    found = (re.search(r"([\w:]+)(?:\[\])? ?(?:[({=;]|: )", line) for line in lines)
    return {name[1] for name in found if name}


@cache
def ends_a_batch(file: Path) -> bool:
    """A later file could use what this one has declared with `using`, and hide that it is unused."""
    return re.search(r"^\s*using (?!namespace|enum)[\w:]+;", file.read_text(), re.M) is not None


@cache
def family(file: Path) -> Path:
    """The folder whose files may be joined."""
    wide = (ROOT / name for name in ("codec/formats", "codec", "tools/cli"))
    if "BOOST_AUTO_TEST_SUITE" in file.read_text():
        return ROOT / "tests"
    return next((folder for folder in wide if file.is_relative_to(folder)), file.parent)


def batches(files: list[Path]) -> list[list[Path]]:
    groups: list[tuple[list[Path], set[str]]] = []
    for file in sorted(files, key=ends_a_batch):
        # Each test file keeps its names inside its own suite.
        names = set() if family(file) == ROOT / "tests" else defined_names(file) - {HARNESS, "main"}
        for members, taken in groups:
            first = members[0]
            if (
                len(members) < LARGEST_BATCH
                and not ends_a_batch(members[-1])
                and (family(first), first.suffix) == (family(file), file.suffix)
                and not names & taken
            ):
                members.append(file)
                taken |= names
                break
        else:
            groups.append(([file], names))
    return sorted((members for members, _ in groups), key=len, reverse=True)


def joined(files: list[Path]) -> str:
    """Line for line, with a name of its own for each program's entry point."""
    return "".join(
        file.read_text()
        .replace("int main(", f"int main{i}(")
        .replace(
            f"void {HARNESS}(",
            f"namespace fuzz {{ void run{i}(fontwire::Bytes); }} void {HARNESS}{i}(",
        )
        for i, file in enumerate(files)
    )


def in_their_files(findings: str, unit: Path, files: list[Path]) -> str:
    """Turns the lines of a joined unit into those of its files."""
    places = [
        f"{file}:{number + 1}" for file in files for number in range(file.read_text().count("\n"))
    ]
    return re.sub(rf"{re.escape(str(unit))}:(\d+)", lambda at: places[int(at[1]) - 1], findings)


def tidy_together(files: list[Path], flags: list[str]) -> str:
    if len(files) == 1:
        return tidy(files[0], flags)
    unit = BUILD / "tidy" / "-".join(files[0].relative_to(ROOT).parts)
    unit.parent.mkdir(exist_ok=True)
    unit.write_text(joined(files))
    findings = tidy(unit, [*flags, "-iquote", str(family(files[0]))])
    if "clang-diagnostic-error" not in findings:
        return in_their_files(findings, unit, files)
    clash = re.findall(r".*clang-diagnostic-error", in_their_files(findings, unit, files))[0]
    print(f"checking a batch in halves, for {clash}", file=sys.stderr)
    half = len(files) // 2
    return tidy_together(files[:half], flags) + tidy_together(files[half:], flags)


def main() -> None:
    flags = compiler_flags()
    only = ROOT / sys.argv[2] if len(sys.argv) > 2 else None
    files = [
        file
        for top in ("bindings", "codec", "examples", "fuzz", "tests", "tools")
        for file in sorted((ROOT / top).rglob("*.c*"))
        if file.suffix in (".c", ".cpp") and (not only or file.is_relative_to(only))
        if not any(map(file.is_relative_to, NOT_OURS))
    ]
    with ThreadPoolExecutor(int(sys.argv[1])) as pool:
        findings = "".join(pool.map(lambda batch: tidy_together(batch, flags), batches(files)))
    print(findings or f"{len(files)} files are clean")
    sys.exit(1 if findings else 0)


if __name__ == "__main__":
    main()
