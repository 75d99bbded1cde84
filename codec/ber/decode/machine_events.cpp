// The machine's events, and the lists whose items it only checks because nobody wants them built.
#include "ber/decode/machine.hpp"
#include "fontwire/stream.hpp"

namespace fontwire::detail {

Flow Machine::refuse(Error error) noexcept {
  error.offset = position();
  fail(std::move(error));
  return Flow::stop;
}

// Returns whether reading goes on.
bool Machine::obey(Flow flow, bool& unwanted) {
  if (flow == Flow::stop && state_ == State::reading) state_ = State::stopped;
  if (flow == Flow::skip) unwanted = true;
  return flow != Flow::stop;
}

// The latest member of `record` has ended.
bool Machine::send_member(const Frame& record) {
  const Type& type = type_of(record.member->type);
  const TypeId member = type.members[static_cast<std::size_t>(record.count) - 1].type;
  if (member == TypeId::font_description) {
    const bool goes_on = obey(handler_->on_description(*font_), unwanted_.modes);
    unwanted_.shapes = unwanted_.modes;
    return goes_on;
  }
  if (type.id != TypeId::writing_mode || member != TypeId::global_name) return true;
  unwanted_.glyphs = false;
  return obey(handler_->on_mode_start(Mode(Node{record.out, type.id})), unwanted_.glyphs);
}

bool& Machine::unwanted(const Frame& list) {
  const TypeId type = list.member->type;
  if (type == TypeId::glyph_property_list_set) return unwanted_.glyphs;
  return type == TypeId::glyph_shapes ? unwanted_.shapes : unwanted_.modes;
}

// The latest item of a list of modes, glyphs or shapes has ended.
bool Machine::send_item(const Frame& list) {
  const Node item{list.item, type_of(list.member->type).members[0].type};
  const Flow flow = item.type == TypeId::glyph_property_list ? handler_->on_glyph(Glyph(item))
                    : item.type == TypeId::glyph_shape       ? handler_->on_shape(Shape(item))
                                                             : handler_->on_mode_end(Mode(item));
  arena_->rewind(list.mark);
  if (flow == Flow::skip) begin_unbuilt_list(false);
  return obey(flow, unwanted(list));
}

void Machine::open_outer_list(const Frame& list) {
  if (unwanted(list)) {
    begin_unbuilt_list(false);
  } else if (glyph_handler_ != nullptr && list.member->type == TypeId::glyph_property_list_set) {
    begin_unbuilt_list(true);
  }
}

void Machine::begin_unbuilt_list(bool send_glyphs) noexcept {
  unbuilt_list_ = frames_.size();
  sends_checked_glyphs_ = send_glyphs;
  glyph_start_ = at_;
  tally_ = {};
  set_building(false);
}

void Machine::end_unbuilt_list() noexcept {
  unbuilt_list_ = 0;
  glyph_.truncate(0);  // It may hold a part of the list's end-of-contents.
  set_building(true);
}

// Counts an item that the machine reads without the fast path. The machine does not note the
// prefixes of names, so assume that the glyph uses any of them.
void Machine::tally_item(TypeId type) {
  tally_.prefixes |= GlyphTally::any_name;
  if (const auto counter = counter_of(type)) ++(tally_.*counter);
}

// Saves the current chunk's part of the glyph being checked. max_element bounds the total.
bool Machine::hold_glyph_so_far() {
  const In start = std::exchange(glyph_start_, at_);
  return glyph_.append(start, static_cast<std::size_t>(at_ - start)) || fail_for_memory();
}

bool Machine::send_held_glyph() {
  Bytes encoding(glyph_start_, static_cast<std::size_t>(at_ - glyph_start_));
  if (!glyph_.empty()) {
    if (!hold_glyph_so_far()) return false;
    encoding = {glyph_.data(), glyph_.size()};
  }
  const bool goes_on = send_checked_glyph(encoding, tally_);
  glyph_.truncate(0);
  tally_ = {};
  return goes_on;
}

}  // namespace fontwire::detail
