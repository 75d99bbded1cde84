"""Runs clang-tidy on every source file of the project."""

import json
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


def main() -> None:
    flags = compiler_flags()
    files = [
        file
        for top in ("codec", "examples", "fuzz", "tests", "tools")
        for file in sorted((ROOT / top).rglob("*.c*"))
        if file.suffix in (".c", ".cpp")
    ]
    with ThreadPoolExecutor(int(sys.argv[1])) as pool:
        findings = "".join(pool.map(lambda file: tidy(file, flags), files))
    print(findings or f"{len(files)} files are clean")
    sys.exit(1 if findings else 0)


if __name__ == "__main__":
    main()
