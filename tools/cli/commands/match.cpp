#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>

#include "base/ascii.hpp"
#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;

struct Wanted {
  FontReference reference;
  /// Widths that were taken from a font only rank. The description decides what is exact.
  bool widths_only_rank = false;
};

Wanted wanted_like(const FontResource& font, const Arguments& arguments) {
  if (const Result<Metrics> metrics = Metrics::of(font); metrics && !arguments.exact)
    return {require(reference_with_widths(*metrics), arguments.input), true};
  return {require(reference_to(font), arguments.input)};
}

Wanted read_wanted(const Arguments& arguments) {
  NamedInput input(arguments.input, arguments.read);
  if (input.is_ber()) input->expect(arguments.read.type.value_or(ValueType::reference));
  Document document = input.read();
  if (const auto* font = std::get_if<FontResource>(&document)) return wanted_like(*font, arguments);
  if (auto* reference = std::get_if<FontReference>(&document)) return {std::move(*reference)};
  FontReference by_name;
  by_name.edit_name().set_value(Name(std::get<StructuredName>(document)));
  return {std::move(by_name)};
}

void add_families(FontReference& reference, const std::string& list) {
  std::vector<std::string> families;
  std::istringstream items(list + ",");
  for (std::string name; std::getline(items >> std::ws, name, ',');)
    families.push_back(name.substr(0, name.find_last_not_of(' ') + 1));
  if (families.size() < 2) usage_error("--alike takes two or more families, with commas between");
  require(add_alike_families(reference, families), "--alike");
}

// Empty for a file in a folder that is no font.
std::vector<MatchedFace> compare(const FontReference& reference, const Source& source,
                                 const Arguments& arguments) {
  NamedInput input(source.file, {.limits = arguments.read.limits});
  if (!source.named && !input->format()) return {};
  if (source.named || input.is_ber()) input.expect_resource();
  return input.require(input->match_faces(reference));
}

// The order of the arguments never decides.
bool is_better(const Candidate& a, const Candidate& b) {
  if (a.match < b.match || b.match < a.match) return a.match < b.match;
  return a.file < b.file;
}

std::string shell_word(const std::string& text) {
  if (std::ranges::all_of(text, detail::is_letter)) return text;
  std::string quoted = "'";
  for (const char c : text) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

/// The options that open a font which is not the first of its file.
std::string how_to_open(const MatchedFace& font) {
  std::string options;
  if (font.face != 0) options += " --face " + std::to_string(font.face);
  if (!font.instance.empty()) options += " --instance " + shell_word(printable(font.instance));
  return options.empty() ? "" : ", with" + options;
}

bool is_of_a_width(const Difference& one) { return one.subject == Difference::Subject::width; }

bool is_of_a_missing_glyph(const Difference& one) {
  return one.subject == Difference::Subject::missing_glyph;
}

std::string nearness(double line_ratio) {
  const double percent = std::round((line_ratio - 1) * 1000) / 10;
  std::array<char, 64> number = {};
  std::snprintf(number.data(), number.size(), "%.1f", std::abs(percent));
  return std::string("  lines ") + number.data() + (percent < 0 ? " % narrower\n" : " % wider\n");
}

// One line stands for all the widths, and one for all the glyphs that are missing.
std::string take_glyph_lines(std::vector<Difference>& reasons, std::optional<double> line_ratio) {
  std::string text;
  if (line_ratio && (!reasons.empty() || *line_ratio != 1)) {
    text += nearness(*line_ratio);
    std::erase_if(reasons, is_of_a_width);
  }
  if (std::ranges::count_if(reasons, is_of_a_missing_glyph) < 2) return text;
  const std::string first = std::ranges::find_if(reasons, is_of_a_missing_glyph)->wanted;
  const std::size_t count = std::erase_if(reasons, is_of_a_missing_glyph);
  return text + "  lacks " + std::to_string(count) + " of the wanted glyphs, such as " + first +
         "\n";
}

std::string as_text(const std::vector<Candidate>& candidates) {
  constexpr std::size_t most_reasons = 12;
  std::string text;
  for (const Candidate& candidate : candidates) {
    std::vector<Difference> reasons = candidate.match.differences;
    text += printable(candidate.file) + (reasons.empty() ? ": exact" : ": substitute") +
            how_to_open(candidate.match) + "\n";
    text += take_glyph_lines(reasons, candidate.match.line_ratio);
    for (std::size_t i = 0; i < std::min(reasons.size(), most_reasons); ++i) {
      text += "  " + reasons[i].path + ": wanted " + reasons[i].wanted + ", found " +
              reasons[i].found + "\n";
    }
    if (reasons.size() > most_reasons) text += "  and more\n";
  }
  return text;
}

}  // namespace

int match(const Arguments& arguments) {
  Wanted wanted = read_wanted(arguments);
  // One list may make an earlier one apply.
  for (std::size_t round = 0; round < arguments.alike.size(); ++round) {
    for (const std::string& list : arguments.alike) add_families(wanted.reference, list);
  }
  const std::vector<Source> sources = list_sources(arguments.files);
  std::vector<Candidate> candidates;
  int status = 0;
  Progress progress(1, "files");
  for (std::size_t i = 0; i < sources.size(); ++i) {
    progress.show(i, sources.size());
    try {
      for (MatchedFace& font : compare(wanted.reference, sources[i], arguments)) {
        if (wanted.widths_only_rank) font.judge_by_description();
        if (font.exact() || !arguments.exact)
          candidates.push_back({sources[i].file, std::move(font)});
      }
    } catch (const Failure& failure) {
      if (sources[i].named) {
        status = std::max(status, report(failure));
      } else {
        say(failure.file, "warning: skipped: " + to_string(failure.error));
      }
    }
  }
  std::ranges::stable_sort(candidates, is_better);
  candidates.resize(std::min(candidates.size(), arguments.top.value_or(SIZE_MAX)));
  print(arguments.json ? to_json(candidates) : as_text(candidates));
  if (!candidates.empty()) return status;
  say(arguments.input,
      arguments.exact ? "no font matches exactly" : "no font was found to compare it with");
  return std::max(status, 1);
}

}  // namespace cli
