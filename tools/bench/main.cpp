// Usage: fontwire_bench [Google Benchmark's options] FOLDER PART... where FOLDER holds latin.ber
// and cjk.ber, and a PART is latin, cjk, scaling, tenth (writes cjk-tenth.ber), session:NAME,
// words:FONT or a font file to import.
#include <malloc.h>

#include <climits>
#include <deque>
#include <iostream>

#include "bench.hpp"

int main(int argc, char** argv) try {
  if (argc == 4 && std::string_view(argv[1]) == "--first-decode")
    return bench::first_decode(argv[2], argv[3]);
  // Freed memory stays with the process, so that asn1c too is timed without page faults.
  mallopt(M_TRIM_THRESHOLD, INT_MAX);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  benchmark::Initialize(&argc, argv);
  if (argc < 3) throw std::runtime_error("run tools/benchmark");
  const std::filesystem::path folder = argv[1];
  std::deque<bench::Workload> workloads;
  const auto load = [&](const std::string& name) -> const bench::Workload& {
    return workloads.emplace_back(bench::load_workload(folder, name));
  };
  for (const std::string& part : std::vector<std::string>(argv + 2, argv + argc)) {
    if (part == "latin") {
      bench::add_codec_cases(load(part));
      bench::add_measure_cases(workloads.back());
      bench::add_reference_cases();
    } else if (part == "cjk") {
      bench::add_codec_cases(load(part));
    } else if (part == "scaling") {
      fontwire::save(folder / "cjk10.ber",
                     bench::scaled(bench::load_workload(folder, "cjk").font, 10, 1))
          .value();
      bench::add_scaling_cases(load("cjk10"));
      std::filesystem::copy_file(folder / "cjk.ber", folder / "cjk-cold.ber",
                                 std::filesystem::copy_options::overwrite_existing);
      bench::add_scaling_cases(load("cjk-cold"));
    } else if (part.starts_with("session:")) {
      bench::add_session_figures(folder, part.substr(part.find(':') + 1));
    } else if (part.starts_with("words:")) {
      bench::add_word_cases(part.substr(part.find(':') + 1));
    } else if (part == "tenth") {
      fontwire::save(folder / "cjk-tenth.ber",
                     bench::scaled(bench::load_workload(folder, "cjk").font, 1, 10))
          .value();
    } else {
      bench::add_import_cases(part);
    }
  }
  benchmark::RunSpecifiedBenchmarks();
  return 0;
} catch (const std::exception& failure) {
  std::cerr << "fontwire_bench: " << failure.what() << '\n';
  return 1;
}
