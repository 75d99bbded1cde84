"""Usage: manual_page.py FONTWIRE. Prints tools/cli/fontwire.1, made from that command's help."""

import re
import subprocess
import sys

DESCRIPTION_COLUMN = 30

DESCRIPTION = """\
.SH NAME
fontwire \\- read, write, check and measure ISO/IEC 9541-2 font information
.SH SYNOPSIS
\\fBfontwire\\fR COMMAND [OPTIONS] FILE...
.br
\\fBfontwire help\\fR [COMMAND]
.br
\\fBfontwire \\-\\-version\\fR
.SH DESCRIPTION
ISO/IEC 9541 describes a font: its name and style, and the widths, kerning and ligatures of its glyphs.
.PP
Every command reads BER, JSON, XML, SGML, AFM, TrueType, OpenType, WOFF, Type 1, BDF, PCF and
dot-matrix data, gzipped or not, and recognises the format from the content.
The file name \\fB\\-\\fR means standard input or output.
An output file appears whole or not at all.
"""

END = """\
.SH EXIT STATUS
.TP
0
Success, even with warnings.
.TP
1
The input is damaged or does not conform, the font lacks what was asked for, or nothing matches.
For diff, the fonts differ.
.TP
2
The command line is wrong, or a file cannot be read or written. For diff, any error.
.SH FILES
The manual is in \\fIshare/doc/fontwire/\\fR below the installation's prefix; start with \\fIREADME.md\\fR.
The ASN.1 modules, RELAX NG schemas and DTDs are in \\fIshare/fontwire/\\fR.
"""


def output_of(*words: str) -> str:
    return subprocess.run(words, capture_output=True, text=True, check=True).stdout


def section(help_text: str, title: str) -> list[str]:
    found = re.search(rf"^{title}:\n((?:  .*\n)*)", help_text, re.M)
    if not found:
        sys.exit(f"this help has no section {title}:\n{help_text}")
    return found[1].splitlines()


def entries(help_text: str, title: str) -> list[tuple[str, str]]:
    """Each name with its description, which is on the next line if the name is long."""
    lines = section(help_text, title)
    found = []
    while lines:
        line = lines.pop(0)
        if lines and lines[0].startswith(" " * DESCRIPTION_COLUMN):
            found.append((line.strip(), lines.pop(0).strip()))
        else:
            found.append((line[:DESCRIPTION_COLUMN].strip(), line[DESCRIPTION_COLUMN:]))
    return found


def roff(text: str) -> str:
    return text.replace("\\", "\\e").replace("-", "\\-")


def definitions(items: list[tuple[str, str]]) -> str:
    text = ""
    for name, description in items:
        option, space, value = roff(name).partition(" ")
        text += f".TP\n\\fB{option}\\fR{space}{value}\n{roff(description)}.\n"
    return text


def command_section(program: str, command: str, summary: str) -> str:
    text = output_of(program, "help", command)
    usage = text.partition("Usage: ")[2].partition("\n")[0]
    options = [entry for entry in entries(text, "Options") if not entry[0].startswith("-h,")]
    examples = "".join(roff(line.strip()) + "\n" for line in section(text, "Example"))
    return (
        f".SS {roff(usage)}\n{roff(summary)}.\n"
        + definitions(entries(text, "Arguments") + options)
        + f".PP\nExample:\n.RS\n.nf\n{examples}.fi\n.RE\n"
    )


def main() -> None:
    program = sys.argv[1]
    commands = entries(output_of(program, "--help"), "Commands")
    shared = entries(output_of(program, "help", commands[0][0]), "Input options")
    print(
        ".\\\" Made by tools/generator/manual_page.py from the command's help. Do not edit.\n"
        + f'.TH FONTWIRE 1 "" "{output_of(program, "--version").strip()}" "User Commands"\n'
        + DESCRIPTION
        + ".SH COMMANDS\n"
        + "".join(command_section(program, *command) for command in commands)
        + ".SH INPUT OPTIONS\nEvery command has these, and \\fB\\-\\-help\\fR.\n"
        + definitions(shared)
        + END,
        end="",
    )


if __name__ == "__main__":
    main()
