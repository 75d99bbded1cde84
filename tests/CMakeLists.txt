# Each folder of .cpp files below is one Boost.Test program; each cli/test_*.py is a unittest file.
find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(Threads REQUIRED)
find_program(FONTWIRE_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH REQUIRED)

# The tests spend their time in the library, and compile three times faster unoptimised.
add_compile_options(-O0)

add_library(fontwire_test_main OBJECT support/main.cpp)
target_link_libraries(fontwire_test_main PUBLIC
  fontwire_test_support Boost::unit_test_framework Threads::Threads)
target_compile_definitions(fontwire_test_main PUBLIC BOOST_TEST_DYN_LINK)

if(FONTWIRE_SANITIZE MATCHES thread)
  add_compile_definitions(FONTWIRE_THREAD_SANITIZER)
endif()

set(suites codec model)
if(FONTWIRE_FORMATS)
  list(APPEND suites afm fonts text)
endif()
foreach(suite IN LISTS suites)
  file(GLOB sources CONFIGURE_DEPENDS ${suite}/*.cpp)
  if(NOT sources)
    continue()
  endif()
  add_executable(test_${suite} ${sources})
  target_link_libraries(test_${suite} PRIVATE fontwire_test_main fontwire_test_support)
  if(NOT suite MATCHES "codec|model")
    target_link_libraries(test_${suite} PRIVATE fontwire::formats)
  endif()
  # One translation unit reads Boost.Test once. Each file keeps its helpers inside its own suite.
  set_target_properties(test_${suite} PROPERTIES UNITY_BUILD ${FONTWIRE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  add_test(NAME ${suite} COMMAND test_${suite})
  set_tests_properties(${suite} PROPERTIES LABELS unit)
endforeach()

if(FONTWIRE_FORMATS)
  file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
  foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME_WE)
    string(REPLACE test_ cli_ name ${name})
    add_test(NAME ${name} COMMAND ${FONTWIRE_PYTHON} -B ${script})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "FONTWIRE_BUILD=${PROJECT_BINARY_DIR}")
  endforeach()
endif()
