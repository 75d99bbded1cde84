#include "base/ascii.hpp"
#include "formats/bitmap/bitmap_font.hpp"
#include "formats/bitmap/gzip.hpp"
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

bool detect_bdf(const Sample& sample) {
  return is_gzip(sample.bytes) ? starts_bdf(peek_gzip(sample.bytes)) : starts_bdf(sample.text);
}

bool detect_pcf(const Sample& sample) {
  return is_gzip(sample.bytes) ? looks_like_pcf(peek_gzip(sample.bytes))
                               : looks_like_pcf(sample.bytes);
}

bool detect_dots(const Sample& sample) { return looks_like_dots(sample.text); }

Font parse_bdf_bytes(Bytes input, ImportBudget& budget, Remarks& remarks) {
  return parse_bdf(unwrap_text(input), budget, remarks);
}

template <Font (*Parse)(Bytes, ImportBudget&, Remarks&)>
Document read_maybe_gzipped(Bytes input, const ReadOptions& options, Remarks& remarks) {
  ImportBudget budget(options.limits);
  const Font font = is_gzip(input) ? Parse(gunzip(input, budget), budget, remarks)
                                   : Parse(input, budget, remarks);
  return to_resource(font, remarks);
}

Document read_dots(Bytes input, const ReadOptions& options, Remarks& remarks) {
  ImportBudget budget(options.limits);
  return to_resource(parse_dots(input, options, budget, remarks), remarks);
}

void write(const Owner& value, Output& output, Remarks& remarks) {
  write_bdf(from_resource(require_resource(value, "BDF"), remarks), output);
}

}  // namespace

const FormatDriver bdf_driver = {Format::bdf, "bdf", detect_bdf,
                                 read_maybe_gzipped<parse_bdf_bytes>, write};
const FormatDriver pcf_driver = {Format::pcf, "pcf", detect_pcf, read_maybe_gzipped<parse_pcf>,
                                 nullptr};
const FormatDriver dots_driver = {Format::dots, "dots", detect_dots, read_dots, nullptr};

}  // namespace fontwire::detail
