// Subsets, merging, compacting, comparing and removing, on any resource that can be measured.
// An input that is not one resource is read as several parts, and merged.
#include "base/raise.hpp"
#include "fontwire/fontwire.hpp"
#include "harness.hpp"
#include "model/transport/session/recorded_parts.hpp"
#include "support/files.hpp"

using namespace fontwire;

namespace {

bool set_alike(const FontResource& a, const FontResource& b, std::span<const std::string> names) {
  std::vector<std::string> line;
  for (const std::string& first : names) {
    for (const std::string& second : names) line.insert(line.end(), {first, second});
  }
  const Point advance = Metrics::of(a)->measure_glyphs(line)->advance();
  return advance == Metrics::of(b)->measure_glyphs(line)->advance();
}

void cut_and_merge(const FontResource& font, const Metrics& metrics) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < metrics.glyph_count() && names.size() < 6; i += 2)
    names.emplace_back(metrics.glyph_at(i).name());
  if (names.empty()) return;
  const auto half = names.begin() + static_cast<std::ptrdiff_t>((names.size() + 1) / 2);
  const auto first = subset(metrics, {.glyphs = {names.begin(), half}, .lossy = true});
  if (!first) return;  // Its own extents may need more than 32 bits.
  fuzz::require_round_trip(*first);
  fuzz::require(set_alike(*first, font, {names.begin(), half}), "a subset measures the same");
  if (!check(font).conforms()) return;
  fuzz::require(check(*first).conforms(), "a subset conforms");
  const auto second =
      subset(metrics, {.glyphs = names, .after = *Metrics::of(*first), .lossy = true});
  const auto at_once = subset(metrics, {.glyphs = names, .lossy = true});
  if (!second || !at_once) return;
  const FontResource smaller = compact(*second).value();
  const Result<FontResource> merged = merge({smaller, *first});
  fuzz::require(merged && check(*merged).conforms(), "parts merge, and conform");
  fuzz::require(set_alike(*merged, font, names), "merged parts measure the same");
}

void merge_parts(Bytes input) {
  const auto parts = detail::guarded([&] { return detail::decode_parts(input, {}); });
  if (!parts) return;
  const Result<FontResource> merged = merge({parts->begin(), parts->end()});
  if (!merged) return;
  fuzz::require_round_trip(*merged);
  fuzz::require(!!Metrics::of(*merged), "merged parts can be measured");
}

}  // namespace

void fuzz::run(Bytes input) {
  const Result<FontResource> font = decode(input);
  if (!font) return merge_parts(input);
  require(!diff(*font, *font).value(), "a font does not differ from itself");
  const Result<Metrics> metrics = Metrics::of(*font);
  if (!metrics) return;
  const FontResource smaller = compact(*font).value();
  require(support::encoded(smaller).size() <= support::encoded(*font).size(), "it is no larger");
  require(!diff(*font, smaller).value(), "a compact font means the same");
  cut_and_merge(*font, *metrics);
  if (metrics->glyph_count() == 0) return;
  FontResource edited = *font;
  const std::string name(metrics->glyph_at(0).name());
  const bool renamed = static_cast<bool>(rename_glyph(edited, name, "re_named"));
  static_cast<void>(remove_glyphs(edited, {renamed ? "re_named" : name}));
  require_round_trip(edited);
  require(check(edited).conforms() || !check(*font).conforms(), "an edited font conforms");
}
