#include "formats/common/font/data_version.hpp"

#include <charconv>
#include <optional>

namespace fontwire::detail {
namespace {

std::optional<std::uint32_t> take_number(std::string_view& text, std::uint32_t largest) {
  std::uint32_t number = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (problem != std::errc() || number > largest) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return number;
}

}  // namespace

void set_data_version(DescriptionEditor description, std::string_view text, VersionSyntax syntax) {
  const auto major = take_number(text, syntax.largest);
  if (!major) return;
  description.edit_data_version().set_major_number(*major);
  if (text.find_first_of(syntax.separators) != 0) return;
  text.remove_prefix(1);
  if (const auto minor = take_number(text, syntax.largest)) {
    description.edit_data_version().set_minor_number(*minor);
  }
}

}  // namespace fontwire::detail
