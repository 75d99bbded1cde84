# The API reference: HTML that Doxygen makes from the public headers, in reference/ of the build.
find_package(Doxygen REQUIRED)
set(reference "${PROJECT_BINARY_DIR}/reference")
configure_file("${CMAKE_CURRENT_LIST_DIR}/Doxyfile.in" Doxyfile @ONLY)
file(GLOB headers CONFIGURE_DEPENDS codec/include/fontwire/*.h* generated/include/fontwire/*.hpp)
add_custom_command(OUTPUT "${reference}/index.html"
  DEPENDS ${headers} "${PROJECT_BINARY_DIR}/Doxyfile" cmake/doxygen_comments.sed cmake/reference_start.md
  COMMAND ${CMAKE_COMMAND} -E rm -rf "${reference}"
  COMMAND Doxygen::doxygen "${PROJECT_BINARY_DIR}/Doxyfile"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
add_custom_target(fontwire_reference ALL DEPENDS "${reference}/index.html")
if(FONTWIRE_INSTALL)
  install(DIRECTORY "${reference}" TYPE DOC)
endif()
