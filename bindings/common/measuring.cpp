#include "common/measuring.hpp"

#include <algorithm>
#include <charconv>

namespace bindings {
namespace {

using namespace fontwire;

/// Turns offsets in well-formed UTF-8 into indexes. Offsets that rise take one pass in all.
class Indexes {
 public:
  Indexes(std::string_view utf8, Unit unit) : utf8_(utf8), unit_(unit) {}

  std::size_t at(std::uint64_t offset) {
    if (offset < offset_) offset_ = index_ = 0;
    for (; offset_ < std::min<std::uint64_t>(offset, utf8_.size()); ++offset_) {
      const auto byte = static_cast<std::uint8_t>(utf8_[offset_]);
      if ((byte & 0xC0) != 0x80) index_ += byte >= 0xF0 && unit_ == Unit::utf16 ? 2 : 1;
    }
    return index_;
  }

 private:
  std::string_view utf8_;
  Unit unit_;
  std::size_t offset_ = 0;
  std::size_t index_ = 0;
};

[[noreturn]] void refuse_text(Error error, Indexes indexes) {
  if (error.offset) error.offset = indexes.at(*error.offset);
  throw Exception(std::move(error));
}

/// The mode and the options that a request stands for.
class Setting {
 public:
  Setting(const Metrics& font, const Request& request)
      : mode(font.choose_mode(request.mode).value()),
        options{.adjustments = request.adjustments,
                .adjust = request.adjust,
                .ligatures = request.ligatures,
                .nearest = request.nearest,
                .script = request.script,
                .skip_missing = request.skip_missing} {
    if (!request.size.empty()) options.size = parse_size(request.size).value();
    if (!request.fit.empty()) {
      options.fit = Fraction::parse(request.fit);
      if (!options.fit)
        throw Exception({ErrorKind::usage, "fit: '" + request.fit + "' is not a length in ems"});
    }
    for (const Metrics& other : request.fallback)
      fallback_.push_back(other.choose_mode(mode.name()).value());
    options.fallback = {fallback_.begin(), fallback_.end()};
  }
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;

  ModeMetrics mode;
  MeasureOptions options;

 private:
  std::vector<ModeMetrics> fallback_;
};

}  // namespace

Line measure(const Metrics& font, std::string_view utf8, const Request& request, Unit unit) {
  Setting setting(font, request);
  Indexes indexes(utf8, unit);
  // Only width() knows which way the line runs.
  Result<TextWidth> width = setting.mode.width(utf8, setting.options);
  if (!width) refuse_text(std::move(width).error(), indexes);
  Line line = {*std::move(width), {}, {}};
  setting.options.on_note = [&](const Note& note) { line.doubts.push_back(note); };
  const Measurement set = setting.mode.measure(utf8, setting.options).value();
  for (Note& doubt : line.doubts) {
    if (doubt.offset) doubt.offset = indexes.at(*doubt.offset);
  }
  line.glyphs.reserve(set.size());
  for (std::size_t i = 0; i < set.size(); ++i) {
    const Point pen = set.position(i);
    const Point scale = set.scale(i);
    line.glyphs.push_back({printable(set.glyph(i).name()), pen.x.to_double(), pen.y.to_double(),
                           scale.x.to_double(), scale.y.to_double(), indexes.at(set.cluster(i)),
                           set.font(i)});
  }
  return line;
}

std::vector<TextWidth> widths(const Metrics& font, std::span<const std::string_view> texts,
                              const Request& request, Unit unit) {
  const Setting setting(font, request);
  std::vector<TextWidth> results(texts.size());
  const Result<void> status = setting.mode.widths(texts, results, setting.options);
  if (status) return results;
  const std::string& path = status.error().path;  // It is the text's index, as in "[7]".
  std::size_t index = texts.size();
  if (!path.empty()) std::from_chars(path.data() + 1, path.data() + path.size(), index);
  refuse_text(status.error(), {index < texts.size() ? texts[index] : "", unit});
}

}  // namespace bindings
