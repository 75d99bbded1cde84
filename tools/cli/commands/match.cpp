#include <algorithm>

#include "input.hpp"
#include "output.hpp"
#include "progress.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;
namespace fs = std::filesystem;

struct Source {
  std::string file;
  bool named;  // on the command line, not found in a folder
};

std::vector<Source> list_sources(const std::vector<std::string>& arguments) {
  std::vector<Source> sources;
  for (const std::string& argument : arguments) {
    std::error_code failure;
    if (!fs::is_directory(argument, failure)) {
      sources.push_back({argument, true});
      continue;
    }
    std::vector<std::string> files;
    fs::recursive_directory_iterator entry(argument, fs::directory_options::skip_permission_denied,
                                           failure);
    for (; !failure && entry != fs::recursive_directory_iterator(); entry.increment(failure)) {
      std::error_code dangling;
      if (entry->is_regular_file(dangling)) files.push_back(entry->path().string());
    }
    if (failure) throw Failure{argument, {ErrorKind::io, "cannot list: " + failure.message()}};
    std::ranges::sort(files);
    for (std::string& file : files) sources.push_back({std::move(file), false});
  }
  return sources;
}

FontReference read_reference(const Arguments& arguments) {
  Input input(arguments.input, arguments.read, arguments.embedding);
  if (input.is_ber()) input.expect(arguments.read.type.value_or(ValueType::reference));
  Document document = input.read();
  if (const auto* font = std::get_if<FontResource>(&document))
    return require(reference_to(*font), arguments.input);
  if (auto* reference = std::get_if<FontReference>(&document)) return std::move(*reference);
  FontReference by_name;
  by_name.edit_name().set_value(Name(std::get<StructuredName>(document)));
  return by_name;
}

// Empty for a file in a folder that is no font.
std::optional<Match> compare(const FontReference& reference, const Source& source,
                             const Arguments& arguments) {
  const ReadOptions& read = arguments.read;
  Input input(source.file, {.limits = read.limits});
  if (!source.named && !input.format()) return std::nullopt;
  if (input.is_ber()) {
    return input.require(match(reference, input.feed(), {.limits = read.limits}));
  }
  input.send_notes_to([](const Note& /*note*/) {});
  if (source.named) return match(reference, input.read_font());
  const Document document = input.read();
  const auto* font = std::get_if<FontResource>(&document);
  return font == nullptr ? std::nullopt : std::optional(match(reference, *font));
}

std::string as_text(const std::vector<Candidate>& candidates) {
  constexpr std::size_t most_reasons = 12;
  std::string text;
  for (const Candidate& candidate : candidates) {
    const std::vector<Difference>& reasons = candidate.match.differences;
    text += printable(candidate.file) + (reasons.empty() ? ": exact\n" : ": substitute\n");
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
  const FontReference wanted = read_reference(arguments);
  const std::vector<Source> sources = list_sources(arguments.files);
  std::vector<Candidate> candidates;
  int status = 0;
  Progress progress(sources.size(), 1, "files");
  for (std::size_t i = 0; i < sources.size(); ++i) {
    progress.show(i);
    try {
      std::optional<Match> result = compare(wanted, sources[i], arguments);
      if (result && (result->exact() || !arguments.exact))
        candidates.push_back({sources[i].file, std::move(*result)});
    } catch (const Failure& failure) {
      progress.erase();
      if (sources[i].named) {
        status = std::max(status, report(failure));
      } else {
        say(failure.file, "warning: skipped: " + to_string(failure.error));
      }
    }
  }
  progress.erase();
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.match < b.match; });
  print(arguments.json ? to_json(candidates) : as_text(candidates));
  if (!candidates.empty()) return status;
  say(arguments.input,
      arguments.exact ? "no font matches exactly" : "no font was found to compare it with");
  return std::max(status, 1);
}

}  // namespace cli
