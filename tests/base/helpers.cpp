#include <boost/test/unit_test.hpp>
#include <map>

#include "base/ascii.hpp"
#include "base/flat_table.hpp"
#include "base/hex.hpp"
#include "base/scoped_memory.hpp"
#include "base/utf8.hpp"
#include "support/choices.hpp"

BOOST_AUTO_TEST_SUITE(base_helpers)

using namespace fontwire::detail;

BOOST_AUTO_TEST_CASE(only_ascii_letters_change_case) {
  BOOST_TEST(lower_case("@AZ[`az{\xC4") == "@az[`az{\xC4");
  BOOST_TEST(upper_case("@AZ[`az{\xE4") == "@AZ[`AZ{\xE4");
}

// Clang does this for `delete` of a null pointer, when it optimises for size.
BOOST_AUTO_TEST_CASE(scoped_memory_may_be_given_back_a_null_pointer) {
  BOOST_CHECK_NO_THROW(InScopedMemory::operator delete(nullptr, 8));
}

BOOST_AUTO_TEST_CASE(a_whole_number_is_a_sign_and_digits) {
  BOOST_TEST(parse_whole("+12").value.value() == 12);
  BOOST_TEST(parse_whole("-9223372036854775808").value.value() == INT64_MIN);
  BOOST_TEST(parse_whole("fF", 16).value.value() == 255);
  const WholeNumber large = parse_whole("9223372036854775808");
  BOOST_TEST((large.well_formed && !large.value));
  for (const char* bad : {"", "+", "+-1", "1 ", " 1", "1.0", "0x1"}) {
    BOOST_TEST((!parse_whole(bad).well_formed && !parse_whole(bad).value), bad);
  }
}

BOOST_AUTO_TEST_CASE(utf8_ends_at_the_first_bad_sequence) {
  BOOST_TEST(utf8_length("a\u00E9\u4E2D\U0001F600") == 10U);
  // Overlong, a surrogate, beyond U+10FFFF, cut short, and a stray continuation.
  for (const char* bad : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE4\xB8", "\x80"}) {
    BOOST_TEST(utf8_length(std::string("\u00E9a") + bad) == 3U);
  }
}

BOOST_AUTO_TEST_CASE(hexadecimal_is_pairs_of_digits) {
  BOOST_TEST(to_hex(from_hex("00fF1a").value()) == "00FF1A");
  BOOST_TEST(to_hex(0x1F600, 4) + to_hex(0x41, 4) == "1F6000041");
  BOOST_TEST((!from_hex("ABC") && !from_hex("-1") && !from_hex("0G")));
}

struct Cell {
  std::uint64_t number = 0;
  int round = 0;

  [[nodiscard]] bool used() const { return round != 0; }
  [[nodiscard]] std::uint64_t key() const { return number % 500; }  // so that keys collide
};

BOOST_AUTO_TEST_CASE(a_flat_table_holds_what_a_map_does) {
  support::Choices choices(1);
  FlatTable<Cell> table;
  std::map<std::uint64_t, int> expected;
  for (int round = 1; round <= 3000; ++round) {
    const Cell fresh{choices.below(2000), round};
    const auto same = [&](const Cell& cell) { return cell.number == fresh.number; };
    BOOST_REQUIRE((table.find(fresh.key(), same) != nullptr) == expected.contains(fresh.number));
    const auto [cell, added] = table.insert(fresh, same);
    const auto [entry, new_to_map] = expected.emplace(fresh.number, round);
    BOOST_REQUIRE(added == new_to_map && cell.round == entry->second);
  }
}

BOOST_AUTO_TEST_SUITE_END()
