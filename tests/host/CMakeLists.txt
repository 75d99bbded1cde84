# Programs with an operator new of their own, or that of fontwire::memory, which the other tests must not get.
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)

add_executable(test_host_memory host_memory.cpp)
target_link_libraries(test_host_memory PRIVATE fontwire_test_main fontwire::memory)
if(FONTWIRE_SANITIZE)
  target_compile_definitions(test_host_memory PRIVATE FONTWIRE_ANY_SANITIZER)
endif()
add_test(NAME host_memory COMMAND test_host_memory)

add_executable(test_codec_memory codec_memory.cpp "${PROJECT_SOURCE_DIR}/fuzz/growth/dimensions.cpp")
target_link_libraries(test_codec_memory PRIVATE fontwire_test_main fontwire::formats)
add_test(NAME codec_memory COMMAND test_codec_memory)

add_executable(to_ber to_ber.cpp)
target_link_libraries(to_ber PRIVATE fontwire::formats)
set(fonts "")
foreach(name NimbusSans-Regular NimbusRoman-Bold NimbusRoman-Regular)
  add_custom_command(OUTPUT ${name}.ber DEPENDS to_ber
    COMMAND to_ber /usr/share/fonts/type1/urw-base35/${name}.afm ${name}.ber)
  list(APPEND fonts "${CMAKE_CURRENT_BINARY_DIR}/${name}.ber")
endforeach()
add_custom_target(host_fonts ALL DEPENDS ${fonts})
set(inputs "${PROJECT_SOURCE_DIR}/tests/data/vectors/oda-profile.ber" ${fonts})

add_executable(host_stack_example "${PROJECT_SOURCE_DIR}/examples/host_stack.c")
target_link_libraries(host_stack_example PRIVATE fontwire::codec)
# In the AFM file, A and V are 722 wide, and the pairs are -128 and -120.
add_test(NAME host_stack COMMAND ${CMAKE_COMMAND} "-DCOMMAND=$<TARGET_FILE:host_stack_example>;${inputs}"
  "-DEXPECTED=^chose NimbusRoman-Regular of the family Nimbus Roman\nit conforms\nAVA is 1.918 em wide\nat most"
  -P "${PROJECT_SOURCE_DIR}/tests/run_example.cmake")

add_executable(host_stack_failing failing_allocations.c)
target_link_libraries(host_stack_failing PRIVATE fontwire::memory)
if(FONTWIRE_SANITIZE)  # The first font only adds another round of the same allocations.
  list(REMOVE_AT inputs 1)
endif()
add_test(NAME host_stack_failing COMMAND host_stack_failing ${inputs})

if(NOT FONTWIRE_SANITIZE)
  # tools/portability compares the answers of other systems with those of this program.
  add_executable(same_bytes ../portable/same_bytes.cpp)
  target_compile_definitions(same_bytes PRIVATE HAS_FILES)
  target_link_libraries(same_bytes PRIVATE fontwire_test_support)

  add_executable(stack_depth stack_depth.cpp)
  target_link_libraries(stack_depth PRIVATE fontwire_test_support Threads::Threads)
  add_test(NAME stack_depth COMMAND stack_depth ${fonts})
endif()
