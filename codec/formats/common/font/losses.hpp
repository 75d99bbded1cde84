// What a resource has and the format that it is written in cannot hold.
#pragma once

#include <span>

#include "fontwire/names.hpp"
#include "formats/common/remarks.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Each loss raises, unless the writing is lossy.
class Losses {
 public:
  Losses(std::string_view format, const FontResource& font, Remarks& remarks)
      : names(font), format_(format), remarks_(&remarks) {}

  void lose(const std::string& path, const std::string& what);
  /// Each member of `record` that is present and whose label is not among `held` is a loss.
  void lose_others(Node record, const std::string& path,
                   std::initializer_list<std::string_view> held);
  /// So is each property that is not one of ours with a name among `held`.
  void lose_properties(List<Property> properties, const std::string& path,
                       std::span<const std::string_view> held);
  /// So is each of these fields that would not come back, having another value in `imported`.
  /// The names in those fields of `imported` must use no prefix.
  void lose_differences(Description description, Description imported,
                        std::initializer_list<std::string_view> labels);

  [[nodiscard]] Remarks& remarks() const { return *remarks_; }

  const NameTable names;

 private:
  std::string_view format_;
  Remarks* remarks_;
};

}  // namespace fontwire::detail
