# What makes a fuzzer of a harness: the budgets, the mutator, and libFuzzer or another engine.
find_package(Boost REQUIRED)
find_package(ZLIB REQUIRED)

# These are not instrumented: they are not what is being tested, and they run for every input.
add_library(fuzz_engine OBJECT engine/entry.cpp engine/meter.cpp)
add_library(fuzz_mutator OBJECT engine/ber_editor.cpp engine/ber_mutator.cpp)
foreach(library fuzz_engine fuzz_mutator)
  target_link_libraries(${library} PUBLIC fontwire_test_support)
  target_compile_options(${library} PRIVATE -O2 -fno-sanitize=all)
endforeach()
target_link_libraries(fuzz_engine PUBLIC ZLIB::ZLIB)
set(counting_comparisons cmp1 cmp4 cmp8 const_cmp1 const_cmp4 const_cmp8)
list(TRANSFORM counting_comparisons PREPEND LINKER:--wrap=__sanitizer_cov_trace_)
target_link_options(fuzz_engine INTERFACE ${counting_comparisons})

# Debian's libFuzzer has copies of the standard templates that were compiled without exceptions, and
# that leak when an allocation fails. The linker takes the first copy, so libFuzzer must come last,
# where -fsanitize=fuzzer would put it first.
set(fuzzing_engine ${FONTWIRE_FUZZ_ENGINE})
if(NOT fuzzing_engine OR fuzzing_engine STREQUAL "-fsanitize=fuzzer")
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libclang_rt.fuzzer-${CMAKE_SYSTEM_PROCESSOR}.a
    OUTPUT_VARIABLE fuzzing_engine OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  if(NOT IS_ABSOLUTE "${fuzzing_engine}")
    set(fuzzing_engine -fsanitize=fuzzer)
  endif()
endif()

# Also writes fuzz_NAME.options, with libFuzzer's flags in the form that OSS-Fuzz reads.
function(make_fuzzer name offset longest work memory)
  if(NOT offset STREQUAL "-")
    target_link_libraries(fuzz_${name} PRIVATE fuzz_mutator)
  else()
    set(offset 0)
  endif()
  set(traits "${CMAKE_CURRENT_BINARY_DIR}/${name}_traits.cpp")
  file(CONFIGURE OUTPUT "${traits}" CONTENT
    "#include \"${CMAKE_CURRENT_FUNCTION_LIST_DIR}/traits.hpp\"
const fuzz::Traits fuzz::traits = {${offset}, ${work}, ${memory}};\n")
  set_source_files_properties("${traits}" PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  target_sources(fuzz_${name} PRIVATE "${traits}")
  target_link_libraries(fuzz_${name} PRIVATE ${fuzzing_engine})
  # With so many features, the entropic schedule takes more time than the code under test.
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/fuzz_${name}.options" CONTENT
    "[libfuzzer]\nmax_len=${longest}\nentropic=0\ntimeout=20\n")
endfunction()

# Links a harness with a copy of the decoder that is made for speed. It tells libFuzzer only which
# edges were taken, and undefined behaviour traps without a message, so small functions are inlined.
function(make_lean name)
  set(flags -O2 -fno-sanitize=vptr,function -fsanitize-trap=undefined
    -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
  set(codec "${PROJECT_SOURCE_DIR}/codec")
  file(GLOB sources CONFIGURE_DEPENDS "${codec}/ber/decode/machine*.cpp")
  target_sources(fuzz_${name} PRIVATE engine/lean.cpp ${sources} "${codec}/ber/decode/fast_build.cpp"
    "${codec}/tree/arena.cpp" "${codec}/tree/compare.cpp" "${codec}/tree/field_path.cpp")
  target_compile_options(fuzz_${name} PRIVATE ${flags})
  target_link_libraries(fuzz_${name} PRIVATE Boost::headers)
  # libFuzzer reads every edge counter after each input, so those of unused code are dropped.
  target_link_options(fuzz_${name} PRIVATE LINKER:--gc-sections,-z,start-stop-gc)
  set_target_properties(fuzz_${name} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
  file(APPEND "${PROJECT_BINARY_DIR}/fuzz_${name}.options" "use_counters=0\n")
endfunction()
