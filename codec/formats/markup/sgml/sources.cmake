# OpenSP has no pkg-config file.
find_path(FONTWIRE_OPENSP_INCLUDE OpenSP/SgmlParser.h REQUIRED)
target_include_directories(fontwire_formats SYSTEM PRIVATE "${FONTWIRE_OPENSP_INCLUDE}")
target_link_libraries(fontwire_formats PRIVATE osp)
set_property(GLOBAL APPEND PROPERTY FONTWIRE_PLAIN_LIBRARIES -losp)

# OpenSP 1.5.2's Ptr.h has two access declarations, which C++11 removed and Clang refuses. A copy
# with using-declarations is included first, and its include guard keeps the original out.
file(READ "${FONTWIRE_OPENSP_INCLUDE}/OpenSP/Ptr.h" pointers)
string(REGEX REPLACE "\n  (Ptr<T>::(isNull|clear);)" "\n  using \\1" pointers "${pointers}")
string(REGEX REPLACE "#include \"([^\"]+)\"" "#include <OpenSP/\\1>" pointers "${pointers}")
file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/opensp/opensp_ptr.h" CONTENT "@pointers@" @ONLY)
target_include_directories(fontwire_formats SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/opensp")

# The reader opens no file, so the SGML declaration and the DTDs are compiled in.
file(GLOB schemas CONFIGURE_DEPENDS
  "${PROJECT_SOURCE_DIR}/schemas/*.dcl" "${PROJECT_SOURCE_DIR}/schemas/*.dtd"
  "${PROJECT_SOURCE_DIR}/schemas/*.ent")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${schemas})
set(embedded "")
foreach(schema IN LISTS schemas)
  get_filename_component(schema_name "${schema}" NAME)
  file(READ "${schema}" schema_text)
  string(APPEND embedded "{\"${schema_name}\", R\"schema(${schema_text})schema\"},\n")
endforeach()
file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/sgml_schemas.inc" CONTENT "@embedded@" @ONLY)

# OpenSP's string template passes null to memcpy with a size of 0.
if(FONTWIRE_SANITIZE)
  file(GLOB sgml_sources "${CMAKE_CURRENT_LIST_DIR}/*.cpp")
  set_source_files_properties(${sgml_sources} PROPERTIES COMPILE_OPTIONS -fno-sanitize=nonnull-attribute
    SKIP_PRECOMPILE_HEADERS ON)
endif()
