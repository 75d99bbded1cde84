// The timed cases. tools/bench/report.py runs them and works out the ratios.
#pragma once

#include <benchmark/benchmark.h>

#include <filesystem>
#include <stdexcept>
#include <string>

#include "fontwire/fontwire.hpp"

namespace bench {

struct Line {
  std::string name;
  std::string text;
};

struct Workload {
  std::string name;
  std::filesystem::path file;
  std::string bytes;
  fontwire::FontResource font;
  std::size_t glyphs = 0;  // in all modes
  /// An OpenType file of the same font, and lines that both can set.
  std::filesystem::path source = {};
  std::vector<Line> lines = {};
};

/// FOLDER/NAME.ber. Its source is FOLDER/latin.otf or FOLDER/cjk.otf.
Workload load_workload(const std::filesystem::path& folder, const std::string& name);
/// A font with `numerator`/`denominator` times the glyphs: a share of them, or renamed copies.
fontwire::FontResource scaled(const fontwire::FontResource& font, std::size_t numerator,
                              std::size_t denominator);

// Each checks the answers of its cases, and throws if one is wrong. The workload must stay alive.
void add_codec_cases(const Workload& workload);
void add_scaling_cases(const Workload& workload);
void add_answer_cases(const Workload& workload);
/// FOLDER/NAME.txt is a page of text in the font.
void add_subset_cases(const Workload& workload);
/// For FOLDER/NAME.ber and its page. These are measured at once, and reported beside the cases.
void add_session_figures(const std::filesystem::path& folder, const std::string& name);
void add_protobuf_cases(const Workload& workload);
void add_reference_cases();
void add_measure_cases(const Workload& workload);
void add_word_cases(const std::filesystem::path& font_file);
void add_import_cases(const std::filesystem::path& font_file);

/// The sum of every glyph's ex and extents, read by their labels in the field tables.
std::int64_t five_fields_slowly(const fontwire::FontResource& font);

/// For a new process: decodes the file once, and prints the seconds and the resident bytes gained.
int first_decode(const std::string& decoder, const std::filesystem::path& file);

inline void require(bool holds, const std::string& what) {
  if (!holds) throw std::runtime_error("wrong answer: " + what);
}

/// Pushes everything else out of the processor's caches.
void empty_caches();

/// Times `work`, which returns whether it succeeded. For the workload cjk-cold, each run starts
/// with empty caches.
template <class Work>
benchmark::internal::Benchmark* add_case(const std::string& name, Work work) {
  require(work(), name);
  const auto run = [work, cold = name.starts_with("cjk-cold")](benchmark::State& state) mutable {
    for ([[maybe_unused]] auto iteration : state) {
      if (cold) {
        state.PauseTiming();
        empty_caches();
        state.ResumeTiming();
      }
      if (!work()) state.SkipWithError("failed");
    }
  };
  return benchmark::RegisterBenchmark(name.c_str(), run)->UseRealTime();
}

}  // namespace bench
