"""Usage: tools/check-fonts [N [PACKAGE...] | --lines N [FONT...]]. docs/font-import.md says what is
compared."""

import logging
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from expected import expected
from faces import BITMAP, TYPE_1, Face, Facts, faces_in
from imported import afm_faults, by_way_of_bdftopcf, imported
from lines import check_families

PACKAGES = """fonts-dejavu-core fonts-liberation2 fonts-urw-base35 lmodern fonts-lmodern
    fonts-inter-variable fonts-hosny-amiri fonts-lohit-deva fonts-ipafont-gothic fonts-noto-cjk
    fonts-unifont unifont xfonts-base""".split()


def compare(face: Face, ours: Facts, theirs: Facts, counts: Counter[str]) -> list[str]:
    """docs/font-import.md gives the reasons for the slack."""
    exact = face.is_a((*BITMAP, ".afm"))
    advance_slack = 1 if face.is_a(TYPE_1) or face.instance else 0
    box_slack = 0 if exact else 2 if face.instance else 1.51
    faults = [] if theirs.glyphs else ["the other program finds no glyphs"]
    for key, (advance, box) in theirs.glyphs.items():
        if key not in ours.glyphs:
            faults.append(f"glyph {key} is missing")
            continue
        our_advance, our_box = ours.glyphs[key]
        is_folded = (key, our_advance - advance) in theirs.changes
        advance_off = 0 if is_folded else abs(our_advance - advance)
        box_off = max(abs(a - b) for a, b in zip(our_box, box))
        counts["glyphs"] += 1
        counts["rounded"] += max(advance_off, box_off) > 0.5001
        if advance_off > advance_slack + 1e-6 or box_off > box_slack + 1e-6:
            faults.append(f"glyph {key} has {our_advance} {our_box}, not {advance} {box}")
    for name, value in theirs.style.items():
        found = ours.style.get(name)
        numbers = name in ("posture_angle", "glyphs") and isinstance(found, (int, float))
        slack = theirs.selectors + 1 if name == "glyphs" else 1 if face.is_a(TYPE_1) else 1e-6
        if abs(float(str(found)) - float(str(value))) >= slack if numbers else found != value:
            faults.append(f"{name} is {found}, not {value}")
    return faults


def check(face: Face, step: int) -> tuple[list[str], Counter[str]]:
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        resource = Path(scratch, "font.ber")
        try:
            ours = imported(face, resource)
            faults = compare(face, ours, expected(face, step), counts)
            if face.is_a(BITMAP):
                compiled = by_way_of_bdftopcf(resource)
                faults += ["bdftopcf: " + each for each in compare(face, ours, compiled, Counter())]
            if not face.instance:
                faults += afm_faults(resource, ours)
        except subprocess.CalledProcessError as failure:
            faults = [f"{failure}: {(failure.stderr + failure.stdout).decode(errors='replace')}"]
    return faults, counts


def check_packages(step: int, packages: list[str]) -> bool:
    failed = 0
    with ProcessPoolExecutor() as pool:
        for package in packages or PACKAGES:
            faces = list(faces_in(package))[::step]
            totals: Counter[str] = Counter()
            for face, (faults, counts) in zip(faces, pool.map(partial(check, step=step), faces)):
                totals += counts
                totals["passed"] += not faults
                if faults:
                    print(f"FAILED: {face}: {len(faults)} faults", *faults[:3], sep="\n  ")
            failed += len(faces) - totals["passed"] if faces else 1
            print(
                f"{package}: {totals['passed']} of {len(faces)} faces pass; of {totals['glyphs']}"
                f" glyphs, {totals['rounded']} differ by more than half a unit",
                flush=True,
            )
    return not failed


def main(arguments: list[str]) -> int:
    # matplotlib remarks on each key of a second direction, and fontTools on odd dates.
    logging.disable(logging.ERROR)
    if not arguments:
        subprocess.run([Path(__file__).parents[1] / "install-packages", "families"], check=True)
        return 0 if all([check_packages(1, []), check_families(200, [])]) else 1
    only_lines = arguments[0] == "--lines"
    number, *names = arguments[only_lines:] or [""]
    if not number.isdigit() or int(number) == 0:
        print(__doc__, file=sys.stderr)
        return 2
    return 0 if (check_families if only_lines else check_packages)(int(number), names) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
