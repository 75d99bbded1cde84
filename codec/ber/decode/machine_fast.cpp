// Tries the specialised decoder first, and falls back to the state machine.
//
// A failed attempt wastes the work on the bytes up to where it gave up. So that this is not
// repeated at every level, a value that starts before that point is tried only if it also ends
// before it. Glyphs and shapes are always tried. No byte is tried more than a few times.
#include "ber/decode/machine.hpp"
#include "fontwire/stream.hpp"

namespace fontwire::detail {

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
  if (fast_ == nullptr || !header.constructed || (sends_events() && type.outer) ||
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

  FastContext context{arena_, &items_, end_, at_, false};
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
  if (!is_one_short_sequence || fast_ == nullptr || handler_ != nullptr ||
      root_member_.tag != sequence_tag || type.height > limits_.max_depth ||
      input.size() > limits_.max_element) {
    return false;
  }
  const In end = input.data() + input.size();
  FastContext context{arena_, &items_, end, end, false};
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

// Reads as many items as the fast path will take. Returns whether reading goes on.
bool Machine::try_fast_items(Frame& frame) {
  const Type& list = type_of(frame.member->type);
  const Type& item = type_of(list.members[0].type);
  if (fast_ == nullptr || (sends_events() && item.outer) ||
      frames_.size() + list.height > limits_.max_depth ||
      (!item.streamed && position() < retry_from_)) {
    return true;
  }
  const auto read_item = fast_[static_cast<std::size_t>(list.id)].item;
  FastContext context{arena_, &items_, end_, at_, false};
  const In last = at_ + std::min(frame.bound - position(), static_cast<std::uint64_t>(end_ - at_));
  In end = window_end(position());
  while (at_ < end && *at_ != 0) {
    const Arena::Mark mark = building() ? root_.arena->mark() : Arena::Mark{};
    const std::size_t items = items_.size();
    const In start = at_;
    const In next = read_item(context, at_, end, frame.item);
    if (next == nullptr) {
      undo_attempt(context, mark, items);
      return state_ != State::failed;
    }
    at_ = next;
    ++frame.count;
    if (in_checked_glyphs()) {
      if (frames_.size() != unbuilt_list_) {
        tally_ += context.tally;
      } else if (!send_checked_glyph({start, static_cast<std::size_t>(next - start)},
                                     context.tally)) {
        return false;
      }
      context.tally = {};
    } else if (building() && !completed_item(frame)) {
      return false;
    }
    // A handler has just skipped the rest of the list, so start again with the checking path.
    if (context.arena != arena_) return try_fast_items(frame);
    if (end != last && list.outer) end = window_end(position());
  }
  return true;
}

}  // namespace fontwire::detail
