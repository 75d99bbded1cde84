#include <algorithm>

#include "fontwire/diff.hpp"
#include "fontwire/names.hpp"
#include "fontwire/subset.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

FontResource read_parts(const std::vector<std::string>& files, const ReadOptions& options,
                        const std::function<void(const Note&)>& on_note) {
  std::vector<FontResource> parts;
  MergeOptions merging = {.on_note = on_note};
  for (const std::string& file : files) {
    NamedInput input(file, for_several_inputs(options));
    input.expect_resource();
    for (FontResource& part : input.require(input->parts())) {
      parts.push_back(std::move(part));
      merging.names.push_back(file);
    }
  }
  return require(fontwire::merge({parts.begin(), parts.end()}, merging), "");
}

namespace {

std::string name_of(const FontResource& font) { return NameTable(font).short_name(font.name()); }

// Other commands have OUT last. Without OUT, or in that order, the first part would be replaced.
bool would_lose_a_part(const Arguments& arguments, const FontResource& result) {
  const auto is_output = [&](const std::string& file) {
    return is_same_file(file, arguments.output);
  };
  std::error_code ignored;
  if (arguments.output == "-" || !std::filesystem::is_regular_file(arguments.output, ignored) ||
      std::ranges::any_of(arguments.files, is_output))
    return false;
  const Result<FontResource> old = load_font(arguments.output, {.limits = arguments.read.limits});
  if (!old) return false;
  const Result<FontResource> both = fontwire::merge({result, *old});
  if (!both) return arguments.files.size() == 1 && name_of(*old) != name_of(result);
  // A format such as AFM adds fields of its own, so only modes, glyphs and pairs count.
  bool gains = false;
  const auto look_for_gain = [&](const Change& change) {
    gains = !change.mode.empty() && (change.field.empty() || !change.successor.empty());
    return !gains;
  };
  return !fontwire::diff(result, *both, look_for_gain) || gains;
}

}  // namespace

int merge(const Arguments& arguments) {
  require_one_standard_input(arguments.files);
  const WriteOptions options = write_options(arguments);
  std::vector<Note> notes;
  FontResource result =
      read_parts(arguments.files, arguments.read, [&](const Note& note) { notes.push_back(note); });
  if (would_lose_a_part(arguments, result)) {
    usage_error("merge takes OUT first and then the parts; to add to '" + arguments.output +
                "', name it as a part too, and to replace it, remove it first");
  }
  std::ranges::for_each(notes, warnings_for(""));
  save(std::move(result), arguments, options);
  return 0;
}

}  // namespace cli
