"""Checks that each folder of codec/ uses only those before it. docs/architecture.md has the order.

It looks at the includes, and at the symbols of the objects in build/, which show a function that is
declared in one folder and defined in a later one.
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CODEC = ROOT / "codec"

# Each folder, in order, with the public headers that belong to it.
LAYERS = {
    "base": "export.h error.hpp",
    "values": "values.hpp fraction.hpp",
    "tree": "detail/* list.hpp fields.hpp options.hpp asn1c.h asn1c/*",
    "ber": "decode.hpp encode.hpp stream.hpp embedded.hpp asn1c.hpp",
    "io": "io.hpp",
    "model/names": "names.hpp",
    "model/show": "dump.hpp added_properties.hpp summary.hpp",
    "model/metrics": "metrics.hpp",
    "model/build": "builder.hpp",
    "model/check": "check.hpp",
    "model/match": "match.hpp diff.hpp",
    "model/edit": "subset.hpp edit.hpp",
    "model/transport": "session.hpp fontwire.hpp",
    "c": "fontwire.h",
    "formats/common": "formats.hpp gzip.hpp",
    "formats/afm": "",
    "formats/bitmap": "",
    "formats/json": "",
    "formats/markup": "",
    "formats/opentype": "",
    "formats/svg": "specimen.hpp",
    "formats": "input.hpp batch.hpp",  # the files that choose among the formats
}
ORDER = list(LAYERS)
# What the command may use besides the public headers.
OPEN_TO_THE_COMMAND = ("base",)
MOST_FILES = 22


def layer_of(name: str) -> str:
    """For a name as an #include has it."""
    if name.startswith("fontwire/"):
        header = re.sub(r"/.*", "/*", name.removeprefix("fontwire/"))
        found = [layer for layer, headers in LAYERS.items() if header in headers.split()]
    elif name == "unicode_tables.inc":
        found = ["model/metrics"]
    elif name in ("labels.hpp", "tables.hpp", "fields.cpp"):
        found = ["tree"]
    else:
        found = [layer for layer in ORDER[:-1] if name.startswith(layer + "/")]
        found += ["formats"] if name.rpartition("/")[0] in ("formats", "formats/modules") else []
    if not found:
        sys.exit(f"{name} is in no folder that tools/layers.py knows")
    return found[0]


def may_use(user: str, used: str) -> bool:
    between_formats = user.startswith("formats/") and used not in (user, "formats/common")
    if between_formats and used.startswith("formats/"):
        return False
    return ORDER.index(used) <= ORDER.index(user)


def includes(file: Path) -> Iterator[tuple[int, str]]:
    """Each line that includes one of our headers, with its name from the include folders."""
    for number, line in enumerate(file.read_text().splitlines(), 1):
        found = re.match(r'\s*#\s*include\s*(["<])(.*?)[">]', line)
        if not found:
            continue
        beside = (file.parent / found[2]).resolve()
        if found[1] == '"' and beside.exists() and beside.is_relative_to(CODEC):
            yield number, name_of(beside)
        elif (
            found[2].startswith("fontwire/")
            or found[2] in ("labels.hpp", "tables.hpp")
            or (CODEC / found[2]).exists()
        ):
            yield number, found[2]


def name_of(file: Path) -> str:
    return "/".join(file.relative_to(ROOT).parts[1:]).removeprefix("include/")


def sources(*folders: Path) -> list[Path]:
    files = (file for folder in folders for file in folder.rglob("*"))
    return sorted(file for file in files if file.suffix in (".cpp", ".hpp", ".h"))


def wrong_includes() -> Iterator[str]:
    generated = [file for file in sources(ROOT / "generated") if file.suffix != ".h"]
    for file in sources(CODEC) + generated:
        own = name_of(file)
        for number, name in includes(file):
            place = f"{file.relative_to(ROOT)}:{number}"
            if not may_use(layer_of(own), layer_of(name)):
                yield f"{place}: {layer_of(own)} must not include {name}"
            elif own.startswith("fontwire/") and not name.startswith("fontwire/"):
                yield f"{place}: a public header must not include {name}"
    for file in sources(ROOT / "tools" / "cli"):
        for number, name in includes(file):
            if not name.startswith("fontwire/") and layer_of(name) not in OPEN_TO_THE_COMMAND:
                yield f"{file.relative_to(ROOT)}:{number}: the command must not include {name}"


def objects() -> Iterator[tuple[Path, str]]:
    """Each object of the libraries, with its layer. It may be made of a folder's joined files."""
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text()):
        built = re.search(
            r" -o (\S*/fontwire_(codec|formats|memory)\.dir/\S*\.o) ", entry["command"]
        )
        if not built:
            continue
        source = Path(entry["file"])
        joined = re.findall(r'"(.*)"', source.read_text()) if source.suffix == ".cxx" else [source]
        layers = {layer_of(name_of(Path(file).resolve())) for file in joined}
        if len(layers) != 1:
            sys.exit(f"{source} joins the files of several layers")
        yield Path(entry["directory"], built[1]), layers.pop()


def symbols(built: Path, kinds: str) -> list[str]:
    """Those whose letter in nm's output is among `kinds`."""
    listing = subprocess.run(["nm", "-C", built], check=True, stdout=subprocess.PIPE, text=True)
    lines = (
        line.split(maxsplit=1 if line[0] == " " else 2) for line in listing.stdout.splitlines()
    )
    return [words[-1] for words in lines if words[-2] in kinds]


def wrong_symbols() -> Iterator[str]:
    layers = dict(objects())
    if unbuilt := set(ORDER) - set(layers.values()):
        sys.exit(f"build/ has no object of {', '.join(sorted(unbuilt))}")
    home = {symbol: layer for built, layer in layers.items() for symbol in symbols(built, "TDRB")}
    # These are the standard library's, which a program may choose to replace.
    home = {symbol: layer for symbol, layer in home.items() if not symbol.startswith("operator ")}
    for built, layer in layers.items():
        for symbol in symbols(built, "U"):
            if symbol in home and not may_use(layer, home[symbol]):
                yield f"{layer} must not use {symbol}, from {home[symbol]}, as {built.name} does"


def crowded_folders() -> Iterator[str]:
    for folder in sorted({file.parent for file in sources(CODEC, ROOT / "tools", ROOT / "tests")}):
        count = sum(file.is_file() for file in folder.iterdir())
        # The names of the public headers are part of the interface.
        if count > MOST_FILES and not folder.is_relative_to(CODEC / "include"):
            yield f"{folder.relative_to(ROOT)} has {count} files; split it by job"


def untested_folders() -> Iterator[str]:
    for layer in ORDER:
        if not sources(ROOT / "tests" / layer):
            yield f"tests/{layer} has no tests"


def main() -> None:
    faults = [*wrong_includes(), *crowded_folders(), *untested_folders(), *wrong_symbols()]
    print("\n".join(faults) or "the folders are in order")
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
