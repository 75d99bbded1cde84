find_package(benchmark REQUIRED)
find_package(Protobuf REQUIRED)

protobuf_generate_cpp(peer_source peer_header glyphs.proto)
add_library(protobuf_peer STATIC ${peer_source})
target_include_directories(protobuf_peer SYSTEM PUBLIC "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(protobuf_peer PUBLIC protobuf::libprotobuf-lite)
target_compile_options(protobuf_peer PRIVATE -w)

add_executable(fontwire_bench main.cpp answer_cases.cpp codec_cases.cpp font_cases.cpp protobuf_cases.cpp
  session_cases.cpp subset_cases.cpp word_cases.cpp workloads.cpp)
target_link_libraries(fontwire_bench PRIVATE fontwire::formats fontwire_test_support benchmark::benchmark
  PkgConfig::FONTWIRE_freetype2 PkgConfig::FONTWIRE_harfbuzz protobuf_peer)
fontwire_join_folders(fontwire_bench .)
