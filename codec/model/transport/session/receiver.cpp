// Cuts the bytes into messages, and takes each one that comes in its turn.
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "ber/encode/writer.hpp"
#include "fontwire/session.hpp"
#include "model/metrics/line/placement.hpp"
#include "model/metrics/line/unicode.hpp"
#include "model/transport/cut.hpp"
#include "model/transport/digest.hpp"
#include "model/transport/glyph_choice.hpp"
#include "model/transport/session/held_font.hpp"
#include "model/transport/session/session_mark.hpp"
#include "model/transport/session/sides.hpp"

namespace fontwire {
namespace detail {

class ReceivingState : public InScopedMemory {
 public:
  explicit ReceivingState(const Limits& limits) : limits_(limits), decoder_({.limits = limits}) {}

  Result<void> feed(Bytes bytes) {
    Result<void> first_status;
    while (!bytes.empty()) {
      Result<std::size_t> used = decoder_.feed(bytes);
      if (used && !decoder_.done()) break;
      const std::size_t size = used ? *used : bytes.size();
      bytes = bytes.subspan(size);
      position_ += size;
      Result<void> status =
          used ? guarded([&] { take(decoder_.value()); }) : std::move(used).error();
      if (first_status && !status) first_status = located(std::move(status).error());
      decoder_.reset();
      message_start_ = position_;
    }
    position_ += bytes.size();
    return first_status;
  }

  Result<void> finish() {
    Result<void> status = position_ == message_start_ ? Result<void>() : decoder_.finish();
    if (!status) status = located(std::move(status).error());
    decoder_.reset();
    position_ = message_start_ = 0;
    return status;
  }

  [[nodiscard]] Metrics metrics() const {
    if (!font) raise(ErrorCode::not_sent, "the receiver has not been sent a font yet");
    return Metrics(font->index());
  }

  std::optional<HeldFont> font;
  /// The mark of the last message that was taken.
  SessionMark last;

 private:
  [[nodiscard]] Error located(Error error) const {
    error.offset = message_start_ + error.offset.value_or(0);
    return error;
  }

  [[nodiscard]] bool was_taken(const SessionMark& mark) const {
    const auto covers = [&](const SessionMark& taken) {
      return mark.sender == taken.sender && mark.number <= taken.number;
    };
    return covers(last) || std::ranges::any_of(replaced_, covers);
  }

  void take(const FontReference& message) {
    const std::optional<SessionMark> mark = SessionMark::of(node_of(message), NameTable(message));
    if (!mark)
      raise(ErrorKind::malformed, "this is not a message of a session; load any other font whole");
    if (font && mark->font != last.font)
      raise(ErrorCode::different_fonts, "the message is of another font than those before it");
    if (font && was_taken(*mark)) return;
    if (mark->previous_sender != last.sender || (font && mark->number != last.number + 1)) {
      raise(ErrorCode::out_of_turn,
            "message " + std::to_string(mark->number) +
                " does not follow what the receiver holds; start a new sender from its statement");
    }
    if (font) {
      add(message);
    } else {
      // Every message is decoded as an attribute set. The first must also be a resource.
      font.emplace(decode<FontResource>(encoded(node_of(message)), {.limits = limits_}).value());
    }
    if (mark->sender != last.sender) replaced_[replaced_count_++ % replaced_.size()] = last;
    last = *mark;
  }

  void add(const FontReference& message) {
    font->require_fit(message, limits_.max_memory);
    try {
      font->add(message);
    } catch (...) {
      font.reset();
      last = {};
      replaced_ = {};
      throw;
    }
  }

  Limits limits_;
  Decoder<FontReference> decoder_;
  /// The last mark of each of the latest senders that were replaced.
  std::array<SessionMark, 8> replaced_ = {};
  std::size_t replaced_count_ = 0;
  std::uint64_t position_ = 0;
  std::uint64_t message_start_ = 0;
};

String missing_text(const ReceivingState& receiver, std::string_view utf8) {
  String wanted;
  for_each_cluster(utf8, [&](const U32String& cluster) {
    const auto awaits = [&](const ModeIndex& mode) { return awaits_glyphs(mode, cluster); };
    if (receiver.font && std::ranges::none_of(receiver.font->index()->modes, awaits)) return;
    // A zero-width space keeps a mark that has no letter from joining the cluster before it.
    if (!wanted.empty() && kind_of(cluster[0]).combines()) append_utf8(wanted, 0x200B);
    for (const char32_t character : cluster) append_utf8(wanted, character);
  });
  return wanted;
}

Vector<std::uint8_t> statement_of(const ReceivingState& receiver) {
  if (!receiver.font) return {};
  const FontIndex& font = *receiver.font->index();
  Statement statement = {receiver.last, digest_of(font), receiver.font->mark().absent};
  for (const ModeIndex* mode : in_order_of_name(font.all_modes()))
    statement.characters.push_back(characters_of(*mode, mode->slots()));
  return statement.encode();
}

Vector<std::uint8_t> saved_state(const ReceivingState& receiver) {
  if (!receiver.font) return {};
  FontResource saved = receiver.font->tree();
  finish_part(saved, receiver.font->mark(), receiver.font->index()->left_out_rules());
  SessionMark mark = receiver.last;
  mark.previous_sender = 0;
  mark.write_to(place_of(saved), NameTable(saved));
  return encoded(node_of(saved));
}

}  // namespace detail

using namespace detail;

Receiver::Receiver(const Limits& limits) : state_(std::make_unique<ReceivingState>(limits)) {}
Receiver::Receiver(Receiver&& other) noexcept = default;
Receiver& Receiver::operator=(Receiver&& other) noexcept = default;
Receiver::~Receiver() = default;

Result<void> Receiver::feed(Bytes bytes) { return state_->feed(bytes); }
Result<void> Receiver::finish() { return state_->finish(); }

Result<std::string> Receiver::missing(std::string_view utf8) const {
  return guarded([&] { return std::string(missing_text(*state_, utf8)); });
}

Result<Metrics> Receiver::metrics() const {
  return guarded([&] { return state_->metrics(); });
}

Result<Measurement> Receiver::measure(std::string_view utf8, const MeasureOptions& options) const {
  Result<Metrics> font = metrics();
  return font ? font->measure(utf8, options) : std::move(font).error();
}

Result<std::vector<std::uint8_t>> Receiver::statement() const {
  return guarded([&] {
    const Vector<std::uint8_t> bytes = statement_of(*state_);
    return std::vector(bytes.begin(), bytes.end());
  });
}

Result<std::vector<std::uint8_t>> Receiver::to_bytes() const {
  return guarded([&] {
    const Vector<std::uint8_t> bytes = saved_state(*state_);
    return std::vector(bytes.begin(), bytes.end());
  });
}

}  // namespace fontwire
