# shellcheck shell=bash
# What the scripts in this folder share.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# build FOLDER [TARGET...] -- [CMAKE OPTION...]
build() {
  local folder=$root/$1 targets=() generator=()
  shift
  while [[ $1 != -- ]]; do
    targets+=(--target "$1")
    shift
  done
  shift
  [[ -f $folder/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >&2
  cmake --build "$folder" --parallel "${JOBS:-$(nproc)}" "${targets[@]}" >&2
}

# build_sanitized [TARGET...]: one build serves the fuzzers and the sanitized unit tests.
build_sanitized() {
  CC=clang CXX=clang++ build build-fuzz "$@" -- -DFONTWIRE_FUZZ=ON -DFONTWIRE_TESTS=ON -DFONTWIRE_WERROR=ON \
    -DFONTWIRE_SANITIZE=address,undefined -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS"
}

# Reads an lcov trace and prints the share of lines that ran, for each folder below codec/.
line_coverage() {
  awk -F'[:,]' '
    /^SF:/ { folder = match($2, /codec\/.*\//) ? substr($2, RSTART, RLENGTH - 1) : "" }
    /^DA:/ && folder != "" { lines[folder]++; if ($3 > 0) run[folder]++ }
    END { for (f in lines) printf "%-32s %5d of %5d lines  %5.1f %%\n", f, run[f], lines[f], 100 * run[f] / lines[f] }
  ' | sort
}
