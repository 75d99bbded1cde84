#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/afm/afm_file.hpp"
#include "formats/common/font/carried_marks.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail {
namespace {

bool detect(const Sample& sample) {
  if (trim(sample.text).starts_with('<')) return false;  // Markup may quote an AFM file.
  Lines lines(sample.text);
  for (std::string_view line; lines.next(line);) {
    if (lower_case(trim(line).substr(0, 16)) == "startfontmetrics" || afm::unread_relative(line))
      return true;
  }
  return false;
}

Document read(Bytes input, const ReadOptions& /*options*/, Remarks& remarks) {
  afm::File file = afm::parse(unwrap_text(input), remarks);
  const std::vector<std::string> comments = std::move(file.marks);
  FontResource font = afm::to_resource(std::move(file), remarks);
  restore_marks(font, comments);
  return font;
}

// The kerning pairs are most of a file, and ranking needs none of them.
FontResource read_for(Bytes input, const Question* question, const ReadOptions& options,
                      Remarks& remarks) {
  if (question == nullptr || !question->only_ranks)
    return std::get<FontResource>(read(input, options, remarks));
  const std::string whole = unwrap_text(input);
  std::string text;
  Lines lines(whole);
  for (std::string_view line; lines.next(line);) {
    if (!line.starts_with("KP")) text.append(line).append("\n");
  }
  if (auto font = guarded([&] { return afm::to_resource(afm::parse(text, remarks), remarks); }))
    return *std::move(font);
  // Without its pairs, a file that lacks its last line seems to be cut short.
  return afm::to_resource(afm::parse(whole, remarks), remarks);
}

void write(const Owner& value, Output& output, Remarks& remarks) {
  afm::write(require_resource(value, "AFM"), output, remarks);
}

}  // namespace

const FormatDriver afm_driver = {Format::afm, "afm", detect, read, write, read_for};

}  // namespace fontwire::detail
