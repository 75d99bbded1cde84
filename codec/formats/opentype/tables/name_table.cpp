#include "formats/opentype/tables/name_table.hpp"

#include <algorithm>

#include "base/charset.hpp"
#include "base/utf8.hpp"

namespace fontwire::detail::opentype {
namespace {

constexpr unsigned unicode_platform = 0;
constexpr unsigned macintosh = 1;
constexpr unsigned windows = 3;

int preference_of(unsigned platform, unsigned language) {
  constexpr unsigned american = 0x409;
  if (platform == windows && (language & 0x3FF) == (american & 0x3FF))
    return language == american ? 0 : 1;
  if (platform == macintosh) return language == 0 ? 2 : 5;
  return platform == unicode_platform ? 3 : 4;
}

/// Null for UTF-16, and "ascii" for an encoding of which only that much is known.
const char* charset_of(unsigned platform, unsigned encoding) {
  if (platform == windows)
    return encoding == 3 ? "gbk" : encoding == 4 ? "big5" : encoding == 5 ? "cp949" : nullptr;
  if (platform == unicode_platform) return nullptr;
  switch (encoding) {
    case 0: return "macintosh";
    case 1: return "cp932";
    case 2: return "big5";
    case 3: return "cp949";
    case 7: return "mac-cyrillic";
    case 25: return "gbk";
    case 29: return "mac-centraleurope";
    default: return "ascii";
  }
}

std::string from_utf16(Bytes bytes) {
  const auto unit = [&](std::size_t at) {
    return at + 1 < bytes.size() ? static_cast<char32_t>(bytes[at] << 8 | bytes[at + 1]) : U'\0';
  };
  std::string utf8;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t character = unit(at);
    if (character - 0xD800 < 0x400 && unit(at + 2) - 0xDC00 < 0x400) {
      at += 2;
      character = 0x10000 + ((character - 0xD800) << 10 | (unit(at) - 0xDC00));
    }
    append_utf8(utf8, is_character(character) ? character : U'\uFFFD');
  }
  return utf8;
}

}  // namespace

bool NameRecords::read(const BinaryTable& table) {
  BinaryTable fields = table;
  if (fields.left() < 6) return false;
  fields.u16();
  const std::size_t count = fields.u16();
  const std::size_t storage = fields.u16();
  std::size_t sound = 0;
  for (std::size_t i = 0; i < count && fields.left() >= 12; ++i) {
    const std::uint16_t platform = fields.u16();
    const std::uint16_t encoding = fields.u16();
    const unsigned language = fields.u16();
    const unsigned id = fields.u16();
    const std::size_t length = fields.u16();
    const std::size_t start = storage + fields.u16();
    if (length != 0 && start + length > table.left()) continue;
    ++sound;
    if (length == 0 ||
        (platform != unicode_platform && platform != macintosh && platform != windows))
      continue;
    records_.insert({{id, preference_of(platform, language)},
                     {platform, encoding, table.at(start).take(length)}});
  }
  return sound == count;
}

// Empty if the text is not in its encoding.
std::string NameRecords::decode(const Record& record) {
  const char* charset = charset_of(record.platform, record.encoding);
  if (charset == nullptr) return from_utf16(record.text);
  std::string bytes(record.text.chars());
  // Windows pads the single bytes of its Asian code pages to 16 bits.
  if (record.platform == windows) std::erase(bytes, '\0');
  if (std::ranges::none_of(bytes, [](char c) { return (c & 0x80) != 0; })) return bytes;
  std::string utf8;
  return Charset(charset).convert(bytes, utf8) == bytes.size() ? utf8 : "";
}

// Any number of records may share one text, so the work is bounded by their bytes together.
std::vector<std::string> NameRecords::texts(unsigned id, std::size_t most,
                                            std::size_t bytes) const {
  constexpr std::size_t cost_of_a_record = 16;
  std::vector<std::string> found;
  for (auto entry = records_.lower_bound({id, 0});
       entry != records_.end() && entry->first.first == id && found.size() < most; ++entry) {
    const std::size_t cost = entry->second.text.size() + cost_of_a_record;
    if (cost > bytes) break;
    bytes -= cost;
    if (std::string text = decode(entry->second); !text.empty()) found.push_back(std::move(text));
  }
  return found;
}

}  // namespace fontwire::detail::opentype
