// The decoder: a state machine over the field tables that reads all of BER and can pause after any
// byte. Whole-buffer decoding, push decoding, events and checking are all this one machine.
//
// At each constructed value it first tries the fast path (fast_decode.hpp) on the current chunk. If
// that gives up, the machine opens the value itself and tries the fast path on its members. Only
// the machine reports errors, so they cannot depend on where the input was cut.
//
// machine.cpp has the framing, machine_values.cpp the schema, machine_fast.cpp the calls of the
// fast path, and machine_events.cpp the events.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>

#include "ber/decode/fast_decode.hpp"
#include "ber/decode/header.hpp"
#include "ber/spellings.hpp"
#include "fontwire/options.hpp"
#include "tree/arena.hpp"

namespace fontwire {
class EventHandler;
class FontResource;
enum class Flow : std::uint8_t;
}  // namespace fontwire

namespace fontwire::detail {

/// The start of a value or, if `member` is null, the end of the value at `depth`.
struct Trace {
  std::uint64_t offset = 0;
  std::size_t depth = 0;
  const Member* member = nullptr;
  Node node;
};

class Machine {
 public:
  /// Pass null for `checking` if the machine only builds, so that those paths need not be linked.
  Machine(TypeId type, const DecodeOptions& options, const FastPath* checking = checking_paths());

  /// Builds into `root`, the first value in its arena; without a call, the machine only checks.
  void attach(Place root) noexcept;
  /// Sends events to `handler`. `font` must be the value that was given to attach().
  void send_events(EventHandler& handler, const FontResource& font) noexcept;
  /// With events: glyphs are only checked, and go to `handler` in place of on_glyph().
  void send_checked_glyphs(std::shared_ptr<CheckedGlyphHandler> handler) noexcept {
    glyph_handler_ = std::move(handler);
  }
  /// Fails the decoding with `error` at the current position. The library's own handlers call this
  /// and return its result, which is Flow::stop.
  Flow refuse(Error error) noexcept;
  /// Turns the fast path off, and calls `tracer`, if any, at the start and end of each value. With
  /// a tracer, an error leaves the partly built tree, in which only the values that ended are
  /// valid.
  void bypass_fast_path(std::function<void(const Trace&)> tracer = {});

