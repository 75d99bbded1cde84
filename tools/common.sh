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

# build_with_coverage [TARGET...]
build_with_coverage() {
  CC=clang CXX=clang++ build build-coverage "$@" -- -DFONTWIRE_FUZZ=ON -DFONTWIRE_TESTS=ON \
    -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="-fprofile-instr-generate -fcoverage-mapping"
  rm -f "$root"/build-coverage/*.profraw
}

# line_coverage PROGRAM...: the share of lines that their runs reached, for each folder of codec/.
line_coverage() {
  local folder=$root/build-coverage objects=()
  for program in "$@"; do objects+=(-object "$folder/$program"); done
  llvm-profdata merge "$folder"/*.profraw -o "$folder/all.profdata"
  llvm-cov export -format=lcov -instr-profile "$folder/all.profdata" "${objects[@]:1}" >"$folder/lines.info"
  coverage_by_folder "$folder/lines.info"
}

# coverage_by_folder LCOV_FILE: every folder that has sources gets a row, also one that no program
# links. Fails if no line of codec/ was measured.
coverage_by_folder() {
  (cd "$root" && find codec -name '*.cpp' -printf 'FOLDER:%h\n') | awk -F'[:,]' -v root="$root/" '
    /^FOLDER:/ { lines[$2] += 0 }
    /^SF:/ {
      folder = index($2, root) == 1 ? substr($2, length(root) + 1) : $2
      sub(/^.*build-coverage\//, "", folder)
      sub(/\/[^\/]*$/, "", folder)
    }
    /^DA:/ && folder ~ /^codec\// { measured++; lines[folder]++; if ($3 > 0) run[folder]++ }
    END {
      for (f in lines) {
        if (lines[f] == 0) printf "%-32s not linked\n", f | "sort"
        else printf "%-32s %5d of %5d lines  %5.1f %%\n", f, run[f], lines[f], 100 * run[f] / lines[f] | "sort"
      }
      close("sort")
      if (measured == 0) { print "coverage: no line of codec/ was measured" > "/dev/stderr"; exit 1 }
    }
  ' - "$1"
}
