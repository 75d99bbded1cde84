# asn1c's structures and runtime, gathered in the build tree as fontwire/asn1c/.
# The runtime comes from the installed asn1c, or from the source archive. Its includes are made relative, so that a host's own
# copy of the same headers is never picked up in its place.
find_path(FONTWIRE_ASN1C_RUNTIME constr_TYPE.c
  HINTS "${PROJECT_SOURCE_DIR}/asn1c-runtime" PATHS /usr/share/asn1c /usr/local/share/asn1c /opt/homebrew/share/asn1c
  NO_CMAKE_FIND_ROOT_PATH DOC "The folder of asn1c 0.9.28's runtime sources")
if(NOT FONTWIRE_ASN1C_RUNTIME)
  message(FATAL_ERROR "asn1c 0.9.28 was not found. On Debian, run tools/install-packages.")
endif()

# Every release since 0.9.23 gives its runtime the same number, so the version is told from features:
# 0.9.28 has replaced the macro _ASN_DECODE_FAILED, and 0.9.29 has added asn_TYPE_operation_t.
file(STRINGS "${FONTWIRE_ASN1C_RUNTIME}/asn_codecs.h" is_recent REGEX "define[ \t]+ASN__DECODE_FAILED")
file(STRINGS "${FONTWIRE_ASN1C_RUNTIME}/constr_TYPE.h" is_later REGEX "asn_TYPE_operation_t")
if(NOT is_recent OR is_later)
  message(FATAL_ERROR "The runtime in ${FONTWIRE_ASN1C_RUNTIME} is not that of asn1c 0.9.28, whose structures "
    "fontwire needs. Set FONTWIRE_ASN1C_RUNTIME to its folder, or build from fontwire's source archive.")
endif()

set(FONTWIRE_STAGED_INCLUDE "${PROJECT_BINARY_DIR}/include")
set(staged "${FONTWIRE_STAGED_INCLUDE}/fontwire/asn1c")

file(STRINGS "${PROJECT_SOURCE_DIR}/generated/runtime_sources.txt" runtime_names)
set(runtime_headers asn_application asn_codecs asn_internal asn_system ${runtime_names})
list(JOIN runtime_headers "|" header_pattern)
list(TRANSFORM runtime_headers APPEND .h)
list(TRANSFORM runtime_names APPEND .c OUTPUT_VARIABLE runtime_sources)
foreach(name IN LISTS runtime_headers runtime_sources)
  file(READ "${FONTWIRE_ASN1C_RUNTIME}/${name}" text)
  string(REGEX REPLACE "<(${header_pattern})\\.h>" "\"\\1.h\"" text "${text}")
  string(REPLACE "_BSD_SOURCE" "_DEFAULT_SOURCE" text "${text}")
  string(REPLACE "HAVE_CONFIG_H" "FONTWIRE_NEVER_DEFINED" text "${text}")
  # The runtime wants this header only for ntohl(), and a controller has neither.
  string(REPLACE "#include <netinet/in.h> /* for ntohl() */" "" text "${text}")
  string(REPLACE "\tntohl(foo)" "\t(__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? (foo) : __builtin_bswap32(foo))" text "${text}")
  file(WRITE "${PROJECT_BINARY_DIR}/staging" "${text}")
  configure_file("${PROJECT_BINARY_DIR}/staging" "${staged}/${name}" COPYONLY)
endforeach()

file(GLOB structures CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/generated/asn1c/*")
foreach(file IN LISTS structures)
  configure_file("${file}" "${staged}/" COPYONLY)
endforeach()

list(TRANSFORM runtime_sources PREPEND "${staged}/")
add_library(fontwire_asn1c OBJECT ${runtime_sources} "${staged}/structures.c")
# Left in, ASN_DEBUG's arguments are evaluated, which makes the runtime several times slower.
target_compile_options(fontwire_asn1c PRIVATE
  -w -fno-strict-aliasing "-DASN_DEBUG(...)=" "SHELL:-include \"${staged}/runtime_prefix.h\"")
target_compile_definitions(fontwire_asn1c PRIVATE _DEFAULT_SOURCE $<$<NOT:$<BOOL:${WIN32}>>:HAVE_ALLOCA_H>)
if(CMAKE_SYSTEM_NAME STREQUAL Generic)
  target_compile_definitions(fontwire_asn1c PRIVATE timezone=_timezone)  # as newlib calls it
elseif(WIN32)
  target_compile_options(fontwire_asn1c PRIVATE
    "-Dsetenv(name,value,replace)=_putenv_s(name,value)" "-Dunsetenv(name)=_putenv_s(name,\"\")")
endif()
# The runtime shifts into sign bits and calls through cast function types throughout.
target_compile_options(fontwire_asn1c PRIVATE -fno-sanitize=undefined)
set_target_properties(fontwire_asn1c PROPERTIES C_VISIBILITY_PRESET default)