  // These behave as PushDecoder's functions of the same names.
  Result<std::size_t> feed(Bytes chunk);
  Result<void> finish();
  Result<void> decode(Bytes input);
  void reset() noexcept;
  [[nodiscard]] bool done() const { return state_ == State::complete || stopped(); }
  [[nodiscard]] bool stopped() const { return state_ == State::stopped; }
  /// Counts from 0. The origin is added only to the offsets of errors and notes.
  [[nodiscard]] std::uint64_t position() const { return offset_of(at_); }
  [[nodiscard]] std::uint64_t origin() const { return origin_; }
  [[nodiscard]] Memory memory() const { return memory_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  [[nodiscard]] EventHandler* handler() const { return handler_; }

 private:
  enum class State : std::uint8_t { reading, complete, stopped, failed };
  enum class Role : std::uint8_t {
    record,     // a SEQUENCE or SET
    list,       // a SEQUENCE OF or SET OF
    wrapper,    // an explicit tag
    segments,   // a constructed string
    opaque,     // a constructed value in an ANY
    primitive,  // contents octets that have not all arrived
  };

  struct Frame {
    std::uint64_t start;
    std::uint64_t bound;  // the end offset; if indefinite, that of the nearest definite parent
    std::uint64_t count;  // record: the first member still allowed; otherwise: children begun
    std::uint64_t seen;   // record: a bit for each member
    const Member* member;
    std::byte* out;
    std::byte* item;   // list: the latest item
    std::size_t base;  // list: where its items start in items_; primitive: its bytes in text_
    Arena::Mark mark;  // list: where the arena goes back to after each event
    const Spelling* spelling;  // an alternative with an explicit tag, known by the first child
    Role role;
    bool indefinite;
    bool named;    // it appears in the field path of an error
    bool ordered;  // record: its members must come in order
    bool part;     // a piece of the string or ANY in the frame around it
  };

  /// A value about to be read.
  struct Target {
    const Member* member;
    std::byte* out;
    bool named;
  };

  /// The lists that a handler has skipped with Flow::skip.
  struct Unwanted {
    bool modes = false;
    bool glyphs = false;  // of this mode
    bool shapes = false;
  };

  static constexpr std::uint64_t unbounded = UINT64_MAX;

  [[nodiscard]] std::uint64_t offset_of(In at) const {
    return chunk_offset_ + static_cast<std::uint64_t>(at - chunk_);
  }
  [[nodiscard]] std::uint64_t bound() const {
    return frames_.empty() ? unbounded : frames_.back().bound;
  }
  [[nodiscard]] bool attached() const { return root_.arena != nullptr; }
  [[nodiscard]] bool building() const { return arena_ != nullptr; }
  [[nodiscard]] bool sends_events() const { return handler_ != nullptr && building(); }
  [[nodiscard]] bool between_elements() const {
    return frames_.empty() || type_of(frames_.back().member->type).outer;
  }

  // Framing. A false result means that reading must pause: no more input, an error, or the end.
  void run(Bytes chunk);
  bool step();
  bool read_header();
  bool accept_header(const Header& header);
  bool fits_element(const Header& header, const Member* member);
  bool read_contents();
  Frame* push(Role role, const Target& target, const Header& header);
  bool buffer_leaf(Bytes bytes);
  void clear_value() noexcept;
  void presize_arena(std::uint64_t bytes) noexcept;

  // The schema.
  bool open_root(const Header& header);
  bool open_member(Frame& frame, const Header& header);
  bool refuse_member(const Frame& frame, const Header& header);
  bool open_item(Frame& frame, const Header& header);
  bool open_wrapped(Frame& frame, const Header& header);
  bool open_part(Frame& frame, const Header& header);
  bool open_choice(const Target& target, const Header& header);
  bool begin(const Target& target, const Header& header, const Spelling* spelling = nullptr);
  bool open_value(const Target& target, const Header& header, const Spelling* spelling = nullptr);
  bool open_leaf(const Target& target, const Header& header, bool part);
  bool place_member(const Member& member, std::byte* parent, std::byte*& out, const Header& header);
  bool allocate(const Member& member, std::byte*& out, const Header& header);
  bool close();
  bool close_leaf(const Frame& frame, Bytes contents);
  bool close_integer(const Frame& frame, Bytes contents);
  bool close_bit_segment(const Frame& frame);
  bool completed();
  bool completed_item(const Frame& list);

  // Events.
  bool send_member(const Frame& record);
  bool send_item(const Frame& list);
  bool send_held_glyph();
  bool send_checked_glyph(Bytes encoding, const GlyphTally& tally);
  bool obey(Flow flow, bool& unwanted);
  bool& unwanted(const Frame& list);
  void open_outer_list(const Frame& list);
  void begin_unbuilt_list(bool send_glyphs) noexcept;
  void end_unbuilt_list() noexcept;
  void tally_item(TypeId type);
  void set_building(bool on) noexcept;
  [[nodiscard]] bool in_checked_glyphs() const {
    return unbuilt_list_ != 0 && sends_checked_glyphs_;
  }
  bool hold_glyph_so_far();

  // The fast path.
  [[nodiscard]] bool has_fast_path() const { return !is_small_build && fast_ != nullptr; }
  bool try_fast_contents(const Target& target, const Header& header);
  bool try_fast_whole(Bytes input);
  bool try_fast_items(Frame& frame);
  bool take_fast_item(Frame& frame, Bytes encoding, GlyphTally& tally);
  bool take_repeats(Frame& frame, const Repeats& repeats);
  [[nodiscard]] In window_end(std::uint64_t start) const;
  void undo_attempt(const FastContext& context, const Arena::Mark& mark, std::size_t items);

  // Reporting. `opening` is the member that is being opened, if it has no frame yet.
  [[nodiscard]] std::string path(const Member* opening) const;
  void note(ErrorCode code, const char* message, std::uint64_t offset,
            const Member* opening = nullptr);
  bool fail(ErrorCode code, std::uint64_t offset, std::initializer_list<std::string_view> words,
            const Member* opening = nullptr);
  bool fail(Error error) noexcept;
  bool fail_to_allocate(std::uint64_t offset, const Member* opening = nullptr);
  bool fail_for_memory() noexcept;
  [[nodiscard]] Error error() const noexcept;

  In chunk_ = nullptr;
  In at_ = nullptr;
  In end_ = nullptr;
  std::uint64_t chunk_offset_ = 0;
  std::uint64_t element_end_ = unbounded;  // where Limits::max_element falls
  std::uint64_t retry_from_ = 0;           // just past where the fast path last gave up
  State state_ = State::reading;
  int unused_bits_ = 0;

  Member root_member_;
  Place root_;
  Limits limits_;
  std::uint64_t origin_;
  Memory memory_;
  Arena* arena_ = nullptr;  // the root's arena, or null while nothing is built
  const FastPath* checking_;
  const FastPath* fast_;  // checking_ or building_paths(); null if bypassed
  bool bypassed_ = false;
  EventHandler* handler_ = nullptr;
  const FontResource* font_ = nullptr;
  std::shared_ptr<CheckedGlyphHandler> glyph_handler_;
  Unwanted unwanted_;
  std::size_t unbuilt_list_ = 0;       // the depth of the list whose items are only checked, or 0
  bool sends_checked_glyphs_ = false;  // that list's items go to glyph_handler_
  In glyph_start_ = nullptr;           // where the glyph being checked starts in this chunk
  GlyphTally tally_;
  std::function<void(const Note&)> on_note_;
  std::function<void(const Trace&)> tracer_;
  Error error_;

  HeaderReader reader_;
  Stack<Frame, 24> frames_;
  ItemStack items_;
  Skeletons skeletons_;
  Stack<std::uint8_t, 128> glyph_;  // the bytes of that glyph from earlier chunks
  Stack<std::uint8_t, 128> text_;   // a leaf that arrives in pieces
};

}  // namespace fontwire::detail
