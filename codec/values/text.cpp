// ISO 2022 strings to and from UTF-8.
#include <algorithm>
#include <array>
#include <ostream>

#include "base/charset.hpp"
#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/values.hpp"

namespace fontwire {
namespace {

using namespace detail;

constexpr std::string_view to_latin1 = "\x1B-A";
constexpr std::string_view to_utf8 = "\x1B%G";
constexpr std::string_view from_utf8 = "\x1B%@";
constexpr char escape = 0x1B;
constexpr char shift_out = 0x0E;
constexpr char shift_in = 0x0F;

enum class Set : std::uint8_t { none, ascii, latin1, t61, gb2312, jis0208 };

struct Designation {
  std::string_view sequence;
  std::size_t g;  // G0 or G1
  Set set;
};

constexpr std::array<Designation, 8> designations = {{
    {"\x1B(B", 0, Set::ascii},
    {to_latin1, 1, Set::latin1},
    {"\x1B$A", 0, Set::gb2312},
    {"\x1B$(A", 0, Set::gb2312},
    {"\x1B$)A", 1, Set::gb2312},
    {"\x1B$B", 0, Set::jis0208},
    {"\x1B$(B", 0, Set::jis0208},
    {"\x1B$)B", 1, Set::jis0208},
}};

class Iso2022Reader {
 public:
  explicit Iso2022Reader(const Text& text) : rest_(text.bytes()) {
    if (text.type() == StringType::teletex || text.type() == StringType::videotex) g_[1] = Set::t61;
  }

  [[nodiscard]] std::string_view rest() const { return rest_; }
  void skip() { rest_.remove_prefix(1); }

  /// Appends characters until the end, or until a byte that it cannot read.
  void read(std::string& utf8) {
    while (!rest_.empty() && (in_utf8_ ? read_utf8(utf8) : read_one(utf8))) {
    }
  }

 private:
  bool take(std::string_view sequence) {
    if (!rest_.starts_with(sequence)) return false;
    rest_.remove_prefix(sequence.size());
    return true;
  }

  bool take_byte_as(char32_t character, std::string& utf8) {
    append_utf8(utf8, character);
    skip();
    return true;
  }

  bool read_utf8(std::string& utf8) {
    if (take(from_utf8)) {
      in_utf8_ = false;
      return true;
    }
    const std::optional<char32_t> character = take_utf8(rest_);
    if (character) append_utf8(utf8, *character);
    return character.has_value();
  }

  bool read_escape() {
    if (take(to_utf8)) {
      in_utf8_ = true;
      return true;
    }
    if (take(from_utf8)) return true;
    const auto* found = std::ranges::find_if(designations, [&](const Designation& designation) {
      return rest_.starts_with(designation.sequence);
    });
    if (found == designations.end()) return false;
    g_[found->g] = found->set;
    return take(found->sequence);
  }

  bool read_one(std::string& utf8) {
    const auto byte = static_cast<std::uint8_t>(rest_[0]);
    if (byte == escape) return read_escape();
    if ((byte == shift_out || byte == shift_in) && g_[1] != Set::none) {
      shifted_ = byte == shift_out;
      skip();
      return true;
    }
    const Set set =
        byte <= 0x20 || byte == 0x7F ? Set::ascii : g_[byte >= 0x80 || shifted_ ? 1 : 0];
    switch (set) {
      case Set::ascii: return take_byte_as(byte, utf8);
      case Set::latin1: return take_byte_as(byte | 0x80U, utf8);
      // In T.61 a diacritic, C1 to CF, comes before its letter.
      case Set::t61: return convert(t61_, "T.61-8BIT", (byte & 0x70) == 0x40 ? 2 : 1, false, utf8);
      case Set::gb2312: return convert(gb2312_, "GB2312", 2, true, utf8);
      case Set::jis0208: return convert(jis0208_, "EUC-JP", 2, true, utf8);
      default: return false;
    }
  }

  bool convert(std::optional<Charset>& charset, const char* name, std::size_t size, bool euc,
               std::string& utf8) {
    if (rest_.size() < size) return false;
    std::string code(rest_.substr(0, size));
    if (euc && (((code[0] ^ code[1]) & 0x80) != 0 || (code[0] & 0x7F) <= 0x20)) return false;
    for (std::size_t i = 0; i < (euc ? 2U : 1U); ++i) code[i] = static_cast<char>(code[i] | 0x80);
    if (!charset) charset.emplace(name);
    const std::size_t used = charset->convert(code, utf8);
    rest_.remove_prefix(used);
    return used != 0;
  }

  std::string_view rest_;
  std::array<Set, 2> g_ = {Set::ascii, Set::none};
  bool shifted_ = false;
  bool in_utf8_ = false;
  std::optional<Charset> t61_;
  std::optional<Charset> gb2312_;
  std::optional<Charset> jis0208_;
};

}  // namespace

Text::Text(std::string_view utf8) : type_(StringType::general) {
  std::string latin1;
  bool visible = true;
  for (std::string_view rest = utf8; !rest.empty();) {
    const char32_t c = take_utf8(rest).value_or(0xFFFD);
    if (c > 0xFF || (c >= 0x80 && c < 0xA0) || c == escape || c == shift_out || c == shift_in) {
      bytes_ = to_utf8;
      for (std::size_t i = 0; i < utf8.size(); ++i) {
        bytes_ += utf8[i];
        // Text that spells the way out of UTF-8 is kept from taking it, by going out and in again.
        if (utf8.substr(i).starts_with(from_utf8)) bytes_.append(from_utf8).append(to_utf8);
      }
      bytes_ += from_utf8;
      return;
    }
    visible = visible && c >= 0x20 && c < 0x7F;
    latin1 += static_cast<char>(c);
  }
  if (visible) type_ = StringType::visible;
  bytes_ = latin1.size() == utf8.size() ? latin1 : std::string(to_latin1) + latin1;
}

Result<std::string> Text::utf8() const {
  return guarded([&] {
    std::string result;
    Iso2022Reader reader(*this);
    reader.read(result);
    if (reader.rest().empty()) return result;
    raise({ErrorKind::unsupported,
           reader.rest()[0] == escape ? "an escape sequence of an unknown character set"
                                      : "a byte that is no character of the string's sets",
           "", bytes_.size() - reader.rest().size()});
  });
}

std::string to_string(const Text& text) {
  std::string shown;
  for (Iso2022Reader reader(text);; reader.skip()) {
    std::string run;
    reader.read(run);
    shown += printable(run);
    if (reader.rest().empty()) return shown;
    shown.append("\\x").append(to_hex(reader.rest().substr(0, 1)));
  }
}

std::ostream& operator<<(std::ostream& out, const Text& text) { return out << to_string(text); }

}  // namespace fontwire
