"""Compiles asn1/ with Erlang/OTP and runs peer.escript on the result."""

import re
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
RECURSIVE = ("Property", "Property-Value", "Property-List", "Ordered-Property-List")
LEVELS = 3


def unrolled(module: str) -> str:
    """OTP 25 drops a tag where Property-Value refers back to Property-List, so each level of
    nesting gets types of its own, and the last has no lists of properties."""

    def rename(text: str, level: int) -> str:
        names = "|".join(RECURSIVE)
        return re.sub(rf"(?<![\w-])({names})(?![\w-])", rf"\1-{level}", text)

    definitions = re.split(r"\n\n(?=[A-Z])", module)
    cycle = [text for text in definitions if text.split(" ::=")[0] in RECURSIVE]
    result = [text for text in definitions[:-1] if text not in cycle]
    for level in range(LEVELS + 1):
        for text in cycle:
            head, body = text.split(" ::= ", 1)
            if head == "Property-Value" and level == LEVELS:
                body = re.sub(r",\s*property-list.*", "\n}", body, flags=re.S)
            elif head == "Property-Value":
                body = rename(body, level + 1)
            elif level > 0:
                body = rename(body, level)
            result.append(f"{rename(head, level) if level > 0 else head} ::= {body}")
    return "\n\n".join([*result, definitions[-1]])


def run(folder: Path, *arguments: str) -> str:
    command = ["escript", str(HERE / "peer.escript"), *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(f"peer.escript {arguments[0]}: {(done.stdout + done.stderr)[:3000]}")
    return done.stdout


def prepare(folder: Path, der: bool) -> None:
    modules = sorted((HERE.parents[1] / "asn1").glob("*.asn1"))
    for module in modules:
        (folder / module.name).write_text(unrolled(module.read_text()))
    (folder / "Fonts.set.asn").write_text("".join(f"{module.name}\n" for module in modules))
    run(folder, "compile", *(["der"] if der else []))
