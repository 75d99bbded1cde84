# One folder a format. A folder that needs a library or generated data has a sources.cmake.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/modules/(entry|loader)[.]cpp$")
add_library(fontwire_formats ${sources})
add_library(fontwire::formats ALIAS fontwire_formats)
target_link_libraries(fontwire_formats PUBLIC fontwire_codec
  PRIVATE $<BUILD_INTERFACE:fontwire_internal> $<BUILD_INTERFACE:Boost::headers>)
target_include_directories(fontwire_formats PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
set_target_properties(fontwire_formats PROPERTIES EXPORT_NAME formats OUTPUT_NAME fontwire-formats
  VERSION ${PROJECT_VERSION} SOVERSION 2)
fontwire_limit_exports(fontwire_formats)
fontwire_precompile(fontwire_formats)
fontwire_join_folders(fontwire_formats . afm bitmap common json markup opentype svg)
target_link_libraries(fontwire_formats PRIVATE -pthread)
set_property(GLOBAL APPEND PROPERTY FONTWIRE_PLAIN_LIBRARIES -pthread)

# Names the pkg-config modules that the library needs; the installed package files repeat them.
find_package(PkgConfig REQUIRED)
function(fontwire_formats_require)
  foreach(module IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "FONTWIRE_${module}" prefix)
    pkg_check_modules(${prefix} REQUIRED IMPORTED_TARGET GLOBAL ${module})
    target_link_libraries(fontwire_formats PRIVATE PkgConfig::${prefix})
    set_property(GLOBAL APPEND PROPERTY FONTWIRE_PKG_CONFIG_MODULES ${module})
  endforeach()
endfunction()

file(GLOB_RECURSE parts CONFIGURE_DEPENDS sources.cmake)
foreach(part IN LISTS parts)
  include("${part}")
endforeach()
