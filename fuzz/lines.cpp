// Setting and justifying a line. The input is 4 bytes of options, 28 of text, and a resource.
#include "base/utf8.hpp"
#include "fontwire/fontwire.hpp"
#include "harness.hpp"
#include "support/choices.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/skeletons.hpp"

using namespace fontwire;

namespace {

bool alike(const Result<Measurement>& a, const Result<Measurement>& b) {
  if (!a || !b) return !a && !b && a.error() == b.error();
  if (a->size() != b->size()) return false;
  for (std::size_t i = 0; i < a->size(); ++i) {
    if (a->glyph(i).name() != b->glyph(i).name() || a->position(i) != b->position(i) ||
        a->cluster(i) != b->cluster(i)) {
      return false;
    }
  }
  return a->advance() == b->advance();
}

void require_clusters(const Measurement& line, std::string_view text) {
  fuzz::require(line.cluster(line.size()) == text.size(), "the last cluster is the text's end");
  for (std::size_t i = 0; i < line.size(); ++i) {
    fuzz::require(line.cluster(i) <= line.cluster(i + 1), "clusters are in order");
    fuzz::require(detail::is_utf8(text.substr(line.cluster(i))), "and start at a character");
  }
}

void require_fit(const Metrics& metrics, std::string_view text, const MeasureOptions& options,
                 LineOptions line, const Fraction& length) {
  line.fit = length;
  const Result<Measurement> exact = metrics.measure(text, options, line);
  line.nearest = true;
  const Result<Measurement> nearest = metrics.measure(text, options, line);
  if (!exact && exact.error().kind == ErrorKind::out_of_range)
    return fuzz::require(!!nearest, "a line that does not fit has a nearest length");
  fuzz::require(alike(exact, nearest), "a line that fits is its own nearest");
  if (!exact) return;
  const Point end = exact->advance();
  fuzz::require(end.x == length || end.x == -length || end.y == length || end.y == -length,
                "a justified line has the length that was asked for");
}

void require_fallback(const Metrics& first, const Metrics& second, std::string_view text,
                      MeasureOptions options) {
  options.fallback = {second};
  const Result<Measurement> line = first.measure(text, options);
  if (!line) return;
  require_clusters(*line, text);
  fuzz::require(line->exact() == line->doubts().empty(), "a line that is not exact says why");
}

}  // namespace

void fuzz::run(Bytes input) {
  if (input.size() < 32) return;
  const support::WithSkeletons skeletons(input.size());
  const Result<FontResource> font = decode(input.subspan(32));
  if (!font) return;
  const Result<Metrics> metrics = Metrics::of(*font);
  if (!metrics) return;
  std::string_view text = input.chars().substr(4, 28);
  text = text.substr(0, text.find('\0'));
  support::Choices choices(input.first(4));
  const std::uint64_t flags = choices.below(256);
  MeasureOptions options = {.adjust = (flags & 1) == 0, .ligatures = (flags & 2) == 0};
  if ((flags & 4) != 0) options.size = Fraction(static_cast<int>(flags >> 4) + 1, 2);
  const LineOptions line = {.script = choices.pick({"", "", "super", "sub"}),
                            .skip_missing = (flags & 8) == 0};
  const MeasureOptions joined = detail::joined(options, line);
  const bool with_fallback = (flags & 0x80) == 0;

  const Result<Measurement> set = metrics->measure(text, options, line);
  const Result<TextWidth> width = metrics->width(text, joined);
  require(!set ? !width
               : width && width->exact == set->exact() &&
                     (abs(width->width) == abs(set->advance().x) ||
                      abs(width->width) == abs(set->advance().y)),
          "a width is that of the line");
  require(alike(set, Metrics::decode(input.subspan(32))->measure(text, options, line)),
          "metrics from bytes set the same line");
  if (with_fallback) {
    static const FontResource sample = support::sample_font();
    static const Metrics other = Metrics::of(sample).value();
    require_fallback(*metrics, other, text, joined);
    require_fallback(other, *metrics, text, joined);
  }
  if (!set) return;
  require(detail::is_utf8(text), "only UTF-8 is set");
  require_clusters(*set, text);
  if (const auto ruby = set->ruby(text, joined))
    require(ruby->size() == set->size(), "a text has the same glyphs as ruby");
  if (const auto dots = set->kendots())
    require(dots->size() <= set->size(), "no glyph has two emphasis dots");
  require_fit(*metrics, text, options, line,
              Fraction(static_cast<int>(choices.below(65536)) + 1, 1000));
}
