// The machine's schema: which member a header starts, and what is checked when a value ends.
#include "base/messages.hpp"
#include "ber/decode/machine.hpp"
#include "fontwire/stream.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {
namespace {

const Member* first_missing(const Type& type, std::uint64_t seen, std::size_t before) {
  for (std::size_t i = 0; i < before; ++i) {
    if (!type.members[i].optional && (seen >> i & 1) == 0) return &type.members[i];
  }
  return nullptr;
}

}  // namespace

bool Machine::open_root(const Header& header) {
  if (root_.type != TypeId::any && header.tag != root_member_.tag) {
    return fail(ErrorCode::wrong_outer_tag, header.start,
                {"this is not a ", type_of(root_.type).name, " in BER: it has the tag ",
                 tag_text(header.tag), " in place of ", tag_text(root_member_.tag)});
  }
  if (!header.indefinite)
    presize_arena(std::min(header.length, static_cast<std::uint64_t>(end_ - at_)));
  return begin({&root_member_, root_.data, true}, header);
}

bool Machine::open_member(Frame& frame, const Header& header) {
  const Type& type = type_of(frame.member->type);
  const std::size_t size = type.members.size();
  const std::size_t from = frame.ordered ? static_cast<std::size_t>(frame.count) : 0;
  std::size_t index = find_tag(type, header.tag, from);
  const Spelling* spelling = nullptr;
  if (index == size) {
    if (frame.spelling != nullptr && frame.seen == 0 && header.tag == type.self.tag) {
      return open_wrapped(frame, header);
    }
    // Only a record's last member can have an alternative tag (ber/spellings.hpp).
    index = size - 1;
    spelling = other_spelling(type.id, type.members[index]);
    if (spelling == nullptr || spelling->tag != header.tag ||
        first_missing(type, frame.seen, index) != nullptr) {
      return refuse_member(frame, header);
    }
  }
  const Member& member = type.members[index];
  if ((frame.seen >> index & 1) != 0) {
    return fail(ErrorCode::misplaced_field, header.start, {"appears twice"}, &member);
  }
  if (const Member* missing = frame.ordered ? first_missing(type, frame.seen, index) : nullptr) {
    return fail(ErrorCode::missing_field, header.start,
                {"the required ", missing->label, " is missing before ", member.label});
  }
  if (spelling != nullptr)
    note(ErrorCode::alternative_spelling, spelling->note, header.start, &member);
  frame.seen |= std::uint64_t{1} << index;
  frame.count = index + 1;
  std::byte* out = nullptr;
  if (!place_member(member, frame.out, out, header)) return false;
  if (building()) mark_presence(frame.out, type, index, true);
  // A spelling with no tag of its own is an explicit wrapper, which the first child reveals.
  const Spelling* wrapper = other_spelling(type.id, member);
  return begin({&member, out, true}, header,
               wrapper != nullptr && wrapper->tag == no_tag ? wrapper : nullptr);
}

bool Machine::refuse_member(const Frame& frame, const Header& header) {
  const Type& type = type_of(frame.member->type);
  const std::size_t index = find_tag(type, header.tag);
  if (index == type.members.size()) {
    return fail(ErrorCode::unexpected_tag, header.start,
                {type.name, " has no member with tag ", tag_text(header.tag)});
  }
  return fail(ErrorCode::misplaced_field, header.start,
              {(frame.seen >> index & 1) != 0 ? "appears twice" : "is out of order"},
              &type.members[index]);
}

bool Machine::open_item(Frame& frame, const Header& header) {
  const Type& type = type_of(frame.member->type);
  const Member& member = type.members[0];
  if (frame.spelling != nullptr && frame.count == 0 && header.tag == type.self.tag) {
    return open_wrapped(frame, header);
  }
  ++frame.count;
  if (in_checked_glyphs()) tally_item(member.type);
  if (member.outermost() != no_tag && header.tag != member.outermost()) {
    const Spelling* spelling = other_spelling(type.id, member);
    if (spelling == nullptr || spelling->tag != header.tag) {
      // One spelling of a reference has its properties under the tag of a resource's shapes.
      const bool is_shape = root_.type == TypeId::font_attribute_set && frames_.size() == 2 &&
                            member.type == TypeId::property &&
                            header.tag == type_of(TypeId::glyph_shape).self.tag;
      return fail(is_shape ? ErrorCode::shape_in_reference : ErrorCode::unexpected_tag,
                  header.start,
                  {"tag ", tag_text(header.tag), " where a ", type_of(member.type).name, " has ",
                   tag_text(member.outermost())},
                  &member);
    }
    note(ErrorCode::alternative_spelling, spelling->note, header.start, &member);
  }
  return allocate(member, frame.item, header) && begin({&member, frame.item, true}, header);
}

