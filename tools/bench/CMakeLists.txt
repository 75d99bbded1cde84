find_package(benchmark REQUIRED)
find_package(Freetype REQUIRED)

add_executable(fontwire_bench main.cpp codec_cases.cpp font_cases.cpp workloads.cpp)
target_link_libraries(fontwire_bench PRIVATE
  fontwire::formats fontwire_test_support benchmark::benchmark Freetype::Freetype)
