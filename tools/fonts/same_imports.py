"""Usage: same_imports.py COMMAND OTHER_COMMAND. Both must import each face to the same bytes."""

import hashlib
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from faces import SFNT, TYPE_1, Face, faces_in

PACKAGES = (
    "fonts-dejavu-core fonts-liberation2 fonts-urw-base35 lmodern fonts-lmodern "
    "fonts-inter-variable fonts-hosny-amiri fonts-lohit-deva fonts-ipafont-gothic fonts-noto-cjk "
    "fonts-unifont fonts-ebgaramond fonts-linuxlibertine fonts-lobstertwo fonts-firacode "
    "fonts-noto-color-emoji fonts-crosextra-caladea fonts-crosextra-carlito"
).split()


def imported(command: str, face: Face) -> bytes:
    words = [command, "convert", str(face.file), "-", "--to=ber", *face.options()]
    return hashlib.sha256(subprocess.run(words, capture_output=True, check=True).stdout).digest()


def main() -> int:
    first, second = sys.argv[1:]
    # Of a collection two faces will do, since they share their outlines.
    faces = [
        face
        for package in PACKAGES
        for face in faces_in(package)
        if face.is_a(SFNT + TYPE_1) and face.index < 2
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        same = list(pool.map(lambda face: imported(first, face) == imported(second, face), faces))
    for face, is_same in zip(faces, same):
        if not is_same:
            print(f"{face}: the bytes differ")
    print(f"{sum(same)} of {len(faces)} faces give the same bytes")
    return 0 if faces and all(same) else 1


if __name__ == "__main__":
    sys.exit(main())
