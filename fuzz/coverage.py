"""Usage: coverage.py LCOV_FILE. The share of each parser's lines that were run, and the lines of the
decoder that were not. Fails if a share is below its target. tools/corpus makes the file."""

import re
import sys
from collections import defaultdict
from pathlib import Path

CODEC = Path(__file__).resolve().parents[1] / "codec"
DECODER = "BER decoder"
DECODER_TARGET = 98
OTHER_TARGET = 85

# The parsers that fontwire has of its own for the bytes of a file, with their files below codec/.
PARSERS = {
    DECODER: "ber/decode/* ber/partial/* ber/usual_forms.* ber/framing.*" " ber/spellings.*",
    "names, numbers and times": "values/name_parts.* values/object_identifier.* values/fraction.*"
    " values/utc_time.* values/contents.* model/names/structured_name.*",
    "ISO 2022 and UTF-8": "values/iso2022/* values/text.* base/utf8.*",
    "marks of parts and sessions, and left-out rules": "model/names/own_properties.*"
    " model/names/part_mark.* model/metrics/left_out/* model/transport/session/session_mark.*",
    "gzip framing": "formats/common/gzip.*",
    "text encodings and lines": "formats/common/text/*",
    "format detection": "formats/detection.* formats/markup/prescan.*",
    "style words, versions and glyph names": "model/names/style_words.*"
    " formats/common/font/version_numbers.* formats/common/font/glyph_list.*",
    "AFM": "formats/afm/parse.* formats/afm/import.* formats/afm/numbers.* formats/afm/afm_file.*",
    "BDF": "formats/bitmap/parse_bdf.* formats/bitmap/import.* formats/bitmap/description.*"
    " formats/bitmap/bitmap_font.*",
    "PCF": "formats/bitmap/parse_pcf.*",
    "dot matrices and height tables": "formats/bitmap/dots/*",
    "OpenType layout": "formats/opentype/layout/* formats/common/font/binary_table.*",
    "OpenType's left-out rules": "formats/opentype/left_out/*",
    "other OpenType tables": "formats/opentype/*.?pp formats/opentype/tables/*",
    "JSON": "formats/json/*reader.* formats/json/builder.*",
    "XML and SGML elements": "formats/markup/read/* formats/markup/*.?pp",
    "XML source": "formats/markup/xml/*.?pp",
    "SGML source": "formats/markup/sgml/*.?pp",
}


def read_lines(lcov: Path) -> dict[Path, dict[int, bool]]:
    """Whether each line that has code was run."""
    files: dict[Path, dict[int, bool]] = defaultdict(dict)
    for record in lcov.read_text().split("end_of_record"):
        if name := re.search(r"^SF:.*?\bcodec/(.*)", record, re.M):
            lines = files[CODEC / name[1]]
            for number, count in re.findall(r"^DA:(\d+),(\d+)", record, re.M):
                lines[int(number)] = lines.get(int(number), False) or int(count) > 0
    return files


def files_of(patterns: str, measured: dict[Path, dict[int, bool]]) -> list[Path]:
    files = []
    for pattern in patterns.split():
        found = sorted(CODEC.glob(pattern))
        if not found:
            sys.exit(f"coverage: there is no file codec/{pattern}")
        files += found
    for file in files:
        # One that no harness links would otherwise count for nothing.
        if file.suffix == ".cpp" and file not in measured:
            sys.exit(f"coverage: {file} was not measured")
    return files


def main() -> None:
    measured = read_lines(Path(sys.argv[1]))
    short = []
    for parser, patterns in PARSERS.items():
        lines = [run for file in files_of(patterns, measured) for run in measured[file].values()]
        share = 100 * sum(lines) / len(lines)
        print(f"{parser:48} {sum(lines):5} of {len(lines):5} lines  {share:5.1f} %")
        if share < (DECODER_TARGET if parser == DECODER else OTHER_TARGET):
            short.append(parser)
    print("\nThe decoder's lines that were not run:")
    for file in files_of(PARSERS[DECODER], measured):
        text = file.read_text().splitlines()
        for number in sorted(number for number, run in measured[file].items() if not run):
            print(f"{file.name}:{number}: {text[number - 1].strip()}")
    if short:
        sys.exit("below the target: " + ", ".join(short))


if __name__ == "__main__":
    main()
