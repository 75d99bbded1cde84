#include "formats/afm_beside.hpp"

namespace fontwire::detail {

std::optional<FontResource> afm_beside(const std::filesystem::path& file, Bytes contents,
                                       const Limits& limits, Remarks& remarks) {
  if (file.empty() || !is_type1(contents)) return std::nullopt;
  std::filesystem::path afm = file;
  if (is_named_gzip(afm)) afm.replace_extension();
  for (const char* extension : {".afm", ".AFM", ".afm.gz"}) {
    std::error_code absent;
    const std::filesystem::path name = std::filesystem::path(afm).replace_extension(extension);
    if (!std::filesystem::is_regular_file(name, absent)) continue;
    Result<FontResource> font = load_font(name, {.format = Format::afm, .limits = limits});
    if (font) return *std::move(font);
    if (font.error().kind == ErrorKind::out_of_memory) raise(font.error());
    remarks.add(
        "afm", {.message = "the AFM file beside the font is not used: " + to_string(font.error())});
    break;
  }
  return std::nullopt;
}

}  // namespace fontwire::detail
