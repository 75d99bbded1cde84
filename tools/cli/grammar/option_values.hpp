// The values of options. Each parser throws BadValue.
#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "fontwire/formats.hpp"

namespace cli {

struct BadValue {
  std::string wanted;  ///< As in "a size such as 48x48".
};

std::uint64_t parse_number(const std::string& word, std::uint64_t least, std::uint64_t most);
/// A number, perhaps followed by K, M or G.
std::size_t parse_amount(const std::string& word);
fontwire::Tag parse_tag(const std::string& word);
fontwire::CellSize parse_cell(const std::string& word);
std::pair<std::string, std::string> parse_setting(const std::string& word);

}  // namespace cli