bool Machine::open_wrapped(Frame& frame, const Header& header) {
  WireTag expected = frame.member->tag;
  if (frame.role != Role::wrapper) {  // The frame has turned out to be an explicit tag.
    frame.role = Role::wrapper;
    expected = header.tag;
    note(ErrorCode::alternative_spelling, frame.spelling->note, frame.start);
  }
  if (frame.count++ != 0) {
    return fail(ErrorCode::misplaced_field, header.start,
                {"a second value inside an explicit tag"});
  }
  if (expected != no_tag && header.tag != expected) {
    return fail(ErrorCode::unexpected_tag, header.start,
                {"tag ", tag_text(header.tag), " where ", tag_text(expected), " is expected"});
  }
  return open_value({frame.member, frame.out, false}, header);
}

bool Machine::open_part(Frame& frame, const Header& header) {
  const Type& type = type_of(frame.member->type);
  if (frame.role == Role::segments) {
    // X.690 8.23.3 tags the segments of any string as OCTET STRING; some encoders use its own tag.
    const bool as_octets =
        type.kind != Kind::bits && header.tag == type_of(TypeId::octet_string).self.tag;
    if (!as_octets && header.tag != type.self.tag) {
      return fail(ErrorCode::unexpected_tag, header.start,
                  {"a string segment with tag ", tag_text(header.tag)});
    }
  }
  return open_leaf({frame.member, frame.out, false}, header, true);
}

bool Machine::allocate(const Member& member, std::byte*& out, const Header& header) {
  if (!building()) return true;
  const std::size_t size = type_of(member.type).extent;
  out = root_.arena->allocate(size);
  if (out == nullptr) return fail_to_allocate(header.start, &member);
  std::memset(out, 0, size);
  return true;
}

bool Machine::place_member(const Member& member, std::byte* parent, std::byte*& out,
                           const Header& header) {
  if (!building()) return true;
  out = parent + member.offset;
  if (!member.indirect) return true;
  if (!allocate(member, out, header)) return false;
  poke(parent + member.offset, out);
  return true;
}

bool Machine::begin(const Target& target, const Header& header, const Spelling* spelling) {
  const Member& member = *target.member;
  if (element_end_ == unbounded && !type_of(member.type).outer) {
    element_end_ = header.start + limits_.max_element;
  }
  if (tracer_) tracer_({header.start, frames_.size(), &member, {target.out, member.type}});
  if (member.wrapper == no_tag) return open_value(target, header, spelling);
  return push(Role::wrapper, target, header) != nullptr;
}

bool Machine::open_choice(const Target& target, const Header& header) {
  const Type& type = type_of(target.member->type);
  const std::size_t index = find_tag(type, header.tag);
  if (index == type.members.size()) {
    return fail(ErrorCode::unexpected_tag, header.start,
                {type.name, " has no alternative with tag ", tag_text(header.tag)},
                target.named ? target.member : nullptr);
  }
  std::byte* out = nullptr;
  if (!place_member(type.members[index], target.out, out, header)) return false;
  if (building()) choose(target.out, index);
  return begin({&type.members[index], out, true}, header);
}

bool Machine::open_value(const Target& target, const Header& header, const Spelling* spelling) {
  const Type& type = type_of(target.member->type);
  if (type.kind == Kind::choice) return open_choice(target, header);
  if (!type.is_constructed()) {
    text_.truncate(0);
    unused_bits_ = 0;
    return open_leaf(target, header, false);
  }
  if (try_fast_contents(target, header)) return completed();
  if (state_ == State::failed) return false;
  Frame* frame = push(type.is_list() ? Role::list : Role::record, target, header);
  if (frame == nullptr) return false;
  frame->spelling = spelling;
  frame->ordered = type.kind == Kind::sequence || header.tag == sequence_tag;
  if (sends_events() && type.outer && type.is_list()) open_outer_list(*frame);
  return true;
}

bool Machine::open_leaf(const Target& target, const Header& header, bool part) {
  const Kind kind = type_of(target.member->type).kind;
  const bool number = kind == Kind::integer || kind == Kind::boolean;
  Role role = Role::primitive;
  if (header.constructed && !number && kind != Kind::oid) {
    role = kind == Kind::any ? Role::opaque : Role::segments;
  }
  Frame* frame = push(role, target, header);
  if (frame == nullptr) return false;
  frame->part = part;
  const std::uint64_t coming = role == Role::primitive ? header.length : 0;
  if (building() && !number && text_.size() + coming > root_.arena->remaining()) {
    return fail_to_allocate(header.start);
  }
  return kind != Kind::any || buffer_leaf(reader_.bytes());
}

