# Adobe's glyph lists, from the system's aglfn package, as initialiser lists.
find_path(FONTWIRE_GLYPH_LISTS glyphlist.txt PATHS /usr/share/aglfn /usr/local/share/aglfn
  NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "The folder of the Adobe Glyph List")
foreach(list glyphlist zapfdingbats)
  file(READ "${FONTWIRE_GLYPH_LISTS}/${list}.txt" text)
  string(REPLACE ";" "=" text "${text}")
  string(REGEX MATCHALL "\n[A-Za-z0-9]+=[0-9A-F]+[ ]?" rows "${text}")
  list(FILTER rows EXCLUDE REGEX " $")  # A name for a run of several characters.
  list(TRANSFORM rows REPLACE "\n(.*)=(.*)" "{\"\\1\", 0x\\2}")
  list(JOIN rows ",\n" text)
  file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/${list}.inc" CONTENT "${text}")
endforeach()
file(READ "${FONTWIRE_GLYPH_LISTS}/aglfn.txt" text)
string(REPLACE ";" "=" text "${text}")
string(REGEX MATCHALL "\n[0-9A-F]+=[A-Za-z0-9]+" rows "${text}")
list(TRANSFORM rows REPLACE "\n(.*)=(.*)" "{\"\\2\", 0x\\1}")
list(JOIN rows ",\n" text)
file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/aglfn.inc" CONTENT "${text}")
