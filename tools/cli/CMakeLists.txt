find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(fontwire_cli ${sources})
set_target_properties(fontwire_cli PROPERTIES OUTPUT_NAME fontwire EXPORT_NAME cli)
target_link_libraries(fontwire_cli PRIVATE fontwire::formats fontwire_internal CLI11::CLI11 nlohmann_json::nlohmann_json)
target_include_directories(fontwire_cli PRIVATE .)
target_compile_definitions(fontwire_cli PRIVATE FONTWIRE_VERSION="${PROJECT_VERSION}")
fontwire_precompile(fontwire_cli)
# This is nearly all library templates that run once.
set_source_files_properties(grammar/grammar.cpp PROPERTIES COMPILE_OPTIONS -O0
  SKIP_PRECOMPILE_HEADERS ON)
