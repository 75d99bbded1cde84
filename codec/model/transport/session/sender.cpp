// The first message is an ordinary subset, with the font's whole table of prefixes. Each later one
// is an attribute set. It has the new glyphs, and for an earlier glyph only its name and its new
// pairs and ligatures. Its kerning is in pairs, since the receiver cannot extend a class matrix.
#include <atomic>
#include <chrono>

#include "base/raise.hpp"
#include "ber/encode/writer.hpp"
#include "fontwire/encode.hpp"
#include "fontwire/session.hpp"
#include "model/edit/compact/find_classes.hpp"
#include "model/edit/mode_writer.hpp"
#include "model/edit/prefix_table.hpp"
#include "model/transport/cut.hpp"
#include "model/transport/digest.hpp"
#include "model/transport/glyph_choice.hpp"
#include "model/transport/session/new_pairs.hpp"
#include "model/transport/session/session_mark.hpp"
#include "model/transport/session/sides.hpp"
#include "model/transport/widths_only.hpp"
#include "tree/prefixes.hpp"

namespace fontwire {
namespace detail {
namespace {

std::uint64_t new_sender_id() {
  static std::atomic<std::uint32_t> count = 0;
  const auto time = std::chrono::system_clock::now().time_since_epoch().count();
  return std::max<std::uint64_t>(
      hash_word(hash_word(fresh_hash_seed(), static_cast<std::uint64_t>(time)), ++count), 1);
}

// A mode needs a glyph. Prefer one that has a character, since a receiver's statement lists only
// characters.
void fill_if_empty(GlyphSet& set) {
  const ModeIndex& mode = set.mode();
  for (Slot slot = 0; set.empty() && slot < mode.glyph_count(); ++slot) {
    const Vector<char32_t>& characters = mode.details(slot).characters;
    if (!characters.empty()) set.add(mode.characters().find(characters[0]));
  }
  if (set.empty() && mode.glyph_count() != 0) set.add(0);
}

[[noreturn]] void refuse_statement(const char* reason) {
  raise(ErrorCode::different_fonts,
        std::string("the receiver holds ") + reason + ", so the session must start again");
}

}  // namespace

class SendingState : public InScopedMemory {
 public:
  SendingState(const Metrics& metrics, const SenderOptions& options)
      : metrics_(metrics),
        font_(index_of(metrics).font),
        names_(font_.names->table),
        widths_only_(options.widths_only || (font_.part && font_.part->widths_only)),
        choice_(metrics, options.modes, [](const ModeIndex&) { return true; }),
        rules_(filter_for(font_, choice_.sets)) {
    for (const GlyphSet& set : choice_.sets) pairs_.emplace_back(set.mode());
    const FontResource head = head_of(font_, modes_of(choice_.sets));
    const Result<std::size_t> der = encoded_size(head, {.form = Form::der});
    const bool has_der = der || der.error().code != ErrorCode::time_not_for_der;
    Vector<std::uint8_t> identity = encoded(node_of(head), has_der ? Form::der : Form::ber);
    identity.push_back(widths_only_ ? 1 : 0);
    next_ = {stable_hash(Bytes(identity).chars()), new_sender_id()};
  }

  void resume(Bytes bytes) {
    const Vector<const ModeIndex*> modes = in_order_of_name(modes_of(choice_.sets));
    const Statement held = Statement::decode(bytes, modes.size());
    if (held.last.font != next_.font || held.characters.empty())
      refuse_statement("another font, or one that was sent with other options");
    std::uint64_t digest = 0;
    for (GlyphSet& set : choice_.sets) {
      const auto place =
          static_cast<std::size_t>(std::ranges::find(modes, &set.mode()) - modes.begin());
      held.characters[place].for_each(
          [&](char32_t character) { set.add(set.mode().characters().find(character)); });
      fill_if_empty(set);
      digest += digest_of(set.mode(), set.slots());
    }
    if (digest != held.digest) refuse_statement("widths that the font no longer has");
    count_all_as_sent();
    take_new_rules();
    told_absent_ = held.absent;
    told_absent_.for_each([&](char32_t character) { choice_.add_character(character); });
    next_.previous_sender = held.last.sender;
    next_.number = held.last.number + 1;
  }

  template <class Message>
  Result<Message> message_for(std::string_view utf8) {
    if (failure_) return guarded([&]() -> Message { raise(*failure_); });
    Result<Message> message = guarded([&] {
      choice_.add_text(utf8);
      const auto bytes = next_.previous_sender == 0 ? first_message() : later_message();
      return Message(bytes.begin(), bytes.end());
    });
    if (message && !message->empty())
      next_ = {next_.font, next_.sender, next_.sender, next_.number + 1};
    if (!message && message.error().kind != ErrorKind::usage) {
      failure_ = out_of_memory();  // failure_ keeps this value if the copy below fails.
      static_cast<void>(guarded([&] { failure_ = message.error(); }));
    }
    return message;
  }

 private:
  // The receiver knows a glyph by its name, so it could not tell two of one name apart.
  GlyphSet::Growth take_growth(GlyphSet& set) {
    GlyphSet::Growth growth = set.take_growth();
    new_characters_.add(characters_of(set.mode(), growth.glyphs));
    for (const Slot slot : growth.glyphs) {
      const GlyphDetails& glyph = set.mode().details(slot);
      if (set.mode().slot_of(glyph.fields.name()) != slot)
        raise(ErrorKind::malformed, "two glyphs are named '" + glyph.name + "'", "wrmodes");
    }
    return growth;
  }

  LeftOutRules take_new_rules() { return rules_.add(std::exchange(new_characters_, {})); }

