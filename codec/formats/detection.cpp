#include "formats/detection.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "ber/decode/header.hpp"
#include "formats/common/gzip.hpp"
#include "formats/common/text/encodings.hpp"

namespace fontwire::detail {
namespace {

using namespace std::string_view_literals;

// Every format but BER, in the order in which they are tried.
constexpr std::array drivers = {&opentype_driver, &pcf_driver,  &bdf_driver, &dots_driver,
                                &afm_driver,      &json_driver, &xml_driver, &sgml_driver};

// All three types are SEQUENCEs, so BER starts with 30, the digit 0. So can a line of dots, but
// what follows a length is a context tag or end-of-contents, and never text.
bool looks_like_ber(Bytes bytes) {
  if (bytes.empty() || bytes[0] != 0x30) return false;
  const auto is_text = [](std::uint8_t byte) { return byte >= '\t' && byte < 0x7F; };
  return bytes.size() < 3 || !is_text(bytes[1]) || !is_text(bytes[2]);
}

// An EXTERNAL, or a value under a host's tag. Each shows in the first member of its contents.
bool looks_like_embedded_ber(Bytes bytes) {
  const std::optional<PlacedHeader> outer = header_at(bytes, 0);
  const std::optional<PlacedHeader> first =
      outer ? header_at(bytes, outer->contents) : std::nullopt;
  if (!first || !outer->constructed) return false;
  if (!outer->indefinite && first->end() > outer->end()) return false;
  if (tag_class(first->tag) == 2 && tag_number(first->tag) <= 5)
    return starts_external(bytes) || (tag_class(outer->tag) != 0 && first->constructed);
  return starts_external(bytes) && (first->tag == make_tag(0, 6) || first->tag == make_tag(0, 2));
}

struct UnreadFormat {
  std::string_view mark;
  std::string_view name;
  std::string_view advice;
  std::size_t offset = 0;
};

constexpr std::string_view to_bdf = "convert it to BDF";
constexpr std::string_view to_opentype = "give the OpenType or TrueType font that is made from it";
constexpr std::string_view to_afm = "give the font's AFM or Type 1 file";
constexpr std::string_view unpack_first = "unpack it first";

constexpr UnreadFormat unread_formats[] = {
    {"\x36\x04", "a PSF console font", to_bdf},
    {"\x72\xB5\x4A\x86", "a PSF console font", to_bdf},
    {"\xF7\x59", "a packed font of TeX (PK)", to_bdf},
    {"\xF7\x83", "a generic font of TeX (GF)", to_bdf},
    {"\xF7\xCA", "a virtual font of TeX (VF)", to_afm},
    {"MZ", "a Windows program or FON file", to_bdf},
    {"SplineFontDB:", "a FontForge source (SFD)", to_opentype},
    {"{\n.appVersion", "a Glyphs source", to_opentype},
    {"LP\0\0"sv, "an Embedded OpenType font (EOT)", "give the font that it was made from", 34},
    {"PostScript\0"sv, "a Windows font metrics file (PFM)", to_afm, 199},
    {"%!PS-TrueTypeFont", "a Type 42 font", "give the TrueType font that it was made from"},
    {"%PDF-", "a PDF document", "extract the font first"},
    {"PK\3\4", "a ZIP archive", unpack_first},
    {"\xFD"
     "7zXZ",
     "an xz file", unpack_first},
    {"BZh", "a bzip2 file", unpack_first},
    {"\x28\xB5\x2F\xFD", "a Zstandard file", unpack_first},
    {"\x1F\x9D", "a file packed by compress", unpack_first},
    {"ustar", "a tar archive", unpack_first, 257},
};

Error not_read(std::string_view name, std::string_view advice) {
  std::string message = "this is ";
  message.append(name).append(", which fontwire does not read; ").append(advice);
  return {ErrorKind::unsupported, message, "", 0};
}

// Hexadecimal digits alone are not taken for it: they may be rows of dots.
bool is_base64(std::string_view text) {
  constexpr std::size_t shortest_line = 16;
  const auto in_alphabet = [](char c) {
    return is_letter(c) || is_digit(c) || std::string_view("+/=\r\n").find(c) != std::string::npos;
  };
  text = text.substr(0, text.find_last_not_of(" \t\r\n\x1A") + 1);
  return std::min(text.find_first_of("\r\n"), text.size()) >= shortest_line &&
         std::ranges::all_of(text, in_alphabet) &&
         text.find_first_not_of("0123456789ABCDEFabcdef\r\n") != std::string::npos;
}

}  // namespace

const FormatDriver& driver_of(Format format) {
  for (const FormatDriver* driver : drivers) {
    if (driver->format == format) return *driver;
  }
  raise(ErrorKind::usage, "no such format");
}

std::optional<Format> detect_unpacked(Bytes start) {
  start = start.first(std::min(start.size(), sample_size));
  if (looks_like_ber(start)) return Format::ber;
  const std::string text = unwrap_text(start, true);
  for (const FormatDriver* driver : drivers) {
    if (driver->detect({start, text})) return driver->format;
  }
  return looks_like_embedded_ber(start) ? std::optional(Format::ber) : std::nullopt;
}

Error unknown_format(Bytes start) {
  if (start.empty()) return error_of(ErrorCode::empty_input, "the input is empty", "", 0);
  for (const auto& [mark, name, advice, offset] : unread_formats) {
    if (offset <= start.size() && start.chars().substr(offset).starts_with(mark))
      return not_read(name, advice);
  }
  constexpr std::size_t enough = 4096;
  const std::string text = unwrap_text(start.first(std::min(start.size(), enough)), true);
  if (text.find("-----BEGIN ") != std::string::npos)
    return not_read("Base64 in PEM armour", "give the lines between BEGIN and END to base64 -d");
  if (is_base64(text)) return not_read("probably Base64", "decode it first, with base64 -d");
  return error_of(
      ErrorCode::unknown_format,
      "unknown format: this is not BER, JSON, XML, SGML or a font file that fontwire reads", "", 0);
}

}  // namespace fontwire::detail

std::optional<fontwire::Format> fontwire::detect_format(Bytes start) {
  using namespace detail;
  return is_gzip(start) ? detect_unpacked(peek_gzip(start, sample_size)) : detect_unpacked(start);
}
