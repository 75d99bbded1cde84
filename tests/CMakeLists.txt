# The folders that mirror codec/ make a few Boost.Test programs; each cli/test_*.py is a unittest file.
find_package(Threads REQUIRED)
find_program(FONTWIRE_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH REQUIRED)

# The tests spend their time in the library, and compile three times faster unoptimised.
add_compile_options(-O0)
if(FONTWIRE_FUZZ)
  add_compile_options(-fno-sanitize=fuzzer-no-link)
endif()

add_library(fontwire_test_main OBJECT support/main.cpp)
target_link_libraries(fontwire_test_main PUBLIC fontwire_test_support Threads::Threads)
if(CMAKE_CROSSCOMPILING)  # Boost.Test is then compiled from its headers.
  find_package(Boost 1.74 REQUIRED)
  target_link_libraries(fontwire_test_main PUBLIC Boost::headers)
else()
  find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
  target_link_libraries(fontwire_test_main PUBLIC Boost::unit_test_framework)
  target_compile_definitions(fontwire_test_main PUBLIC BOOST_TEST_DYN_LINK)
endif()

if(FONTWIRE_SANITIZE MATCHES thread)
  add_compile_definitions(FONTWIRE_THREAD_SANITIZER)
endif()

# One translation unit a program reads Boost.Test once, so each file keeps its helpers inside its
# own suite.
function(unit_tests name library)
  set(sources "")
  foreach(folder IN LISTS ARGN)
    if(folder MATCHES "cpp$")
      file(GLOB found CONFIGURE_DEPENDS ${folder})
    else()
      file(GLOB_RECURSE found CONFIGURE_DEPENDS ${folder}/*.cpp)
    endif()
    if(NOT found)
      message(FATAL_ERROR "tests/${folder} has no tests")
    endif()
    list(APPEND sources ${found})
  endforeach()
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE fontwire_test_main fontwire_test_support ${library})
  set_target_properties(test_${name} PROPERTIES UNITY_BUILD ${FONTWIRE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES LABELS unit COST 100)  # They are long, so they go first.
  set_property(DIRECTORY APPEND PROPERTY BUILT_TESTS ${sources})
endfunction()

if(NOT FONTWIRE_FILES OR NOT FONTWIRE_THREADS)
  message(FATAL_ERROR "These tests need files and threads. Those in tests/portable/ do not.")
endif()
unit_tests(codec fontwire::codec base values tree ber io c)
unit_tests(model fontwire::codec model)
if(FONTWIRE_FORMATS)
  unit_tests(fonts fontwire::formats formats/afm formats/bitmap formats/opentype formats/svg)
  unit_tests(text fontwire::formats formats/common formats/json formats/markup formats/documents.cpp
    formats/input.cpp)

  file(GLOB_RECURSE unbuilt CONFIGURE_DEPENDS *.cpp)
  get_property(built DIRECTORY PROPERTY BUILT_TESTS)
  list(REMOVE_ITEM unbuilt ${built})
  list(FILTER unbuilt EXCLUDE REGEX "/tests/(consumers|host|interop|portable|support|support/fonts|support/transport)/[^/]*$")
  if(unbuilt)
    message(FATAL_ERROR "No test program has ${unbuilt}")
  endif()
endif()

# Here, so that the sanitizers' compiler builds it too. consumers/ links and runs it.
add_library(without_exceptions OBJECT consumers/no_exceptions.cpp)
target_link_libraries(without_exceptions PRIVATE fontwire::codec fontwire_internal)
file(GLOB public_headers CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/codec/include/fontwire/*.h*")
list(TRANSFORM public_headers PREPEND -include)
target_compile_options(without_exceptions PRIVATE -fno-exceptions -fno-rtti -fno-sanitize=vptr
  ${public_headers})

# Only Clang has these warnings, and tools/fuzz --quick builds with it.
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_test(NAME dangling_views COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only -Xclang -verify
    "-I${PROJECT_SOURCE_DIR}/codec/include" "-I${PROJECT_SOURCE_DIR}/generated/include"
    "${CMAKE_CURRENT_SOURCE_DIR}/consumers/dangling_views.cpp")
endif()

# ThreadSanitizer's operator new cannot be replaced.
if(FONTWIRE_FORMATS AND NOT FONTWIRE_SANITIZE MATCHES thread)
  add_subdirectory(host)
endif()

if(FONTWIRE_FORMATS AND NOT FONTWIRE_SANITIZE)
  add_test(NAME generated_is_fresh COMMAND "${PROJECT_SOURCE_DIR}/tools/regenerate" --check)
  add_subdirectory(consumers)
  add_executable(random_values interop/random_values.cpp)
  target_link_libraries(random_values PRIVATE fontwire_test_support)
  add_executable(measure_lines "${PROJECT_SOURCE_DIR}/tools/fonts/measure_lines.cpp")
  target_link_libraries(measure_lines PRIVATE fontwire::formats fontwire_internal)
  file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
  foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME_WE)
    string(REPLACE test_ cli_ name ${name})
    add_test(NAME ${name} COMMAND ${FONTWIRE_PYTHON} -B ${script})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "FONTWIRE_BUILD=${PROJECT_BINARY_DIR}")
  endforeach()
endif()
