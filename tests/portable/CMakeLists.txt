# Programs that run wherever the codec does, as a project of their own. tools/portability builds it for
# each system, and tools/check-release with the source archive.
cmake_minimum_required(VERSION 3.21)
project(portable C CXX)

set(repository "${PROJECT_SOURCE_DIR}/../..")
set(FONTWIRE_SOURCE "${repository}" CACHE PATH "The source of the codec")
set(FONTWIRE_FORMATS OFF CACHE BOOL "")
set(FONTWIRE_WERROR ON CACHE BOOL "")
add_subdirectory("${FONTWIRE_SOURCE}" fontwire)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/fontwire")  # A DLL must be beside its program.
add_compile_options(-Wall -Wextra -Werror)
link_libraries(fontwire::codec)
add_link_options(LINKER:--gc-sections)
set(on_board "")
if(CMAKE_SYSTEM_NAME STREQUAL Generic)
  set(on_board board.c)
  add_link_options(--specs=rdimon.specs LINKER:--section-start=.vectors=0,--undefined=vectors)
  # Newlib's heap starts at this symbol. The board has 16 MB there, and only 4 MB where the program lies.
  add_link_options(LINKER:--defsym=end=0x21000000)
endif()

add_executable(same_bytes same_bytes.cpp ../support/c_job.cpp ${on_board})
target_include_directories(same_bytes PRIVATE ..)
target_compile_definitions(same_bytes PRIVATE $<$<BOOL:${FONTWIRE_FILES}>:HAS_FILES>)
add_executable(host_stack "${repository}/examples/host_stack.c" ${on_board})
add_executable(host_without_heap "${repository}/examples/host_stack.c" ${on_board})
target_link_libraries(host_without_heap PRIVATE fontwire::memory)
add_executable(decode_only ../host/decode_only.c ${on_board})
add_executable(decode_and_measure ../host/decode_and_measure.c ${on_board})
