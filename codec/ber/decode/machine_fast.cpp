// Tries the specialised decoder first, and falls back to the state machine.
//
// A failed attempt wastes the work on the bytes up to where it gave up. So that this is not
// repeated at every level, a value that starts before that point is tried only if it also ends
// before it. Glyphs and shapes are always tried. No byte is tried more than a few times.
#include "ber/decode/machine.hpp"
#include "fontwire/stream.hpp"

namespace fontwire::detail {

namespace {

// Returns where the items that it has built end.
In build_repeats(FastContext& context, const Repeats& repeats) {
  std::byte* item = nullptr;
  const Repeats built = context.skeletons->build(repeats, *context.arena, item);
  std::byte** items = context.items->extend(built.skeletons.size());
  context.out_of_memory = items == nullptr;
  if (items == nullptr) return nullptr;
  for (const Skeleton* skeleton : built.skeletons)
    *items++ = std::exchange(item, item + skeleton->tree_size);
  return built.encodings.data() + built.encodings.size();
}

In read_and_learn(FastContext& context, const FastPath& ordinary, In at, In end, bool is_known) {
  const Arena::Mark before = context.arena != nullptr ? context.arena->mark() : Arena::Mark{};
  context.tally = {};
  std::byte* item = nullptr;
  const In next = ordinary.item(context, at, end, item);
  if (next == nullptr) return nullptr;
  const Bytes encoding(at, static_cast<std::size_t>(next - at));
  if (!is_known)
    context.skeletons->learn({encoding, context.readable, context.tally, context.arena, before});
  context.out_of_memory = context.arena != nullptr && !context.items->push(item);
  return context.out_of_memory ? nullptr : next;
}

}  // namespace

In read_by_skeletons(FastContext& context, const FastPath& ordinary, In at, In end) {
  do {
    const Repeats repeats = context.skeletons->match(at, end, context.readable);
    const bool is_known = !repeats.skeletons.empty();
    const In next = is_known && context.arena != nullptr ? build_repeats(context, repeats)
                                                         : at + repeats.encodings.size();
    at = next != at ? next : read_and_learn(context, ordinary, at, end, is_known);
  } while (at != nullptr && at < end && *at != 0 && context.skeletons->is_worth_trying());
  return at;
}

// The end of the bytes that a value at `start` may use without passing its parent or a limit.
In Machine::window_end(std::uint64_t start) const {
  const std::uint64_t element = between_elements() ? start + limits_.max_element : element_end_;
  const std::uint64_t limit = std::max(std::min(bound(), element), position());
  return at_ + std::min(limit - position(), static_cast<std::uint64_t>(end_ - at_));
}

void Machine::undo_attempt(const FastContext& context, const Arena::Mark& mark, std::size_t items) {
  retry_from_ = std::max(retry_from_, offset_of(context.failed_at) + 1);
  items_.truncate(items);
  if (!building()) return;
  root_.arena->rewind(mark);
  if (context.out_of_memory || root_.arena->exhausted()) fail_for_memory();
}

// Returns whether the fast path has read the value.
bool Machine::try_fast_contents(const Target& target, const Header& header) {
  const Type& type = type_of(target.member->type);
  if (!has_fast_path() || !header.constructed || (sends_events() && type.outer) ||
      frames_.size() + type.height > limits_.max_depth) {
    return false;
  }
  if (header.start < retry_from_ &&
      (header.indefinite || position() + header.length >= retry_from_)) {
    return false;
  }
  In end = window_end(header.start);
  // An empty window may mean that the header itself has passed max_element.
  if (end == at_ || header.length > static_cast<std::uint64_t>(end - at_)) return false;
  if (!header.indefinite) end = at_ + header.length;

  FastContext context{arena_, &items_, &skeletons_, end_, at_, false};
  const Arena::Mark mark = building() ? root_.arena->mark() : Arena::Mark{};
  const std::size_t items = items_.size();
  if (const In at =
          fast_[static_cast<std::size_t>(type.id)].contents(context, at_, end, target.out)) {
    if (header.indefinite ? end - at >= 2 && at[0] == 0 && at[1] == 0 : at == end) {
      at_ = header.indefinite ? at + 2 : at;
      tally_ += context.tally;
      return true;
    }
    context.failed_at = at;
  }
  undo_attempt(context, mark, items);
  if (building()) std::memset(target.out, 0, type.extent);
  return false;
}

// Reads a whole input that is so small that starting the machine would take as long as reading it.
bool Machine::try_fast_whole(Bytes input) {
  const Type& type = type_of(root_.type);
  const bool is_one_short_sequence = input.size() >= 2 && input.size() - 2 <= 0x7F &&
                                     input[0] == first_octet(sequence_tag, true) &&
                                     input[1] == input.size() - 2;
  if (!is_one_short_sequence || !has_fast_path() || handler_ != nullptr ||
      root_member_.tag != sequence_tag || type.height > limits_.max_depth ||
      input.size() > limits_.max_element) {
    return false;
  }
  const In end = input.data() + input.size();
  FastContext context{arena_, &items_, &skeletons_, end, end, false};
  if (building()) root_.arena->set_limit(limits_.max_memory);
  if (fast_[static_cast<std::size_t>(type.id)].contents(context, input.data() + 2, end,
                                                        root_.data) != end) {
    const bool exhausted = context.out_of_memory || (building() && root_.arena->exhausted());
    reset();
    if (exhausted) fail_for_memory();
    return false;
  }
  if (building()) {
    arena_->set_limit(SIZE_MAX);
    arena_->note_valid();
  }
  chunk_offset_ = input.size();
  state_ = State::complete;
  return true;
}

bool Machine::send_checked_glyph(Bytes encoding, const GlyphTally& tally) {
  const Flow flow = glyph_handler_->on_checked_glyph(encoding, tally);
  glyph_start_ = at_;
  if (flow == Flow::proceed) return true;
  if (flow == Flow::skip) sends_checked_glyphs_ = false;
  return obey(flow, unwanted_.glyphs);
}

// Takes the glyphs, as far as the arena has room. Returns whether reading goes on.
bool Machine::take_repeats(Frame& frame, const Repeats& repeats) {
  if (building()) {
    std::byte* item = nullptr;
    for (const Skeleton* skeleton : skeletons_.build(repeats, *arena_, item).skeletons) {
      frame.item = std::exchange(item, item + skeleton->tree_size);
      at_ += skeleton->size;
      ++frame.count;
      if (!completed_item(frame)) return false;
    }
    return true;
  }
  const auto are_wanted = [this] { return in_checked_glyphs() && sends_checked_glyphs_; };
  if (!are_wanted() || glyph_handler_->on_repeated_glyphs(repeats)) {
    glyph_start_ = at_ += repeats.encodings.size();
    frame.count += repeats.skeletons.size();
    return true;
  }
  for (const Skeleton* skeleton : repeats.skeletons) {
    const Bytes encoding(at_, skeleton->size);
    at_ += skeleton->size;
    ++frame.count;
    if (are_wanted() && !send_checked_glyph(encoding, skeleton->tally)) return false;
  }
  return true;
}

// Reads as many items as the fast path will take. Returns whether reading goes on.
bool Machine::try_fast_items(Frame& frame) {
  const Type& list = type_of(frame.member->type);
  const Type& item = type_of(list.members[0].type);
  if (!has_fast_path() || (sends_events() && item.outer) ||
      frames_.size() + list.height > limits_.max_depth ||
      (!item.streamed && position() < retry_from_)) {
    return true;
  }
  const auto read_item = fast_[static_cast<std::size_t>(list.id)].item;
  // An event's glyph is built in the place of the one before it, which skeletons make no quicker.
  const bool may_repeat = list.id == repeating_list && !(building() && handler_ != nullptr);
  FastContext context{arena_, &items_, &skeletons_, end_, at_, false};
  const In last = at_ + std::min(frame.bound - position(), static_cast<std::uint64_t>(end_ - at_));
  In end = window_end(position());
  while (at_ < end && *at_ != 0) {
    const In start = at_;
    const bool tries = may_repeat && skeletons_.is_worth_trying();
    const Repeats repeats = tries ? skeletons_.match(at_, end, end_) : Repeats();
    if (!repeats.skeletons.empty() && !take_repeats(frame, repeats)) return false;
    if (at_ == start) {
      const Arena::Mark mark = building() ? root_.arena->mark() : Arena::Mark{};
      const std::size_t items = items_.size();
      const In next = read_item(context, at_, end, frame.item);
      if (next == nullptr) {
        undo_attempt(context, mark, items);
        return state_ != State::failed;
      }
      const Bytes encoding(start, static_cast<std::size_t>(next - start));
      if (tries && repeats.skeletons.empty())
        skeletons_.learn({encoding, end_, context.tally, arena_, mark});
      if (!take_fast_item(frame, encoding, context.tally)) return false;
    }
    // A handler has just skipped the rest of the list, so start again with the checking path.
    if (context.arena != arena_) return try_fast_items(frame);
    if (end != last && list.outer) end = window_end(position());
  }
  return true;
}

inline bool Machine::take_fast_item(Frame& frame, Bytes encoding, GlyphTally& tally) {
  at_ += encoding.size();
  ++frame.count;
  if (!in_checked_glyphs()) return !building() || completed_item(frame);
  if (frames_.size() != unbuilt_list_) {
    tally_ += tally;
  } else if (!send_checked_glyph(encoding, tally)) {
    return false;
  }
  tally = {};
  return true;
}

}  // namespace fontwire::detail
