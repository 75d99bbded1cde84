// Reads a string by the structure of ECMA-35 (ISO 2022): escape sequences designate four sets, G0
// to G3, and shifts invoke them into the left and the right half of the codes.
#pragma once

#include <array>
#include <string_view>

#include "base/charset.hpp"
#include "values/iso2022/graphic_sets.hpp"
#include "values/text.hpp"

namespace fontwire::detail {

inline constexpr char escape = 0x1B;
inline constexpr char shift_out = 0x0E;
inline constexpr char shift_in = 0x0F;
inline constexpr std::string_view to_utf8 = "\x1B%G";
inline constexpr std::string_view back_to_iso_2022 = "\x1B%@";

class Iso2022Reader {
 public:
  /// `text` must outlive the reader.
  explicit Iso2022Reader(TextView text);

  /// Appends characters up to the end, or up to a code or escape sequence that it cannot read. It
  /// returns that, or nothing at the end, and the next call goes on after it.
  std::string_view read(String& utf8);
  /// iconv's name for a set that read() has met and this system cannot convert, or null.
  [[nodiscard]] const char* missing_converter() const { return missing_converter_; }

 private:
  enum class System : std::uint8_t { iso_2022, utf8, utf8_for_good, unknown, unknown_for_good };

  /// One of G0 to G3.
  struct Element {
    bool designated = false;
    SetSize size = SetSize::of_94;
    const GraphicSet* set = nullptr;  // if it is known
  };

  // Each takes at least one byte, and tells whether it could read what it took.
  bool read_one(String& utf8);
  bool read_other_system(String& utf8);
  bool read_escape(String& utf8);
  bool read_control(std::uint8_t byte, String& utf8);
  bool read_single_shift(std::size_t element, String& utf8);
  bool read_code(const Element& element, String& utf8);

  bool shift(char final_byte);
  bool designate(std::string_view sequence);
  bool change_system(std::string_view name);
  bool convert(const GraphicSet& set, std::string code, String& utf8);
  /// For a set that needs no iconv. An accent also takes the letter that follows it.
  std::optional<char32_t> look_up(const GraphicSet& set, std::uint8_t code);
  [[nodiscard]] bool starts_code(const Element& element) const;

  std::string_view rest_;
  StringType type_;
  System system_ = System::iso_2022;
  std::array<Element, 4> elements_;
  std::size_t left_ = 0;
  std::size_t right_ = 1;
  bool g1_takes_right_ = false;  // when it is designated, without a shift
  bool t61_controls_ = false;
  const char* missing_converter_ = nullptr;
  Map<std::string_view, Charset> charsets_;
};

}  // namespace fontwire::detail
