# fontwire_link_formats(TARGET) links the command, or Python's extension, with the formats. loader.cpp
# says why it may get modules, which FONTWIRE_FORMAT_MODULES then lists. Each is cut from an archive of
# the library's own objects, so nothing is compiled twice.
set(FONTWIRE_MODULE_DIR "${CMAKE_INSTALL_LIBDIR}/fontwire")
set(FONTWIRE_FORMAT_MODULES "")

if(FONTWIRE_MODULES)
  set(here "${CMAKE_CURRENT_LIST_DIR}")
  # The linker takes whole objects, so none may have code from both sides of a cut.
  set(apart opentype/driver json/quick_reader markup/drivers markup/xml/xml_source markup/sgml/sgml_source
    markup/sgml/entities)
  list(TRANSFORM apart REPLACE ".+" "${PROJECT_SOURCE_DIR}/codec/formats/\\0.cpp")
  set_source_files_properties(${apart} TARGET_DIRECTORY fontwire_formats PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  add_library(fontwire_format_objects STATIC $<TARGET_OBJECTS:fontwire_formats>)
  set_target_properties(fontwire_format_objects PROPERTIES LINKER_LANGUAGE CXX)
  get_target_property(libraries fontwire_formats LINK_LIBRARIES)
  list(FILTER libraries EXCLUDE REGEX "BUILD_INTERFACE|^::@")  # These have only headers.
  target_link_libraries(fontwire_format_objects INTERFACE fontwire_internal ${libraries})
  target_link_options(fontwire_format_objects INTERFACE LINKER:--as-needed,--gc-sections)
  foreach(pair opentype=opentype::read xml=open_xml sgml=open_sgml json=read_json_quickly)
    string(REPLACE = ";" pair ${pair})
    list(POP_FRONT pair name entry)
    add_library(fontwire_${name}_module MODULE "${here}/entry.cpp")
    target_compile_definitions(fontwire_${name}_module PRIVATE FONTWIRE_ENTRY=${entry})
    target_link_libraries(fontwire_${name}_module PRIVATE fontwire_format_objects)
    target_link_options(fontwire_${name}_module PRIVATE
      "LINKER:--no-undefined,--version-script=${here}/entry.map")
    set_target_properties(fontwire_${name}_module PROPERTIES PREFIX "" OUTPUT_NAME fontwire-${name}
      LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/modules")
    if(BUILD_SHARED_LIBS)
      set_target_properties(fontwire_${name}_module PROPERTIES INSTALL_RPATH "$ORIGIN/..")
    endif()
    if(FONTWIRE_INSTALL)
      install(TARGETS fontwire_${name}_module DESTINATION "${FONTWIRE_MODULE_DIR}")
    endif()
    list(APPEND FONTWIRE_FORMAT_MODULES fontwire_${name}_module)
  endforeach()
endif()

function(fontwire_link_formats target)
  if(NOT FONTWIRE_MODULES)
    target_link_libraries(${target} PRIVATE fontwire::formats)
    return()
  endif()
  add_dependencies(${target} ${FONTWIRE_FORMAT_MODULES})
  target_sources(${target} PRIVATE "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/loader.cpp")
  target_link_libraries(${target} PRIVATE fontwire_format_objects ${CMAKE_DL_LIBS})
  set_target_properties(${target} PROPERTIES BUILD_RPATH "${PROJECT_BINARY_DIR}/modules")
endfunction()
