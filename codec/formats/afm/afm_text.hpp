// Numbers, names and free text as an AFM file can hold them. What it cannot is a loss.
#pragma once

#include <unordered_map>

#include "formats/afm/afm_file.hpp"
#include "formats/common/font/losses.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail::afm {

class Speller : public Losses {
 public:
  Speller(const FontResource& font, Remarks& remarks);

  /// A fraction of the body size, in thousandths.
  std::string length(const Fraction& value, const std::string& path);
  std::string number(const Fraction& value, const std::string& path);
  /// One word, the same each time. A glyph whose name AFM cannot hold gets its character's.
  std::string name(GlobalName name, const std::string& path);
  /// The rest of a line.
  std::string text(const Text& text, const std::string& path);

  const Units units;

 private:
  [[nodiscard]] bool can_hold(const std::string& name) const;
  void rename_glyphs(const FontResource& font);

  std::unordered_map<std::string, std::string> renamed_;
};

}  // namespace fontwire::detail::afm