bool Machine::close() {
  const Frame& frame = frames_.back();
  const Type& type = type_of(frame.member->type);
  if (frame.role == Role::record) {
    if (const Member* missing = first_missing(type, frame.seen, type.members.size())) {
      return fail(ErrorCode::missing_field, frame.start,
                  {"the required ", missing->label, " is missing"});
    }
  } else if (frame.role == Role::wrapper) {
    if (frame.count == 0)
      return fail(ErrorCode::missing_field, frame.start, {"an empty explicit tag"});
  } else if (frame.role == Role::list) {
    if (frames_.size() == unbuilt_list_) end_unbuilt_list();
    if (building() && !close_list(*root_.arena, items_, frame.base, frame.out)) {
      return fail_to_allocate(frame.start);
    }
  } else {
    if (type.kind == Kind::bits && frame.role == Role::primitive && !close_bit_segment(frame)) {
      return false;
    }
    if (!frame.part) return close_leaf(frame, {text_.data(), text_.size()});
    frames_.pop();
    return true;
  }
  frames_.pop();
  return completed();
}

// X.690 8.6.4: each segment starts with its count of unused bits, and only the last may have any.
bool Machine::close_bit_segment(const Frame& frame) {
  const std::size_t size = text_.size() - frame.base;
  std::uint8_t* segment = text_.data() + frame.base;
  if (size == 0 || unused_bits_ != 0 || !is_valid_bits({{segment + 1, size - 1}, *segment})) {
    return fail(ErrorCode::bad_contents, frame.start, {bad_bits});
  }
  unused_bits_ = *segment;
  std::memmove(segment, segment + 1, size - 1);
  text_.pop();
  return true;
}

bool Machine::close_integer(const Frame& frame, Bytes contents) {
  const Type& type = type_of(frame.member->type);
  if (contents.empty()) return fail(ErrorCode::bad_contents, frame.start, {"an empty INTEGER"});
  const std::optional<std::int64_t> value = parse_integer(contents);
  if (!value || *value < type.min || *value > type.max) {
    return fail(ErrorCode::integer_out_of_range, frame.start, {range_message(value, type)});
  }
  if (is_padded(contents))
    note(ErrorCode::padded_integer, "an INTEGER with a needless leading byte", frame.start);
  if (building()) poke(frame.out, static_cast<long>(*value));
  return true;
}

bool Machine::close_leaf(const Frame& frame, Bytes contents) {
  const Kind kind = type_of(frame.member->type).kind;
  if (kind == Kind::integer) {
    if (!close_integer(frame, contents)) return false;
  } else if (kind == Kind::boolean) {
    if (contents.size() != 1) {
      return fail(ErrorCode::bad_contents, frame.start, {"a BOOLEAN must be one byte"});
    }
    if (building()) poke(frame.out, contents[0] != 0 ? 1 : 0);
  } else if (kind == Kind::oid && !is_valid_oid(contents)) {
    return fail(ErrorCode::bad_contents, frame.start, {bad_oid});
  } else if (kind == Kind::time && !canonical_time(contents)) {
    return fail(ErrorCode::bad_contents, frame.start, {bad_time});
  } else if (building()) {
    const std::byte* copy = root_.arena->copy_string(contents.data(), contents.size());
    if (copy == nullptr) return fail_to_allocate(frame.start);
    set_array(frame.out, copy, contents.size());
    if (kind == Kind::bits) poke(frame.out + spare_offset, unused_bits_);
  }
  frames_.pop();
  return completed();
}

// The latest child of the innermost frame, or the root, has ended.
bool Machine::completed() {
  if (tracer_) tracer_({position(), frames_.size(), nullptr, {}});
  if (frames_.empty()) {
    state_ = State::complete;
    if (handler_ != nullptr) handler_->on_end(*font_);
    return false;
  }
  const Frame& parent = frames_.back();
  if (parent.role == Role::list) return completed_item(parent);
  return !sends_events() || parent.role != Role::record || send_member(parent);
}

bool Machine::completed_item(const Frame& list) {
  if (!building()) {
    return frames_.size() != unbuilt_list_ || !sends_checked_glyphs_ || send_held_glyph();
  }
  if (handler_ != nullptr && type_of(list.member->type).outer) return send_item(list);
  if (list.count > largest_count) {
    return fail(ErrorCode::too_many_items, list.start, {overlong_list});
  }
  return items_.push(list.item) || fail_for_memory();
}

}  // namespace fontwire::detail
