#include "formats/unread_formats.hpp"

#include <string_view>

namespace fontwire::detail {
namespace {

using namespace std::string_view_literals;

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

}  // namespace

Error unknown_format(Bytes start) {
  if (start.empty()) return {ErrorKind::truncated, "the input is empty", "", 0};
  for (const auto& [mark, name, advice, offset] : unread_formats) {
    if (offset > start.size() || !start.chars().substr(offset).starts_with(mark)) continue;
    return {ErrorKind::unsupported,
            std::string("this is ")
                .append(name)
                .append(", which fontwire does not read; ")
                .append(advice),
            "", 0};
  }
  return {ErrorKind::malformed, "not BER, nor any font or text format that fontwire reads", "", 0};
}

}  // namespace fontwire::detail
