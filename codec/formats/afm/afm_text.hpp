// Numbers, names and free text as an AFM file can hold them. What it cannot is a loss.
#pragma once

#include "fontwire/names.hpp"
#include "formats/afm/afm_file.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail::afm {

class Speller {
 public:
  Speller(const FontResource& font, Remarks& remarks);

  /// A fraction of the body size, in thousandths.
  std::string length(const Fraction& value, const std::string& path);
  std::string number(const Fraction& value, const std::string& path);
  /// One word.
  std::string name(GlobalName name, const std::string& path);
  /// The rest of a line.
  std::string text(const Text& text, const std::string& path);

  /// Each member of `record` that is present and whose label is not among `held` is a loss.
  void lose_others(Node record, const std::string& path,
                   std::initializer_list<std::string_view> held);
  /// So is each property that is not one of ours with a name among `held`.
  void lose_properties(List<Property> properties, const std::string& path,
                       std::span<const std::string_view> held);
  void lose(const std::string& path, const std::string& what) {
    remarks_.lose(path, "AFM cannot hold " + what);
  }

  const NameTable names;
  const Units units;

 private:
  Remarks& remarks_;
};

}  // namespace fontwire::detail::afm
