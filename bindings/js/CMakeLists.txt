# The WebAssembly module of the npm package. tools/build-js runs this with Emscripten.
cmake_minimum_required(VERSION 3.21)
project(fontwire_js C CXX)

set(FONTWIRE_SMALL ON CACHE BOOL "")
foreach(part FORMATS THREADS FILES ICONV)
  set(FONTWIRE_${part} OFF CACHE BOOL "")
endforeach()
add_compile_options(-Oz -flto -fwasm-exceptions -fno-pic -Wno-unused-command-line-argument
  "$<$<COMPILE_LANGUAGE:CXX>:-fno-rtti;-fvirtual-function-elimination;-fno-c++-static-destructors>")
# A call takes only a few bytes in WebAssembly, so less inlining pays than LLVM assumes.
add_compile_options("SHELL:-mllvm -inline-call-penalty=0")
add_link_options(-Wl,-mllvm,-inline-call-penalty=0)
# No fraction is long enough for Karatsuba's multiplication to pay.
add_compile_definitions(NDEBUG BOOST_MP_KARATSUBA_CUTOFF=0xFFFFFFFF)
add_subdirectory(../.. fontwire EXCLUDE_FROM_ALL)
# Nothing here uses the C API, which needs RTTI, or the checker, or asn1c's runtime.
get_target_property(sources fontwire_codec SOURCES)
list(FILTER sources EXCLUDE REGEX "^(c|model/check)/|TARGET_OBJECTS")
set_target_properties(fontwire_codec PROPERTIES SOURCES "${sources}")

add_executable(module exports.cpp runtime.cpp ../common/measuring.cpp)
set_target_properties(module PROPERTIES SUFFIX .wasm)
# The link-time optimiser would drop these functions before it knows that they are called.
set_source_files_properties(runtime.cpp PROPERTIES COMPILE_OPTIONS "-fno-lto;-fno-virtual-function-elimination")
target_include_directories(module PRIVATE .. ../../codec)
target_compile_options(module PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${FONTWIRE_WERROR}>:-Werror>)
target_link_libraries(module PRIVATE fontwire::codec)
# Above -O1, Emscripten passes options that the wasm-opt of its conda-forge package does not know.
# The stack comes first in memory, so that it would trap and not overwrite data if it overflowed.
target_link_options(module PRIVATE -O1 -fwasm-exceptions -Wl,--lto-O2 --no-entry -sSTANDALONE_WASM
  -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=512KB -sINITIAL_HEAP=1MB -Wl,--stack-first -sMALLOC=emmalloc
  -sFILESYSTEM=0 -sASSERTIONS=0 --profiling-funcs -Wl,--wrap=_ZNSt3__220__throw_system_errorEiPKc)

# Functions with like names are alike, so gzip gains if they lie together.
find_program(WASM_OPT wasm-opt REQUIRED)
add_custom_command(TARGET module POST_BUILD COMMAND ${WASM_OPT} module.wasm -o fontwire.wasm
  --enable-bulk-memory --enable-exception-handling --enable-multivalue --enable-mutable-globals
  --enable-nontrapping-float-to-int --enable-reference-types --enable-sign-ext --zero-filled-memory
  -Oz --reorder-functions-by-name --strip-debug --strip-producers --strip-target-features)
