// From BER to metrics, with no tree of glyphs in between.
#include "base/raise.hpp"
#include "ber/partial/glyphless_decoder.hpp"
#include "model/metrics/index/encoded_glyphs.hpp"
#include "model/metrics/index/font_index.hpp"
#include "model/names/own_names.hpp"

namespace fontwire {
namespace detail {
namespace {

// An object identifier's byte can be four characters of a name, and no other is as many.
constexpr std::size_t longest_tallied_name = 4 * GlyphTally::longest_name;
// No tree is larger than this many times its encoding.
constexpr std::size_t most_growth = 64;

// The prefixes under which no tallied name can be unusable, or be that of the property for
// characters without holding its last component.
std::uint64_t harmless_prefixes(const FontResource& font, const FontNames& names) {
  std::uint64_t harmless = 0;
  std::uint64_t harmful = GlyphTally::any_name;
  for (const NamePrefix prefix : font.prefixes()) {
    const bool short_enough = names.has_room(prefix.index(), longest_tallied_name);
    const bool sound = short_enough && !to_string(prefix.name()).ends_with(characters_property);
    (sound ? harmless : harmful) |= GlyphTally::bit_of(prefix.index());
  }
  return harmless & ~harmful;
}

}  // namespace

class MetricsReader final : public GlyphlessDecoder {
 public:
  Flow on_description(const FontResource& font) override {
    const std::size_t limit = machine().limits().max_memory;
    names_ = std::make_unique<FontNames>(font);
    store_ = std::make_shared<GlyphStore>(limit, machine().memory());
    modes_.clear();
    has_shapes_ = false;
    harmless_ = harmless_prefixes(font, *names_);
    surely_within_limit_ = limit / most_growth;
    return GlyphlessDecoder::on_description(font);
  }

  Flow on_mode_start(Mode /*mode*/) override {
    modes_.push_back(std::make_unique<EncodedGlyphs>(store_));
    return Flow::proceed;
  }

  // A doubtful glyph is built once before the metrics are handed over, so that it cannot fail
  // later.
  Flow on_checked_glyph(Bytes encoding, const GlyphTally& tally) override {
    if (keep_beside(store_->encodings.used() + encoding.size()) == Flow::stop) return Flow::stop;
    if (modes_.back()->size() == largest_count) {
      return machine().refuse(ErrorKind::limit, "a list of 2^31 items or more");
    }
    const bool doubtful =
        (tally.prefixes & ~harmless_) != 0 || encoding.size() > surely_within_limit_;
    modes_.back()->add(encoding, tally, doubtful);
    return Flow::proceed;
  }

  Flow on_shape(Shape /*shape*/) override {
    has_shapes_ = true;
    return Flow::skip;
  }

  std::shared_ptr<const FontIndex> take_index() {
    FontResource font = take_font();
    store_.reset();
    auto index = std::make_shared<FontIndex>(font, std::move(names_), [&](std::size_t mode) {
      modes_[mode]->belong_to(font.edit_modes()[mode]);
      return std::move(modes_[mode]);
    });
    index->has_shapes = has_shapes_;
    index->owned = std::move(font);
    return index;
  }

 private:
  std::unique_ptr<FontNames> names_;
  std::shared_ptr<GlyphStore> store_;
  std::vector<std::unique_ptr<EncodedGlyphs>> modes_;
  bool has_shapes_ = false;
  std::uint64_t harmless_ = 0;
  std::size_t surely_within_limit_ = 0;
};

}  // namespace detail

using namespace detail;

MetricsDecoder::MetricsDecoder(const DecodeOptions& options)
    : PushDecoder(FontResource::type_id, options) {
  const auto reader = std::make_shared<MetricsReader>();
  GlyphlessDecoder::connect(machine(), reader);
  reader_ = reader.get();
}

Result<Metrics> MetricsDecoder::release() {
  if (auto status = finish(); !status) return std::move(status).error();
  reset();
  return guarded([&] { return Metrics(reader_->take_index()); });
}

Result<Metrics> Metrics::decode(const Feed& feed, const DecodeOptions& options) {
  return guarded([&] {
    MetricsDecoder decoder(options);
    feed(decoder).value();
    return decoder.release().value();
  });
}

Result<Metrics> Metrics::decode(Bytes input, const DecodeOptions& options) {
  return decode([&input](PushDecoder& decoder) { return decoder.decode(input); }, options);
}

}  // namespace fontwire
