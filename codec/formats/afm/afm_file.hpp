// An AFM file (Adobe Technical Note 5004) as it is written, before it becomes a resource.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/raise.hpp"
#include "fontwire/metrics.hpp"
#include "formats/common/driver.hpp"
#include "model/names/style_words.hpp"

namespace fontwire::detail::afm {

/// Lengths are in thousandths of the body size.
inline constexpr std::uint32_t units_per_em = 1000;

/// The header keys that 9541 has no field for. Each is kept as text in our property of that name.
inline constexpr std::array<std::string_view, 11> kept_keys = {
    "Version",    "EncodingScheme", "MappingScheme", "EscChar", "CharacterSet", "Characters",
    "IsBaseFont", "IsCIDFont",      "IsFixedPitch",  "StdHW",   "FontBBox"};
inline constexpr std::string_view track_property = "TrackKern";
/// Starts a comment that names a glyph, such as "Delta", which does not stand for the second
/// character of its name. A subset needs that, if it lacks the glyph that does.
inline constexpr std::string_view single_keyword = "fontwire-Single ";

struct Entry {
  std::uint64_t line = 0;
  std::string text;
  std::vector<Fraction> numbers;
};

struct Char {
  std::uint64_t line = 0;
  std::string name;
  std::vector<std::uint32_t> codes;
  std::array<std::optional<Point>, 2> width;  // by writing direction
  std::optional<Point> vertical_origin;
  Rectangle box;
  std::vector<std::pair<std::string, std::string>> ligatures;  // successor, ligature
};

struct Pair {
  std::uint64_t line = 0;
  std::string left;
  std::string right;
  bool hexadecimal = false;
  std::optional<Fraction> x;
  std::optional<Fraction> y;
};

struct Composite {
  std::uint64_t line = 0;
  std::string name;
  std::vector<std::pair<std::string, Point>> parts;
};

using Entries = std::map<std::string, Entry, std::less<>>;

struct File {
  Entries header;
  std::array<Entries, 2> directions;
  std::vector<Char> chars;
  std::array<std::vector<Pair>, 2> pairs;
  std::map<std::int64_t, Entry> tracks;  // by degree: size, kern, size, kern, in points
  std::vector<Composite> composites;
  std::set<std::string> single_names;  // those that a comment with `single_keyword` gives
  std::vector<std::string> marks;      // the comments that carry them
};

[[noreturn]] inline void refuse(std::uint64_t line, std::string_view key, std::string message,
                                ErrorKind kind = ErrorKind::malformed) {
  raise({.kind = kind, .message = std::move(message), .path = std::string(key), .line = line});
}

/// The number that up to four bytes spell, the high one first.
inline std::uint32_t code_of(std::string_view bytes) {
  std::uint32_t code = 0;
  for (const char byte : bytes) code = code << 8 | static_cast<std::uint8_t>(byte);
  return code;
}

/// What kind of file a first keyword such as "StartCompFontMetrics" starts, if it is one of the
/// relatives of AFM that are not read.
std::optional<std::string_view> unread_relative(std::string_view keyword);

File parse(std::string_view text, Remarks& remarks);
FontResource to_resource(File file, Remarks& remarks);
void write(const FontResource& font, Output& output, Remarks& remarks);

}  // namespace fontwire::detail::afm