  void count_all_as_sent() {
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
      for (const Slot glyph : take_growth(choice_.sets[i]).glyphs) pairs_[i].add(glyph, nullptr);
    }
  }

  CharacterSet take_untold_absent() {
    CharacterSet untold;
    for (const char32_t character : std::exchange(choice_.absent, {})) {
      if (!told_absent_.has(character)) untold.add(character);
    }
    told_absent_.add(untold);
    return untold;
  }

  /// Adds the font's prefixes that `message` lacks, since later messages may use any of them.
  void add_all_prefixes(FontResource& message) const {
    std::bitset<256> present;
    for (const NamePrefix prefix : message.prefixes()) present.set(prefix.index());
    for_each_prefix(prefixes_of(font_.root), [&](NamePrefix prefix) {
      if (!present[prefix.index()]) message.edit_prefixes().push_back(prefix);
    });
  }

  Vector<std::uint8_t> first_message() {
    for (GlyphSet& set : choice_.sets) fill_if_empty(set);
    count_all_as_sent();
    FontResource message =
        cut(font_, choice_.sets,
            {font_.part && font_.part->incomplete, widths_only_, {}, take_untold_absent()},
            take_new_rules());
    add_all_prefixes(message);  // This keeps compacted() from giving their indexes to other names.
    message = compacted(message, SmallAs::gzipped_ber);
    add_all_prefixes(message);
    next_.write_to(place_of(message), NameTable(message));
    return encoded(node_of(message));
  }

  // The lengths are definite, so a message that has lost some of its bytes is not valid BER.
  Vector<std::uint8_t> later_message() {
    FontReference message;
    for (std::size_t i = 0; i < pairs_.size(); ++i)
      write_growth(message, choice_.sets[i], pairs_[i]);
    const CharacterSet absent = take_untold_absent();
    if (message.modes().empty() && absent.empty()) return {};
    message.set_prefixes(prefixes_of(font_.root));
    message.edit_description().set_units_per_em(font_.units.per_em);
    if (!absent.empty())
      PartMark{.widths_only = widths_only_, .absent = absent}.write_to(place_of(message), names_);
    take_new_rules().write_to(place_of(message), names_);
    next_.write_to(place_of(message), names_);
    drop_unused_prefixes(place_of(message));
    return encoded(node_of(message));
  }

  void write_growth(FontReference& message, GlyphSet& set, NewPairs& new_pairs) {
    const GlyphSet::Growth growth = take_growth(set);
    if (growth.glyphs.empty()) return;
    const ModeIndex& mode = set.mode();
    const auto name_of = [&](Slot slot) { return mode.details(slot).fields.name(); };
    ListEditor<GlyphEditor> glyphs =
        message.edit_modes().add().set_name(mode.fields.name()).edit_glyphs();
    HashMap<Slot, GlyphEditor> entries;
    Vector<NewPairs::Pair> pairs;
    for (const Slot slot : growth.glyphs) {
      GlyphEditor glyph = entries.emplace(slot, glyphs.add()).first->second;
      copy_into(place_of(glyph), node_of(mode.details(slot).fields));
      forget_glyphs(glyph.clear_kerning_classes(), [](GlobalName) { return true; });
      inherit_from_nominal_mode(glyph, mode, slot, choice_.sets);
      if (widths_only_) keep_only_widths(glyph, names_);
      new_pairs.add(slot, &pairs);
    }
    const auto entry_for = [&](Slot slot) {
      const auto found = entries.find(slot);
      return found != entries.end()
                 ? found->second
                 : entries.emplace(slot, glyphs.add().set_name(name_of(slot))).first->second;
    };
    for (const auto& [left, layer, right, amount] : pairs) {
      KerningEditor kerning =
          kerning_named(entry_for(left), mode.adjustments().name(layer.adjustment), names_);
      auto list = layer.axis == 0 ? kerning.edit_pairs_x() : kerning.edit_pairs_y();
      list.add().set_successor(name_of(right)).set_amount(amount.spelled(font_.units.per_em));
    }
    for (const auto& [first, entry] : growth.ligatures) {
      LigatureEditor ligature =
          entry_for(first).edit_ligatures().add().set_name(name_of(entry->result));
      for (const Slot successor : entry->successors)
        ligature.edit_successors().push_back(name_of(successor));
    }
  }

  Metrics metrics_;  // keeps font_ alive
  const FontIndex& font_;
  const NameTable& names_;
  bool widths_only_;
  GlyphChoice choice_;
  RuleFilter rules_;
  Vector<NewPairs> pairs_;       // for each of choice_.sets
  CharacterSet new_characters_;  // of the glyphs that rules_ has not been given
  CharacterSet told_absent_;
  SessionMark next_;
  std::optional<Error> failure_;
};

Result<Vector<std::uint8_t>> next_message(SendingState& sender, std::string_view utf8) {
  return sender.message_for<Vector<std::uint8_t>>(utf8);
}

}  // namespace detail

using namespace detail;

Sender::Sender(std::unique_ptr<SendingState> state) : state_(std::move(state)) {}
Sender::Sender(Sender&& other) noexcept = default;
Sender& Sender::operator=(Sender&& other) noexcept = default;
Sender::~Sender() = default;

Result<Sender> Sender::start(const Metrics& font, const SenderOptions& options, Bytes statement) {
  return guarded([&] {
    auto state = std::make_unique<SendingState>(font, options);
    if (!statement.empty()) state->resume(statement);
    return Sender(std::move(state));
  });
}

Result<std::vector<std::uint8_t>> Sender::message_for(std::string_view utf8) {
  return state_->message_for<std::vector<std::uint8_t>>(utf8);
}

}  // namespace fontwire
