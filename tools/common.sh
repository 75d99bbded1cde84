# shellcheck shell=bash
# What the scripts in this folder share.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# build FOLDER [TARGET...] -- [CMAKE OPTION...]: builds the project in $source, or else fontwire.
build() {
  local folder=$root/$1 targets=() generator=()
  shift
  while [[ $1 != -- ]]; do
    targets+=(--target "$1")
    shift
  done
  shift
  [[ -f $folder/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S "${source:-$root}" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >&2
  cmake --build "$folder" --parallel "${JOBS:-$(nproc)}" "${targets[@]}" >&2
}

# build_sanitized [TARGET...]: one build serves the fuzzers and the sanitized unit tests.
build_sanitized() { build build-fuzz "$@" -- --preset fuzz; }

# build_with_coverage [TARGET...]
build_with_coverage() {
  build build-coverage "$@" -- --preset coverage
  rm -f "$root"/build-coverage/*.profraw
}

# measure_lines PROGRAM...: writes how often their runs reached each line to build-coverage/lines.info.
measure_lines() {
  local folder=$root/build-coverage objects=()
  for program in "$@"; do objects+=(-object "$folder/$program"); done
  llvm-profdata merge "$folder"/*.profraw -o "$folder/all.profdata"
  llvm-cov export -format=lcov -instr-profile "$folder/all.profdata" "${objects[@]:1}" >"$folder/lines.info"
}

# choose_harnesses [NAME...]: sets `harnesses` to these, or to all.
choose_harnesses() {
  harnesses=("$@")
  if (($# == 0)); then mapfile -t harnesses < <(basename -s .cpp "$root"/fuzz/*.cpp); fi
}

# each_harness FUNCTION [ARGUMENT...]: calls it with each chosen harness first, one a core.
each_harness() {
  export -f "${1?}"
  printf '%s\n' "${harnesses[@]}" |
    xargs -P "${JOBS:-$(nproc)}" -I{} bash -o pipefail -ec "$1"' "$@"' _ {} "${@:2}"
}

# from_conda_forge FOLDER PACKAGE...: for what Debian 12 lacks, or has in too old a version.
from_conda_forge() {
  if ! command -v micromamba >/dev/null; then
    echo "${0##*/}: this needs micromamba, to install from conda-forge: ${*:2}" >&2
    exit 2
  fi
  micromamba create -q -y -p "$1" --override-channels -c conda-forge "${@:2}" >&2
}

# Puts Emscripten and the oldest Node that the npm package supports on the path. The rest of their
# folder stays off it: the assembler there makes objects that Debian's linker gets wrong.
use_js_tools() {
  local prefix=$root/build-js/emscripten
  [[ -x $prefix/bin/emcc && -x $prefix/bin/node ]] || from_conda_forge "$prefix" emscripten=4.0.9 nodejs=20
  mkdir -p "$root/build-js/bin"
  ln -sf "$prefix"/bin/{em-config,wasm-opt,node,npm,npx} "$root/build-js/bin"
  PATH=$root/build-js/bin:$PATH
}

# Reads fontwire.h from standard input.
version_in() { sed -En 's/^#define FONTWIRE_VERSION_(MAJOR|MINOR|PATCH) //p' | paste -sd.; }

# make_python_environment FOLDER: its pip takes the tools for a build from Debian, and not from an index.
make_python_environment() {
  "$root/tools/install-packages" build python wheel
  /usr/bin/python3 -m venv "$1"
  export PIP_NO_INDEX=1 PIP_FIND_LINKS=/usr/share/python-wheels PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_NO_CACHE_DIR=1
}
