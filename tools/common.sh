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
