# Every code sample in the README and docs/ is a part of one of these programs. The tests build
# them, run them in one folder, and check their exit status and what they print.
function(example source library expected)
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE fontwire::${library})
  add_test(NAME example_${name} COMMAND ${CMAKE_COMMAND} "-DCOMMAND=$<TARGET_FILE:example_${name}>;${ARGN}"
    "-DEXPECTED=${expected}" -P "${PROJECT_SOURCE_DIR}/tests/run_example.cmake")
  if(name STREQUAL build_font)
    set_tests_properties(example_${name} PROPERTIES FIXTURES_SETUP tiny_font)
  else()
    set_tests_properties(example_${name} PROPERTIES FIXTURES_REQUIRED tiny_font)
  endif()
endfunction()

add_compile_options(-O0)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
example(build_font.cpp codec "^wrote tiny.ber\n$")
example(fields.cpp codec "^Tiny is bold\nA 722\nV 722\n1 glyph, conforms\n$")
example(streaming.cpp codec "^100000 glyphs\n100000 glyphs\n$")
example(from_bytes.cpp codec "^1309/1000\n1 pair\n722\n$")
example(oda_profile.cpp codec "^Nimbus Roman, 28 bytes at 58\n$" "${PROJECT_SOURCE_DIR}/tests/data/vectors/oda-profile.ber")
example(edit_glyphs.cpp codec "V: only in the first\nLEFT-TO-RIGHT: B: only in the second\n$")
example(c_api.c codec "^weight 7, [0-9]+ bytes of DER\n$")
example(c_build.c codec "^wrote built.ber and wanted.ber\n$")
example(c_relay.c codec "^A\nV\n$")
# tests/host/ runs host_stack.c, and tests/consumers/ builds importing_module.c.
# tests/cli/test_docs.py runs these as the manual does.
add_library(guide_examples OBJECT accept_font.cpp read_advance.cpp)
target_link_libraries(guide_examples PRIVATE fontwire::codec)
if(FONTWIRE_FORMATS)
  example(import_font.cpp formats "<fontres.*fontdescription.weight: bold, not medium\n.*<svg"
    /usr/share/fonts/type1/urw-base35/NimbusRoman-Regular.afm)
  example(gzip_stream.cpp formats "^a part of 2 glyphs\na part of 2 glyphs\n$")
  set(fonts /usr/share/fonts/truetype)
  example(paragraph.cpp formats "^Liberation Serif\n    20 em  A formatter[^\n]*\n(    20 em[^\n]*\n)+[ 0-9.]+ em[^\n]*break.\n$"
    /usr/share/fonts/type1/urw-base35/NimbusRoman-Regular.afm ${fonts}/dejavu/DejaVuSerif.ttf
    ${fonts}/liberation2/LiberationSans-Regular.ttf ${fonts}/liberation2/LiberationSerif-Regular.ttf)
  # The widths are those of hb-shape.
  example(transport.cpp formats "^AVATAR of: 4.894 em\na fine Waffle: 5.04 em\nmessage 2 does not follow [^\n]*\nasking again for Vo\nAVo: [0-9.]+ em\n$"
    /usr/share/fonts/opentype/urw-base35/NimbusRoman-Regular.otf)
endif()
