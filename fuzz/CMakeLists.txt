# Each .cpp file here is a harness. With FONTWIRE_FUZZ it becomes a fuzzer, and otherwise a program
# that only replays inputs. The tests run either one on the kept corpus.
if(FONTWIRE_FUZZ)
  include(engine/engine.cmake)
else()
  add_library(fuzz_engine OBJECT engine/replay.cpp)
  target_link_libraries(fuzz_engine PUBLIC fontwire_test_support)
  add_compile_options(-O0)  # They spend their time in the library, and compile faster so.
endif()

# Precompiles the headers that every harness reads. Only a program has the same flags as they do.
file(CONFIGURE OUTPUT headers.cpp CONTENT "int main() {}\n")
add_executable(fuzz_headers "${CMAKE_CURRENT_BINARY_DIR}/headers.cpp")
target_link_libraries(fuzz_headers PRIVATE fontwire_test_support)
fontwire_precompile(fuzz_headers)

# Unpacks corpus/NAME.tar.xz as kept/NAME/, and adds the test that replays it.
function(replay name)
  set(archive "${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name}.tar.xz")
  set(kept "${PROJECT_BINARY_DIR}/kept/${name}")
  file(GLOB archive_if_any CONFIGURE_DEPENDS "${archive}")
  if(NOT archive_if_any)  # The test then fails, but a new harness can be built and fuzzed.
    add_test(NAME corpus_${name} COMMAND ${CMAKE_COMMAND} -E cat "${archive}")
    return()
  endif()
  add_custom_command(OUTPUT "${kept}.stamp" DEPENDS "${archive}"
    COMMAND ${CMAKE_COMMAND} -E rm -rf "${kept}"
    COMMAND ${CMAKE_COMMAND} -E make_directory "${kept}"
    COMMAND ${CMAKE_COMMAND} -E chdir "${kept}" ${CMAKE_COMMAND} -E tar xf "${archive}"
    COMMAND ${CMAKE_COMMAND} -E touch "${kept}.stamp")
  target_sources(fuzz_${name} PRIVATE "${kept}.stamp")
  file(GLOB findings CONFIGURE_DEPENDS findings/${name})
  set(flags "")
  if(FONTWIRE_FUZZ)
    set(flags -runs=0 -entropic=0 -timeout=20)
  endif()
  add_test(NAME corpus_${name} COMMAND fuzz_${name} ${flags} "${kept}" ${findings})
endfunction()

file(GLOB unlisted CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)

# `longest` bounds the inputs that a fuzzer makes. The other columns are those of engine/traits.hpp,
# where an offset of "-" means that the input is not BER. Libraries may follow.
macro(harness name offset longest work memory)
  list(REMOVE_ITEM unlisted ${name}.cpp)
  add_executable(fuzz_${name} ${name}.cpp)
  target_precompile_headers(fuzz_${name} REUSE_FROM fuzz_headers)
  target_link_libraries(fuzz_${name} PRIVATE fuzz_engine fontwire_test_support ${ARGN} fontwire::codec)
  if(FONTWIRE_FUZZ)
    make_fuzzer(${name} ${offset} ${longest} ${work} ${memory})
  endif()
  replay(${name})
endmacro()

# A budget is a few times the most that a run has reported. The decoder of `decode` does not count
# its comparisons, so `fast_path` and `streaming` are the ones that bound the decoder's work.
harness(decode           2   256    700    100)
harness(fast_path        1  8192    700    200)
harness(streaming       12  8192   2000    200)
harness(events          10  8192   2000    400)
harness(scarce           4  8192   2000    400)
harness(embedded         4  8192   4000    500)
harness(resource         0  8192    900    300)
harness(reference        0  8192   2000    400)
harness(name             0  8192    700    400)
harness(differential     1  8192   2000    200)
harness(answers          1  8192   8000    400)
harness(transport        0  8192   4000    500)
harness(receiver         2 16384   8000   1500)
harness(lines           32  8192   1200    300)
harness(c_api            2  8192   5000    500  fontwire::memory)
harness(structured       -  8192   1500    400)
harness(name_parser      -  8192   1800    100)
harness(string_decoder   -  8192   2000   4000)
if(FONTWIRE_FUZZ AND NOT FONTWIRE_FUZZ_ENGINE)
  make_lean(decode)
endif()
if(NOT FONTWIRE_FORMATS)
  return()
endif()
harness(meaning          0  8192   2000    400  fontwire::formats)
harness(gzip             -  8192    600   9000  fontwire::formats)
harness(detection        -  8192   3000   9000  fontwire::formats)
harness(afm              -  8192   9000    600  fontwire::formats)
harness(bdf              -  8192   4000   1000  fontwire::formats)
harness(pcf              -  8192   3000   2000  fontwire::formats)
harness(dots             -  8192  10000   2000  fontwire::formats)
harness(opentype         -  8192  30000   5000  fontwire::formats)
harness(json             - 16384  20000   2000  fontwire::formats)
harness(xml              - 16384  20000   2000  fontwire::formats)
harness(sgml             - 16384   7000  20000  fontwire::formats)
if(unlisted)
  message(FATAL_ERROR "fuzz/CMakeLists.txt has no row for ${unlisted}")
endif()

# Inputs that no harness would replay must not pass for tested.
file(GLOB inputs CONFIGURE_DEPENDS seeds/* findings/* corpus/*)
foreach(input IN LISTS inputs)
  get_filename_component(name "${input}" NAME_WE)
  if(NOT TARGET fuzz_${name})
    message(FATAL_ERROR "${input} is not named after a harness")
  endif()
endforeach()

if(FONTWIRE_FUZZ)
  add_executable(make_seeds engine/make_seeds.cpp)
  target_compile_options(make_seeds PRIVATE -O0)
  target_link_libraries(make_seeds PRIVATE fontwire_test_support fontwire::formats)
endif()

# It counts work as the harnesses do, so it needs the same instrumented build.
if(FONTWIRE_FUZZ AND NOT FONTWIRE_FUZZ_ENGINE)
  add_executable(growth growth/main.cpp growth/dimensions.cpp growth/operations.cpp engine/meter.cpp)
  target_compile_options(growth PRIVATE -O0)
  set_source_files_properties(engine/meter.cpp PROPERTIES COMPILE_OPTIONS "-O2;-fno-sanitize=all")
  target_link_libraries(growth PRIVATE fontwire_test_support fontwire::formats)
  target_link_options(growth PRIVATE ${counting_comparisons})
  add_test(NAME growth COMMAND growth)
  set_tests_properties(growth PROPERTIES COST 100)
endif()
