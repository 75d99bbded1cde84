// The machine's framing: chunks, headers, lengths, limits and errors.
#include "ber/decode/machine.hpp"

#include "base/messages.hpp"
#include "ber/framing.hpp"
#include "tree/field_path.hpp"

namespace fontwire::detail {

Machine::Machine(TypeId type, const DecodeOptions& options, const FastPath* checking)
    : root_member_(type_of(type).self),
      root_{nullptr, type, nullptr},
      limits_{std::min(options.limits.max_depth, deepest_nesting), options.limits.max_memory,
              std::min(options.limits.max_element, largest_count)},
      origin_(options.origin),
      memory_(options.memory),
      checking_(checking),
      fast_(checking),
      on_note_(options.on_note),
      frames_(memory_),
      items_(memory_),
      skeletons_(memory_),
      glyph_(memory_),
      text_(memory_) {
  if (options.tag) root_member_.tag = wire_tag(*options.tag);
}

void Machine::attach(Place root) noexcept {
  root_ = root;
  reset();
}

void Machine::send_events(EventHandler& handler, const FontResource& font) noexcept {
  handler_ = &handler;
  font_ = &font;
}

void Machine::bypass_fast_path(std::function<void(const Trace&)> tracer) {
  bypassed_ = true;
  fast_ = nullptr;
  tracer_ = std::move(tracer);
}

void Machine::set_building(bool on) noexcept {
  arena_ = on ? root_.arena : nullptr;
  skeletons_.forget();
  if (!bypassed_) fast_ = on ? building_paths() : checking_;
}

void Machine::clear_value() noexcept {
  if (!attached() || (tracer_ && state_ == State::failed)) return;
  const Type& type = type_of(root_.type);
  root_.arena->set_limit(SIZE_MAX);
  root_.arena->expect(0);
  root_.arena->reset();
  blank(root_.arena->allocate(type.extent), type);  // The root is first, so it keeps its address.
}

void Machine::reset() noexcept {
  chunk_ = at_ = end_ = nullptr;
  chunk_offset_ = retry_from_ = 0;
  state_ = State::reading;
  reader_.reset();
  frames_.truncate(0);
  items_.truncate(0);
  glyph_.truncate(0);
  skeletons_.reset();
  unwanted_ = {};
  unbuilt_list_ = 0;
  set_building(attached());
  clear_value();
}

// Sizes the arena's next block. `bytes` must have arrived and belong to the value: a declared
// length alone could make a short input allocate a large block.
void Machine::presize_arena(std::uint64_t bytes) noexcept {
  constexpr std::size_t tree_per_byte = 7;
  if (!building() || handler_ != nullptr) return;
  root_.arena->expect(static_cast<std::size_t>(std::min<std::uint64_t>(bytes, 1U << 28)) *
                      tree_per_byte);
}

void Machine::run(Bytes chunk) {
  chunk_offset_ = position();
  chunk_ = at_ = glyph_start_ = chunk.data();
  end_ = at_ + chunk.size();
  skeletons_.expect(chunk.size());
  if (attached()) root_.arena->set_limit(limits_.max_memory);
  try {
    while (step()) {
    }
    if (state_ == State::reading && in_checked_glyphs()) hold_glyph_so_far();
  } catch (const std::bad_alloc&) {
    fail_for_memory();
  } catch (...) {
    fail({ErrorKind::usage, "handler threw"});
    clear_value();
    throw;
  }
  if (state_ == State::failed) {
    clear_value();
  } else if (attached()) {
    root_.arena->set_limit(SIZE_MAX);
    if (state_ == State::complete) root_.arena->note_valid();
  }
}

Result<std::size_t> Machine::feed(Bytes chunk) {
  const std::uint64_t before = position();
  if (state_ == State::reading) run(chunk);
  if (state_ == State::failed) return error();
  return static_cast<std::size_t>(position() - before);
}

Result<void> Machine::finish() {
  if (state_ == State::reading) {
    const bool empty = position() == 0;
    fail(empty ? ErrorCode::empty_input : ErrorCode::cut_short, position(),
         {empty ? "the input is empty" : "the input ends before the value does"});
    clear_value();
  }
  if (state_ == State::failed) return error();
  return {};
}

Result<void> Machine::decode(Bytes input) {
  if (position() != 0 || state_ != State::reading) reset();
  if (try_fast_whole(input)) return {};
  presize_arena(input.size());
  if (state_ == State::reading) run(input);
  if (state_ == State::complete && at_ != end_) {
    TrailingBytes rest;
    rest.add({at_, static_cast<std::size_t>(end_ - at_)});
    fail(rest.error(position()));
    clear_value();
  }
  return finish();
}

bool Machine::step() {
  if (!frames_.empty() && reader_.idle()) {
    Frame& frame = frames_.back();
    if (frame.role == Role::primitive) return read_contents();
    if (frame.role == Role::list && !try_fast_items(frame)) return false;
    if (!frame.indefinite && position() == frame.bound) return close();
  }
  return read_header() && accept_header(reader_.header());
}

bool Machine::read_header() {
  const std::uint64_t limit = bound();
  for (std::uint64_t offset = position();; ++offset) {
    if (offset == limit) {
      return fail(ErrorCode::bad_framing, offset,
                  {reader_.idle() ? "no end-of-contents before the enclosing value ends"
                                  : "a header runs past the end of the enclosing value"});
    }
    if (at_ == end_) return false;
    const char* problem = nullptr;
    switch (reader_.take(*at_++, offset)) {
      case HeaderReader::Step::more: continue;
      case HeaderReader::Step::complete: return true;
      case HeaderReader::Step::bad_tag: problem = "a tag number that is padded or too long"; break;
      case HeaderReader::Step::reserved_length: problem = "the length octet FF is reserved"; break;
      case HeaderReader::Step::huge_length: problem = "a length of 2^63 or more"; break;
    }
    return fail(ErrorCode::bad_framing, reader_.header().start, {problem});
  }
}

bool Machine::fits_element(const Header& header, const Member* member) {
  if (position() + header.length <= element_end_) return true;
  return fail(
      ErrorCode::max_element, header.start,
      {"an element larger than max_element, ", std::to_string(limits_.max_element), " bytes"},
      member);
}

bool Machine::accept_header(const Header& header) {
  if (between_elements()) element_end_ = unbounded;
  if (header.tag == no_tag) {
    if (frames_.empty())
      return fail(ErrorCode::bad_framing, header.start, {"this is not BER: its first tag is 0"});
    if (header.constructed || reader_.bytes().size() != 2 || reader_.bytes()[1] != 0) {
      return fail(ErrorCode::bad_framing, header.start, {"end-of-contents must be 00 00"});
    }
    if (!frames_.back().indefinite) {
      return fail(ErrorCode::bad_framing, header.start,
                  {"an end-of-contents marker that closes no indefinite length"});
    }
    if (frames_.back().role == Role::opaque && !buffer_leaf(reader_.bytes())) return false;
    return fits_element(header, nullptr) && close();
  }
  if (frames_.empty()) return open_root(header);
  Frame& frame = frames_.back();
  switch (frame.role) {
    case Role::record: return open_member(frame, header);
    case Role::list: return open_item(frame, header);
    case Role::wrapper: return open_wrapped(frame, header);
    default: return open_part(frame, header);
  }
}

Machine::Frame* Machine::push(Role role, const Target& target, const Header& header) {
  const Member* opening = target.named ? target.member : nullptr;
  const std::uint64_t limit = bound();
  const bool constructed = role != Role::primitive;
  if (header.constructed != constructed) {
    fail(ErrorCode::bad_framing, header.start,
         {constructed ? "the encoding is primitive, but must be constructed"
                      : "the encoding is constructed, but must be primitive"},
         opening);
  } else if (header.indefinite && !constructed) {
    fail(ErrorCode::bad_framing, header.start, {"an indefinite length on a primitive value"},
         opening);
  } else if (header.length > limit - position()) {
    fail(ErrorCode::bad_framing, header.start,
         {"a length of ", std::to_string(header.length), " where the enclosing value has ",
          std::to_string(limit - position()), " bytes left"},
         opening);
  } else if (constructed && frames_.size() >= limits_.max_depth) {
    fail(ErrorCode::max_depth, header.start, {past_max_depth(limits_.max_depth).message}, opening);
  } else if (fits_element(header, opening)) {
    Frame* frame = frames_.extend(1);
    if (frame == nullptr) {
      fail_for_memory();
      return nullptr;
    }
    *frame = {.start = header.start,
              .bound = header.indefinite ? limit : position() + header.length,
              .count = 0,
              .seen = 0,
              .member = target.member,
              .out = target.out,
              .item = nullptr,
              .base = role == Role::list ? items_.size() : text_.size(),
              .mark = building() ? root_.arena->mark() : Arena::Mark{},
              .spelling = nullptr,
              .role = role,
              .indefinite = header.indefinite,
              .named = target.named,
              .ordered = false,
              .part = false};
    return frame;
  }
  return nullptr;
}

bool Machine::buffer_leaf(Bytes bytes) {
  // The contents of these kinds are never validated, so they are needed only for building.
  const Kind kind = type_of(frames_.back().member->type).kind;
  if (!building() && (kind == Kind::octets || kind == Kind::text || kind == Kind::any)) return true;
  return text_.append(bytes.data(), bytes.size()) || fail_for_memory();
}

bool Machine::read_contents() {
  const Frame& frame = frames_.back();
  const std::uint64_t wanted = frame.bound - position();
  const auto size =
      static_cast<std::size_t>(std::min(wanted, static_cast<std::uint64_t>(end_ - at_)));
  const Bytes bytes(at_, size);
  at_ += size;
  const Kind kind = type_of(frame.member->type).kind;
  if (size == wanted && !frame.part && text_.empty() && kind != Kind::bits) {
    return close_leaf(frame, bytes);
  }
  return buffer_leaf(bytes) && size == wanted && close();
}

std::string Machine::path(const Member* opening) const {
  std::string text;
  for (std::size_t i = 0; i < frames_.size(); ++i) {
    const Frame& frame = frames_[i];
    if (frame.named) extend_path(text, *frame.member);
    const bool in_item = i + 1 < frames_.size() || opening != nullptr;
    if (frame.role == Role::list && in_item) extend_path(text, frame.count - 1);
  }
  if (opening != nullptr) extend_path(text, *opening);
  return text;
}

void Machine::note(ErrorCode code, const char* message, std::uint64_t offset,
                   const Member* opening) {
  if (on_note_) on_note_({message, path(opening), origin_ + offset, {}, code});
}

bool Machine::fail(ErrorCode code, std::uint64_t offset,
                   std::initializer_list<std::string_view> words, const Member* opening) try {
  std::string message;
  for (const std::string_view word : words) message += word;
  return fail(error_of(code, std::move(message), path(opening), offset));
} catch (const std::bad_alloc&) {
  return fail_for_memory();
}

bool Machine::fail(Error error) noexcept {
  state_ = State::failed;
  error_ = std::move(error);
  if (error_.offset) *error_.offset += origin_;
  return false;
}

bool Machine::fail_for_memory() noexcept {
  Error error = out_of_memory();
  error.offset = position();
  return fail(std::move(error));
}

bool Machine::fail_to_allocate(std::uint64_t offset, const Member* opening) {
  if (root_.arena->exhausted()) return fail_for_memory();
  return fail(ErrorCode::max_memory, offset, {past_max_memory(limits_.max_memory).message},
              opening);
}

Error Machine::error() const noexcept try { return error_; } catch (const std::bad_alloc&) {
  return out_of_memory();
}

Bytes first_value(Bytes input) {
  Machine machine(TypeId::any, {.limits = {deepest_nesting, 0, largest_count}}, nullptr);
  const Result<std::size_t> used = machine.feed(input);
  return used && machine.done() ? Bytes(input.first(*used)) : input;
}

bool is_one_value(Bytes bytes) {
  const Limits limits = {.max_depth = deepest_nesting, .max_element = largest_count};
  return static_cast<bool>(Machine(TypeId::any, {.limits = limits}).decode(bytes));
}

}  // namespace fontwire::detail
