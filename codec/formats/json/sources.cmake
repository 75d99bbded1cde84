fontwire_formats_require(simdjson)
find_package(nlohmann_json 3.9 REQUIRED)
target_link_libraries(fontwire_formats PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
