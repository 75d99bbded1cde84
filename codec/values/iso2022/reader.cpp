#include "values/iso2022/reader.hpp"

#include "base/utf8.hpp"
#include "values/iso2022/t61.hpp"

namespace fontwire::detail {
namespace {

constexpr std::uint8_t single_shift_2 = 0x8E;
constexpr std::uint8_t single_shift_3 = 0x8F;
// The same in the primary control set of T.61.
constexpr std::uint8_t t61_single_shift_2 = 0x19;
constexpr std::uint8_t t61_single_shift_3 = 0x1D;

std::uint8_t without_high_bit(char byte) { return static_cast<std::uint8_t>(byte) & 0x7F; }

/// Of the escape sequence at the start of `text` (ECMA-35 13.1); 1 if it has no final byte.
std::size_t escape_size(std::string_view text) {
  std::size_t size = 1;
  while (size < text.size() && text[size] >= 0x20 && text[size] <= 0x2F) ++size;
  return size < text.size() && text[size] >= 0x30 && text[size] <= 0x7E ? size + 1 : 1;
}

}  // namespace

// X.690 8.23.5 starts every type with ASCII, or T.61's like of it, in G0. T.61 has its
// supplementary set in G2 and on the right, and senders put a set in G1 and expect it there without
// a shift.
Iso2022Reader::Iso2022Reader(TextView text) : rest_(text.bytes), type_(text.type) {
  designate("(B");
  if (!is_t61(type_)) return;
  designate(")v");
  designate("*v");
  right_ = 2;
  g1_takes_right_ = true;
  t61_controls_ = type_ == StringType::teletex;
}

std::string_view Iso2022Reader::read(String& utf8) {
  while (!rest_.empty()) {
    const std::string_view before = rest_;
    if (!(system_ == System::iso_2022 ? read_one(utf8) : read_other_system(utf8)))
      return before.substr(0, before.size() - rest_.size());
  }
  return {};
}

bool Iso2022Reader::read_other_system(String& utf8) {
  const bool returns = system_ == System::utf8 || system_ == System::unknown;
  if (returns && rest_.starts_with(back_to_iso_2022)) {
    rest_.remove_prefix(back_to_iso_2022.size());
    system_ = System::iso_2022;
    return true;
  }
  const bool known = system_ == System::utf8 || system_ == System::utf8_for_good;
  if (const auto character = known ? take_utf8(rest_) : std::nullopt) {
    append_utf8(utf8, *character);
    return true;
  }
  rest_.remove_prefix(1);
  return false;
}

bool Iso2022Reader::read_one(String& utf8) {
  const auto byte = static_cast<std::uint8_t>(rest_[0]);
  if (byte == escape) return read_escape(utf8);
  const Element& element = elements_[byte < 0x80 ? left_ : right_];
  if (starts_code(element)) return read_code(element, utf8);
  rest_.remove_prefix(1);
  return read_control(byte, utf8);
}

bool Iso2022Reader::starts_code(const Element& element) const {
  if (rest_.empty()) return false;
  const std::uint8_t code = without_high_bit(rest_[0]);
  return element.size == SetSize::of_96 ? code >= 0x20 : code > 0x20 && code < 0x7F;
}

// Also the space and delete that a set of 94 leaves on the left, and their places on the right.
bool Iso2022Reader::read_control(std::uint8_t byte, String& utf8) {
  if ((byte == shift_out || byte == shift_in) &&
      (allows_code_extension(type_) || elements_[1].designated)) {
    left_ = byte == shift_out ? 1 : 0;
    return true;
  }
  if (byte == single_shift_2 || (t61_controls_ && byte == t61_single_shift_2))
    return read_single_shift(2, utf8);
  if (byte == single_shift_3 || (t61_controls_ && byte == t61_single_shift_3))
    return read_single_shift(3, utf8);
  // Without a set of one byte on the right, this is more likely from a code page than a control.
  const Element& right = elements_[right_];
  const bool has_high_controls = right.designated && right.size != SetSize::of_94_squared;
  if (byte >= 0xA0 || (byte >= 0x80 && !has_high_controls)) return false;
  append_utf8(utf8, byte);
  return true;
}

bool Iso2022Reader::read_single_shift(std::size_t element, String& utf8) {
  return starts_code(elements_[element]) && read_code(elements_[element], utf8);
}

bool Iso2022Reader::read_code(const Element& element, String& utf8) {
  std::string code(1, rest_[0]);
  rest_.remove_prefix(1);
  if (element.size == SetSize::of_94_squared) {
    if (!starts_code(element) || ((rest_[0] ^ code[0]) & 0x80) != 0) return false;
    code += rest_[0];
    rest_.remove_prefix(1);
  }
  return element.set != nullptr && convert(*element.set, std::move(code), utf8);
}

bool Iso2022Reader::convert(const GraphicSet& set, std::string code, String& utf8) {
  if (set.coding != SetCoding::iconv) {
    const std::optional<char32_t> character = look_up(set, without_high_bit(code[0]));
    if (character) append_utf8(utf8, *character);
    return character.has_value();
  }
  for (char& byte : code) byte = static_cast<char>(byte | 0x80);
  code.insert(0, set.codes);
  Charset& charset = charsets_.try_emplace(set.iconv_name, set.iconv_name).first->second;
  if (!charset.known()) missing_converter_ = set.iconv_name;
  std::string character;
  if (charset.convert(code, character) != code.size()) return false;
  utf8 += character;
  return true;
}

std::optional<char32_t> Iso2022Reader::look_up(const GraphicSet& set, std::uint8_t code) {
  if (set.coding == SetCoding::latin1) return code + 0x80U;
  if (set.coding == SetCoding::ascii || set.coding == SetCoding::variant) {
    const std::size_t at = set.codes.find(static_cast<char>(code));
    if (at == std::string_view::npos) return code;
    return set.characters[at] == '?' ? std::nullopt : std::optional<char32_t>(set.characters[at]);
  }
  if (!is_accent(code)) return supplementary_character(code, set.coding == SetCoding::iso_6937);
  const GraphicSet* letters = elements_[left_].set;
  if (rest_.empty() || letters == nullptr || letters->coding != SetCoding::ascii)
    return std::nullopt;
  const std::optional<char32_t> character = accented_letter(code, rest_[0]);
  if (character) rest_.remove_prefix(1);
  return character;
}

bool Iso2022Reader::read_escape(String& utf8) {
  const std::string_view sequence = rest_.substr(1, escape_size(rest_) - 1);
  rest_.remove_prefix(1 + sequence.size());
  if (sequence.empty()) return false;
  switch (sequence[0]) {
    case 'N': return read_single_shift(2, utf8);
    case 'O': return read_single_shift(3, utf8);
    case '!': t61_controls_ = sequence == "!E"; return true;
    case ' ':  // An announcer, the controls on the right, and the revision of the next set.
    case '"':
    case '&': return true;
    case '%': return change_system(sequence.substr(1));
    default: return sequence.size() == 1 ? shift(sequence[0]) : designate(sequence);
  }
}

bool Iso2022Reader::shift(char final_byte) {
  if (const std::size_t at = std::string_view("no").find(final_byte);
      at != std::string_view::npos) {
    left_ = 2 + at;
    return true;
  }
  const std::size_t at = std::string_view("~}|").find(final_byte);
  if (at == std::string_view::npos) return false;
  right_ = 1 + at;
  g1_takes_right_ = false;
  return true;
}

// ECMA-35 14.3. A set that is not known still replaces the one before it.
bool Iso2022Reader::designate(std::string_view sequence) {
  const bool two_bytes = sequence[0] == '$';
  if (two_bytes) sequence.remove_prefix(1);
  // "(" to "+" put a set of 94 in G0 to G3, and "," to "/" one of 96. The first three sets of two
  // bytes were registered without one.
  const bool short_form = two_bytes && sequence.size() == 1;
  const int place = short_form ? 0 : sequence[0] - '(';
  if (place < 0) return false;
  if (!short_form) sequence.remove_prefix(1);
  const bool of_96 = place >= 4;
  const SetSize size = two_bytes ? SetSize::of_94_squared : of_96 ? SetSize::of_96 : SetSize::of_94;
  const GraphicSet* set = two_bytes && of_96 ? nullptr : find_graphic_set(size, sequence);
  const auto element = static_cast<std::size_t>(place % 4);
  elements_[element] = {true, size, set};
  if (g1_takes_right_ && element == 1) right_ = 1;
  return set != nullptr || sequence == "~";  // That is the empty set.
}

// ECMA-35 15.4. After "/" there is no way back.
bool Iso2022Reader::change_system(std::string_view name) {
  if (name == "@") return true;
  const bool is_utf8 = name == "G" || name == "/G" || name == "/H" || name == "/I";
  if (name.starts_with('/')) {
    system_ = is_utf8 ? System::utf8_for_good : System::unknown_for_good;
  } else {
    system_ = is_utf8 ? System::utf8 : System::unknown;
  }
  return is_utf8;
}

}  // namespace fontwire::detail
