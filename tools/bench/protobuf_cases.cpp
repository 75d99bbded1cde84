// The same glyphs in Protocol Buffers: the lite runtime, with an arena that is reused.
#include <glyphs.pb.h>

#include <memory>

#include "bench.hpp"

namespace bench {
namespace {

using namespace fontwire;

// The workloads have only whole units.
std::int32_t whole(const std::optional<RelRational>& value) {
  require(!value || !value->denominator, "a number in whole units");
  return value ? static_cast<std::int32_t>(value->numerator) : 0;
}

void fill(peer::Glyph& message, Glyph glyph, const NameTable& names) {
  message.set_name(names.short_name(glyph.name()));
  message.set_px(whole(glyph.position_x()));
  message.set_py(whole(glyph.position_y()));
  message.set_ex(whole(glyph.escapement_x()));
  message.set_ey(whole(glyph.escapement_y()));
  const Extents box = glyph.extents().value();
  message.mutable_box()->set_min_x(whole(box.min_x()));
  message.mutable_box()->set_min_y(whole(box.min_y()));
  message.mutable_box()->set_max_x(whole(box.max_x()));
  message.mutable_box()->set_max_y(whole(box.max_y()));
  for (const Kerning kerning : glyph.kerning()) {
    for (const KerningPair pair : kerning.pairs_x()) {
      peer::Pair* added = message.add_pairs();
      added->set_name(names.short_name(pair.successor()));
      added->set_amount(whole(pair.amount()));
    }
  }
}

std::string as_protobuf(const FontResource& font) {
  const NameTable names(font);
  peer::Font message;
  for (const Mode mode : font.modes()) {
    peer::Mode* added = message.add_modes();
    for (const Glyph glyph : mode.glyphs()) fill(*added->add_glyphs(), glyph, names);
  }
  return message.SerializeAsString();
}

// Its first block holds the whole message, and is kept by Reset().
class Parser {
 public:
  explicit Parser(std::size_t input_size)
      : block_(24 * input_size), arena_(block_.data(), block_.size()) {}

  const peer::Font* parse(const std::string& bytes) {
    arena_.Reset();
    auto* font = google::protobuf::Arena::CreateMessage<peer::Font>(&arena_);
    return font->ParseFromString(bytes) ? font : nullptr;
  }
  [[nodiscard]] bool stayed_in_its_block() const {
    return arena_.SpaceAllocated() == block_.size();
  }

 private:
  std::vector<char> block_;
  google::protobuf::Arena arena_;
};

std::int64_t sum_five_fields(const peer::Font& font) {
  std::int64_t sum = 0;
  for (const peer::Mode& mode : font.modes()) {
    for (const peer::Glyph& glyph : mode.glyphs()) {
      const peer::Box& box = glyph.box();
      sum += std::int64_t{glyph.ex()} + box.min_x() + box.min_y() + box.max_x() + box.max_y();
    }
  }
  return sum;
}

}  // namespace

void add_protobuf_cases(const Workload& workload) {
  const auto bytes = std::make_shared<std::string>(as_protobuf(workload.font));
  benchmark::AddCustomContext(workload.name + "/protobuf_bytes", std::to_string(bytes->size()));
  const auto holder = std::make_shared<Parser>(bytes->size());
  const peer::Font* font = holder->parse(*bytes);
  require(font != nullptr && font->SerializeAsString() == *bytes && holder->stayed_in_its_block(),
          "Protocol Buffers' round trip");

  const auto parser = std::make_shared<Parser>(bytes->size());
  add_case(workload.name + "/protobuf_decode",
           [parser, bytes] { return parser->parse(*bytes) != nullptr; });
  add_case(workload.name + "/protobuf_encode", [holder, font, buffer = *bytes]() mutable {
    return font->SerializeToArray(buffer.data(), static_cast<int>(buffer.size()));
  });
  add_case(workload.name + "/protobuf_five_fields",
           [holder, font, expected = five_fields_slowly(workload.font)] {
             return sum_five_fields(*font) == expected;
           });
}

}  // namespace bench
