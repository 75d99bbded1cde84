#include "formats/opentype/driver.hpp"

#include <algorithm>
#include <array>

namespace fontwire::detail {
namespace {

bool detect_opentype(const Sample& sample) {
  using namespace std::string_view_literals;
  constexpr std::array marks = {"\0\1\0\0"sv,
                                "OTTO"sv,
                                "true\0"sv,
                                "ttcf"sv,
                                "wOFF"sv,
                                "wOF2"sv,
                                "\x80\1"sv,
                                "%!PS-AdobeFont"sv,
                                "%!FontType1"sv,
                                "%!PS-Adobe-3.0 Resource-Font"sv,
                                "%!PS-Adobe-3.0 Resource-CIDFont"sv};
  return std::ranges::any_of(marks,
                             [&](auto mark) { return sample.bytes.chars().starts_with(mark); });
}

Document read_opentype(Bytes input, const ReadOptions& options, Remarks& remarks) {
  return opentype::read(input, nullptr, options, remarks);
}

}  // namespace

const FormatDriver opentype_driver = {Format::opentype, "opentype", detect_opentype,
                                      read_opentype,    nullptr,    opentype::read};

}  // namespace fontwire::detail
