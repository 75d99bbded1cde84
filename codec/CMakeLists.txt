find_package(Boost 1.74 REQUIRED)

file(GLOB_RECURSE sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "^(formats|c/no_heap)/")
if(NOT FONTWIRE_FILES)
  list(FILTER sources EXCLUDE REGEX "^io/")
endif()
if(FONTWIRE_SMALL)
  list(FILTER sources EXCLUDE REGEX "/fast_[a-z]*[.]cpp$")
endif()
add_library(fontwire_codec ${sources} "${PROJECT_SOURCE_DIR}/generated/fields.cpp"
  $<TARGET_OBJECTS:fontwire_asn1c>)
add_library(fontwire::codec ALIAS fontwire_codec)
target_compile_features(fontwire_codec PUBLIC cxx_std_20)
target_include_directories(fontwire_codec PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_include_directories(fontwire_codec SYSTEM PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/generated/include>
  $<BUILD_INTERFACE:${FONTWIRE_STAGED_INCLUDE}>)
target_link_libraries(fontwire_codec PRIVATE
  $<BUILD_INTERFACE:fontwire_internal> $<BUILD_INTERFACE:Boost::headers>)
if(FONTWIRE_ICONV AND NOT Iconv_IS_BUILT_IN)
  target_link_libraries(fontwire_codec PRIVATE ${Iconv_LIBRARIES})
  target_include_directories(fontwire_codec SYSTEM PRIVATE ${Iconv_INCLUDE_DIRS})
endif()
set_target_properties(fontwire_codec PROPERTIES EXPORT_NAME codec OUTPUT_NAME fontwire-codec
  VERSION ${PROJECT_VERSION} SOVERSION 2)
fontwire_limit_exports(fontwire_codec)
fontwire_precompile(fontwire_codec)
fontwire_join_folders(fontwire_codec model/build model/check model/edit model/match model/show model/transport)
# Otherwise these stay apart: GCC inlines less in a large unit, which slows measuring by a tenth, and a
# program that only decodes should link little else. ber/decode and tree are never joined, because the
# harness `decode` replaces some of their files, one by one.
if(FONTWIRE_SANITIZE OR EMSCRIPTEN OR CMAKE_BUILD_TYPE STREQUAL Debug)
  fontwire_join_folders(fontwire_codec ber/encode ber/partial c io values model/metrics model/names)
endif()
set_source_files_properties(c/memory/new_memory.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties("${PROJECT_SOURCE_DIR}/generated/fields.cpp" PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

# It replaces operator new, so it is always static, and only for programs that ask for it.
add_library(fontwire_memory STATIC c/no_heap/guard.cpp c/no_heap/operator_new.cpp)
add_library(fontwire::memory ALIAS fontwire_memory)
target_link_libraries(fontwire_memory PUBLIC fontwire_codec PRIVATE $<BUILD_INTERFACE:fontwire_internal>)
set_target_properties(fontwire_memory PROPERTIES EXPORT_NAME memory OUTPUT_NAME fontwire-memory)

if(FONTWIRE_FORMATS)
  add_subdirectory(formats)
endif()
