#include "formats/common/font/version_numbers.hpp"

#include <algorithm>
#include <charconv>

namespace fontwire::detail {
namespace {

std::optional<std::uint32_t> take_number(std::string_view& text, std::uint32_t largest) {
  std::uint32_t number = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (problem != std::errc() || number > largest) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return number;
}

VersionNumbers read_numbers(std::string_view text, std::string_view separators,
                            std::uint32_t largest) {
  const auto first = take_number(text, largest);
  if (!first || text.find_first_of(separators) != 0) return {first, std::nullopt};
  text.remove_prefix(1);
  return {first, take_number(text, largest)};
}

}  // namespace

VersionNumbers VersionNumbers::leading(std::string_view text) {
  return read_numbers(text, ".,", UINT32_MAX);
}

VersionNumbers VersionNumbers::within(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
  return read_numbers(text, ".", UINT16_MAX);
}

VersionNumbers VersionNumbers::of(Description description) {
  const auto version = description.data_version();
  return version ? VersionNumbers{version->major_number(), version->minor_number()}
                 : VersionNumbers();
}

void VersionNumbers::store(DescriptionEditor description) const {
  if (major) description.edit_data_version().set_major_number(*major);
  if (minor) description.edit_data_version().set_minor_number(*minor);
}

}  // namespace fontwire::detail
