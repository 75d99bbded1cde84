// From BER to metrics, with no tree of glyphs in between.
#include "base/raise.hpp"
#include "ber/partial/partial_reader.hpp"
#include "model/metrics/index/encoded_glyphs.hpp"
#include "model/metrics/index/font_index.hpp"

namespace fontwire {
namespace detail {

class MetricsReader final : public PartialReader {
 public:
  MetricsReader() : PartialReader(Glyphs::encoded) {}

  Borrowed borrowed;

  Flow on_description(const FontResource& font) override {
    const MemoryScope scope(memory());
    names_ = std::make_unique<FontNames>(font);
    store_ = new_shared<GlyphStore>(*names_, machine().limits().max_memory, machine().memory(),
                                    borrowed);
    modes_.clear();
    has_shapes_ = false;
    return PartialReader::on_description(font);
  }

  Flow on_mode_start(Mode /*mode*/) override {
    const MemoryScope scope(memory());
    modes_.push_back(std::make_unique<EncodedGlyphs>(store_));
    return Flow::proceed;
  }

  Flow on_checked_glyph(Bytes encoding, const GlyphTally& tally) override {
    if (count_against_limit(store_->counted + encoding.size() + EncodedGlyphs::row_size) ==
        Flow::stop)
      return Flow::stop;
    if (modes_.back()->size() == largest_count) {
      return machine().refuse(error_of(ErrorCode::too_many_items, overlong_list));
    }
    modes_.back()->add(encoding, tally);
    return Flow::proceed;
  }

  // Close to a limit, the glyphs go one at a time, so that the error is at the right one.
  bool on_repeated_glyphs(const Repeats& glyphs) override {
    const std::size_t count = glyphs.skeletons.size();
    const std::size_t size =
        store_->counted + glyphs.encodings.size() + count * EncodedGlyphs::row_size;
    if (!has_room_for(size) || modes_.back()->size() + count > largest_count) return false;
    count_against_limit(size);
    modes_.back()->add(glyphs);
    return true;
  }

  Flow on_shape(Shape /*shape*/) override {
    has_shapes_ = true;
    return Flow::skip;
  }

  std::shared_ptr<const FontIndex> take_index() {
    const MemoryScope scope(memory());
    FontResource font = take_font();
    store_.reset();
    auto index = new_shared<FontIndex>(font, std::move(names_), [&](std::size_t mode) {
      modes_[mode]->attach_to_mode(font.edit_modes()[mode]);
      return std::move(modes_[mode]);
    });
    index->has_shapes = has_shapes_;
    index->owned = std::move(font);
    return index;
  }

 private:
  [[nodiscard]] std::pmr::memory_resource* memory() const { return machine().memory().resource(); }

  std::unique_ptr<FontNames> names_;
  std::shared_ptr<GlyphStore> store_;
  Vector<std::unique_ptr<EncodedGlyphs>> modes_;
  bool has_shapes_ = false;
};

}  // namespace detail

using namespace detail;

MetricsDecoder::MetricsDecoder(const DecodeOptions& options)
    : PushDecoder(FontResource::type_id, options) {
  const MemoryScope scope(memory());
  const auto reader = new_shared<MetricsReader>();
  reader->attach_to(machine(), reader);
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

Metrics detail::view_metrics(Bytes input, std::shared_ptr<const void> owner,
                             const DecodeOptions& options) {
  MetricsDecoder decoder(options);
  decoder.reader_->borrowed = {input, std::move(owner)};
  decoder.decode(input).value();
  return decoder.release().value();
}

Result<Metrics> Metrics::view(Bytes input, const DecodeOptions& options) {
  return guarded([&] { return view_metrics(input, nullptr, options); });
}

Result<Metrics> Metrics::decode(Bytes input, const DecodeOptions& options) {
  return decode(feed_of(input), options);
}

}  // namespace fontwire
