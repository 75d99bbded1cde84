"""Runs clang-tidy on every source file of the project.

Most of clang-tidy's time goes into the standard headers, so the files of a folder are checked as
one translation unit, as far as the names that they define allow.
"""

import json
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"


def compiler_flags() -> list[str]:
    """Every include folder and definition that any target has."""
    flags: dict[tuple[str, ...], None] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        if not entry["file"].endswith((".cpp", ".cxx")):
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


def batches(files: list[Path]) -> list[list[Path]]:
    groups: list[tuple[list[Path], set[str]]] = []
    for file in files:
        names = defined_names(file)
        for members, taken in groups:
            if (
                members[0].parent == file.parent
                and members[0].suffix == file.suffix
                and not names & taken
            ):
                members.append(file)
                taken |= names
                break
        else:
            groups.append(([file], names))
    return sorted((members for members, _ in groups), key=len, reverse=True)


def tidy_together(files: list[Path], flags: list[str]) -> str:
    if len(files) > 1:
        unit = BUILD / "tidy" / f"{files[0].parent.name}-{files[0].name}"
        unit.parent.mkdir(exist_ok=True)
        unit.write_text("".join(f'#include "{file}"  // NOLINT\n' for file in files))
        findings = tidy(unit, flags)
        if "clang-diagnostic-error" not in findings:
            return findings
        print(f"{unit.name}: these files clash, so each is checked alone", file=sys.stderr)
    return "".join(tidy(file, flags) for file in files)


def main() -> None:
    flags = compiler_flags()
    files = [
        file
        for top in ("codec", "examples", "fuzz", "tests", "tools")
        for file in sorted((ROOT / top).rglob("*.c*"))
        if file.suffix in (".c", ".cpp")
    ]
    with ThreadPoolExecutor(int(sys.argv[1])) as pool:
        findings = "".join(pool.map(lambda batch: tidy_together(batch, flags), batches(files)))
    print(findings or f"{len(files)} files are clean")
    sys.exit(1 if findings else 0)


if __name__ == "__main__":
    main()
