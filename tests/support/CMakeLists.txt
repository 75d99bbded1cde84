# Random values and the independent test encoder, for the tests and the fuzzers.
add_library(fontwire_test_support STATIC answers.cpp c_job.cpp files.cpp quick_ways.cpp random_value.cpp
  respell.cpp transport/session_simulation.cpp fonts/kerned_font.cpp fonts/tangled_font.cpp)
target_link_libraries(fontwire_test_support PUBLIC fontwire::codec fontwire_internal)
target_include_directories(fontwire_test_support PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_compile_definitions(fontwire_test_support PRIVATE
  FONTWIRE_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data")
fontwire_join_folders(fontwire_test_support .)
