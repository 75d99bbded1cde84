#include "base/ascii.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/common/font/carried_marks.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail {
namespace {

using namespace bitmap;

bool starts_bdf(std::string_view text) {
  Lines lines(text);
  for (std::string_view line; lines.next(line);) {
    const std::string start = lower_case(trim(line).substr(0, 9));
    if (!start.empty() && !start.starts_with("comment"))
      return start == "startfont" && lower_case(line).find("startfontmetrics") == std::string::npos;
  }
  return false;
}

bool detect_bdf(const Sample& sample) { return starts_bdf(sample.text); }

bool detect_pcf(const Sample& sample) { return looks_like_pcf(sample.bytes); }

bool detect_dots(const Sample& sample) { return looks_like_dots(sample.text); }

Document read_bdf(Bytes input, const ReadOptions& options, Remarks& remarks) {
  ImportBudget budget(options.limits);
  Font file = parse_bdf(unwrap_text(input), budget, remarks);
  const std::vector<std::string> comments = file.comments;
  std::erase_if(file.comments, carries_a_mark);
  FontResource font = to_resource(file, remarks);
  restore_marks(font, comments);
  return font;
}

Document read_pcf(Bytes input, const ReadOptions& options, Remarks& remarks) {
  ImportBudget budget(options.limits);
  return to_resource(parse_pcf(input, budget, remarks), remarks);
}

Document read_dots(Bytes input, const ReadOptions& options, Remarks& remarks) {
  ImportBudget budget(options.limits);
  return to_resource(parse_dots(input, options, budget, remarks), remarks);
}

void write(const Owner& value, Output& output, Remarks& remarks) {
  const FontResource& font = require_resource(value, "BDF");
  Font file = from_resource(font, remarks);
  for (std::string& comment : comments_for_marks(font)) file.comments.push_back(std::move(comment));
  write_bdf(file, output);
}

}  // namespace

const FormatDriver bdf_driver = {Format::bdf, "bdf", detect_bdf, read_bdf, write};
const FormatDriver pcf_driver = {Format::pcf, "pcf", detect_pcf, read_pcf, nullptr};
const FormatDriver dots_driver = {Format::dots, "dots", detect_dots, read_dots, write_dots};

}  // namespace fontwire::detail
