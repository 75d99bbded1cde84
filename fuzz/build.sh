#!/usr/bin/env bash
# Usage: fuzz/build.sh [HARNESS...]. Builds the harnesses, all by default, as OSS-Fuzz and
# ClusterFuzzLite expect. They give $CC, $CXX, $CFLAGS, $CXXFLAGS, $LIB_FUZZING_ENGINE, $OUT and $WORK.
# Each harness gets its options, the dictionary, and its kept corpus as a seed archive.
set -euo pipefail
# shellcheck source=tools/common.sh
. "$(dirname "$0")/../tools/common.sh"
: "${CC:?}" "${CXX:?}" "${LIB_FUZZING_ENGINE:?}" "${OUT:?}"
choose_harnesses "$@"
"$root/tools/install-packages" build oss-fuzz
folder=${WORK:-$root}/build-oss-fuzz
rm -rf "$folder" # The flags may have changed.

# The system's simdjson and OpenSP are built with libstdc++. The machine that runs the harnesses has
# none of the system's libraries, so they look in lib/ beside them.
# shellcheck disable=SC2016 # $ORIGIN is for the loader.
cmake -S "$root" -B "$folder" -G Ninja -DCMAKE_BUILD_TYPE=None -DFONTWIRE_FUZZ=ON \
  -DFONTWIRE_FUZZ_ENGINE="$LIB_FUZZING_ENGINE" -DCMAKE_CXX_FLAGS="${CXXFLAGS:-} -stdlib=libstdc++" \
  -DCMAKE_BUILD_WITH_INSTALL_RPATH=ON -DCMAKE_INSTALL_RPATH='$ORIGIN/lib' \
  -DCMAKE_EXE_LINKER_FLAGS=-Wl,--disable-new-dtags
cmake --build "$folder" --parallel "${JOBS:-$(nproc)}" --target "${harnesses[@]/#/fuzz_}"

mkdir -p "$OUT/lib"
for name in "${harnesses[@]}"; do
  program=fuzz_$name
  cp "$folder/$program" "$folder/$program.options" "$OUT"
  cp "$root/fuzz/dictionary.txt" "$OUT/$program.dict"
  rm -f "$OUT/${program}_seed_corpus.zip"
  find "$folder/kept" "$root/fuzz/findings" -type f -path "*/$name/*" |
    zip --quiet --junk-paths --names-stdin "$OUT/${program}_seed_corpus.zip"
  # All but the C library, which belongs with the loader.
  ldd "$folder/$program" | awk '$3 ~ /^\// && $1 !~ /^lib(c|m|dl|rt|pthread|resolv)\.so/ { print $3 }' |
    xargs cp --update --target-directory="$OUT/lib"
done
