"""Builds the extension with the repository's CMake project. CMAKE_ARGS may add options for it."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

REPOSITORY = Path(__file__).resolve().parents[2]


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        folder = Path(self.build_temp).resolve()
        package = Path(self.get_ext_fullpath(extension.name)).resolve().parent
        options = [
            "-DFONTWIRE_PYTHON_PACKAGE=ON",
            "-DFONTWIRE_INSTALL=OFF",
            f"-DPython_EXECUTABLE={sys.executable}",
            *shlex.split(os.environ.get("CMAKE_ARGS", "")),
        ]
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        cmake("-S", REPOSITORY, "-B", folder, *options)
        cmake("--build", folder, "--target", "fontwire_python", "--parallel", jobs)
        cmake("--install", folder, "--component", "python", "--strip", "--prefix", package)


def cmake(*arguments: str | Path) -> None:
    subprocess.run(["cmake", *arguments], check=True)


def version() -> str:
    header = (REPOSITORY / "codec/include/fontwire/fontwire.h").read_text(encoding="utf-8")
    return ".".join(re.findall(r"define FONTWIRE_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))


setup(
    version=version(),
    ext_modules=[Extension("fontwire._native", sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
)
