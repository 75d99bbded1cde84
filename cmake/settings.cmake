# Compiler settings for the project's own targets.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(NOT CMAKE_SYSTEM_NAME STREQUAL Generic)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -fno-semantic-interposition
  "-ffile-prefix-map=${PROJECT_SOURCE_DIR}/=")
# With these, a program that links with --gc-sections keeps only what it uses.
add_compile_options(-ffunction-sections -fdata-sections)
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wcomma>)
add_compile_definitions(_FILE_OFFSET_BITS=64)
if(FONTWIRE_WERROR)
  add_compile_options(-Werror)
endif()
if(FONTWIRE_SANITIZE)
  add_compile_options(-fsanitize=${FONTWIRE_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${FONTWIRE_SANITIZE})
endif()
if(FONTWIRE_FUZZ AND NOT FONTWIRE_FUZZ_ENGINE)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()

# For the libraries, and for the tools and tests that look inside them.
add_library(fontwire_internal INTERFACE)
target_include_directories(fontwire_internal INTERFACE "${PROJECT_SOURCE_DIR}/codec")
target_include_directories(fontwire_internal SYSTEM INTERFACE "${PROJECT_SOURCE_DIR}/generated")

# The sources are many and small, so most of a build would go into reading these again and again.
function(fontwire_precompile target)
  set(headers algorithm array chrono deque filesystem functional list map memory memory_resource numeric
    optional set span string unordered_map unordered_set variant vector fontwire/fields.hpp)
  if(NOT FONTWIRE_FILES)
    list(REMOVE_ITEM headers filesystem)
  endif()
  list(TRANSFORM headers REPLACE ".+" "<\\0>")
  target_precompile_headers(${target} PRIVATE ${headers})
endfunction()

# fontwire_join_folders(TARGET FOLDER...): most of a build would go into compiling the same templates
# for each file. So each of these folders is one translation unit, without what a later one takes from
# it, and its files must not repeat a private name.
function(fontwire_join_folders target)
  if(NOT FONTWIRE_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # A local name of one file may shadow a private name of another.
  target_compile_options(${target} PRIVATE -Wno-shadow $<$<CXX_COMPILER_ID:GNU>:-Wshadow=local>)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources ${folder}/*.cpp)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

function(fontwire_limit_exports target)
  get_target_property(type ${target} TYPE)
  if(type STREQUAL SHARED_LIBRARY AND WIN32)
    target_compile_definitions(${target} PRIVATE FONTWIRE_BUILDING_DLL)
    # asn1c's descriptors have no dllexport. The version script narrows this down again.
    target_link_options(${target} PRIVATE LINKER:--export-all-symbols)
  endif()
  if(type STREQUAL SHARED_LIBRARY AND NOT APPLE)
    target_link_options(${target} PRIVATE "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map")
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS "${PROJECT_SOURCE_DIR}/cmake/exports.map")
  endif()
endfunction()
