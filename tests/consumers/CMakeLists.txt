# Programs that use fontwire from outside, against the static libraries and against shared ones
# that are linked here from the same objects.
add_library(shared_codec SHARED $<TARGET_OBJECTS:fontwire_codec> $<TARGET_OBJECTS:fontwire_asn1c>)
target_include_directories(shared_codec SYSTEM PUBLIC $<TARGET_PROPERTY:fontwire_codec,INTERFACE_INCLUDE_DIRECTORIES>)
add_library(shared_formats SHARED $<TARGET_OBJECTS:fontwire_formats>)
get_target_property(dependencies fontwire_formats LINK_LIBRARIES)
list(FILTER dependencies EXCLUDE REGEX "fontwire_codec|BUILD_INTERFACE")
target_link_libraries(shared_formats PUBLIC shared_codec PRIVATE ${dependencies})
foreach(library shared_codec shared_formats)
  fontwire_limit_exports(${library})
  target_link_options(${library} PRIVATE LINKER:--no-undefined)
endforeach()

# A host's own asn1c output for these modules, runtime included.
function(host_modules target)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}")
  if(NOT EXISTS "${folder}/ber_decoder.c")
    file(MAKE_DIRECTORY "${folder}")
    execute_process(COMMAND asn1c ${ARGN} WORKING_DIRECTORY "${folder}"
      OUTPUT_QUIET ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
  endif()
  file(GLOB sources "${folder}/*.c")
  list(FILTER sources EXCLUDE REGEX converter-sample)
  add_library(${target} OBJECT ${sources})
  target_include_directories(${target} SYSTEM PUBLIC "${folder}")
  target_compile_definitions(${target} PUBLIC _DEFAULT_SOURCE)
  target_compile_options(${target} PRIVATE -w)
  set_target_properties(${target} PROPERTIES C_VISIBILITY_PRESET default)
endfunction()

host_modules(host_stack "${CMAKE_CURRENT_SOURCE_DIR}/host.asn1")
set(examples "${PROJECT_SOURCE_DIR}/examples")
host_modules(printer "${examples}/Printer.asn1" "${examples}/Stand-In.asn1")
add_executable(importing_module "${examples}/importing_module.c")
target_link_libraries(importing_module PRIVATE printer fontwire::codec)

# Any further arguments are the program's.
function(consumer name static shared source)
  add_library(${name}_objects OBJECT ${source})
  target_link_libraries(${name}_objects PRIVATE ${static})
  foreach(linkage static shared)
    add_executable(${name}_${linkage} $<TARGET_OBJECTS:${name}_objects>)
    target_link_libraries(${name}_${linkage} PRIVATE ${${linkage}})
    set_target_properties(${name}_${linkage} PROPERTIES LINKER_LANGUAGE CXX)
    add_test(NAME ${name}_${linkage} COMMAND ${name}_${linkage} ${ARGN})
  endforeach()
endfunction()

consumer(release_cpp fontwire::formats shared_formats release_1_0.cpp)
consumer(release_c fontwire::codec shared_codec release_1_0.c)
consumer(release_1_1_cpp fontwire::formats shared_formats release_1_1.cpp)
add_library(memory_for_shared INTERFACE)
target_sources(memory_for_shared INTERFACE $<TARGET_OBJECTS:fontwire_memory>)
consumer(release_1_1_c fontwire::memory "shared_codec;memory_for_shared" release_1_1.c
  "${PROJECT_SOURCE_DIR}/tests/data/release-1.0/small.ber")
consumer(release_1_2_c fontwire::codec shared_codec release_1_2.c
  "${PROJECT_SOURCE_DIR}/tests/data/release-1.0/small.ber")
consumer(release_1_2_cpp fontwire::formats shared_formats release_1_2.cpp
  "${PROJECT_SOURCE_DIR}/tests/data/release-1.2")
consumer(host "fontwire::codec;host_stack" "shared_codec;host_stack" host.cpp)

# The example of a host, with the shared codec. tests/host/ runs it with the static one.
add_executable(host_stack_shared "${PROJECT_SOURCE_DIR}/examples/host_stack.c")
target_link_libraries(host_stack_shared PRIVATE shared_codec)
set_target_properties(host_stack_shared PROPERTIES LINKER_LANGUAGE CXX)
add_test(NAME host_stack_shared COMMAND host_stack_shared
  "${PROJECT_SOURCE_DIR}/tests/data/vectors/oda-profile.ber" ../host/NimbusRoman-Regular.ber)

consumer(no_exceptions "fontwire::codec;without_exceptions" "shared_codec;without_exceptions"
  with_exceptions.cpp)
