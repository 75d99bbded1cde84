// UTCTime in its canonical form.
#include <algorithm>
#include <chrono>

#include "base/ascii.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {
namespace {

// Two digits, or -1.
int pair_at(std::string_view text, std::size_t at) {
  if (at + 2 > text.size() || !is_digit(text[at]) || !is_digit(text[at + 1])) return -1;
  return (text[at] - '0') * 10 + text[at + 1] - '0';
}

// hhmm as minutes, or -1.
int minutes_at(std::string_view text, std::size_t at) {
  const int hours = pair_at(text, at);
  const int minutes = pair_at(text, at + 2);
  return hours < 0 || hours > 23 || minutes < 0 || minutes > 59 ? -1 : hours * 60 + minutes;
}

std::optional<int> zone_minutes(std::string_view zone) {
  if (zone == "Z") return 0;
  if (zone.size() != 5 || (zone[0] != '+' && zone[0] != '-')) return std::nullopt;
  const int minutes = minutes_at(zone, 1);
  if (minutes < 0) return std::nullopt;
  return zone[0] == '+' ? minutes : -minutes;
}

}  // namespace

std::optional<std::array<std::uint8_t, 13>> canonical_time(Bytes contents) {
  namespace chrono = std::chrono;
  const std::string_view text = contents.chars();
  const int year = pair_at(text, 0);
  const int month = pair_at(text, 2);
  const int day = pair_at(text, 4);
  const int minutes = minutes_at(text, 6);
  const int seconds = pair_at(text, 10);
  if (year < 0 || month < 0 || day < 0 || minutes < 0 || seconds > 59) return std::nullopt;
  const std::optional<int> zone = zone_minutes(text.substr(seconds < 0 ? 10 : 12));
  // The century matters only for leap years, and 2000 to 2099 has one in every four.
  const chrono::year_month_day date = chrono::year(2000 + year) / month / day;
  if (!zone || !date.ok()) return std::nullopt;

  const auto moment = chrono::sys_days(date) + chrono::minutes(minutes - *zone);
  const auto midnight = chrono::floor<chrono::days>(moment);
  const chrono::year_month_day utc(midnight);
  const auto of_day = static_cast<unsigned>((moment - midnight).count());
  std::array<std::uint8_t, 13> result{};
  std::size_t at = 0;
  for (const unsigned pair :
       {static_cast<unsigned>(static_cast<int>(utc.year()) % 100),
        static_cast<unsigned>(utc.month()), static_cast<unsigned>(utc.day()), of_day / 60,
        of_day % 60, static_cast<unsigned>(std::max(seconds, 0))}) {
    result[at++] = static_cast<std::uint8_t>('0' + pair / 10);
    result[at++] = static_cast<std::uint8_t>('0' + pair % 10);
  }
  result[at] = 'Z';
  return result;
}

bool leaves_century(Bytes contents) {
  const auto utc = canonical_time(contents);
  if (!utc) return false;
  const std::pair years =
      std::minmax({pair_at(contents.chars(), 0), pair_at(Bytes(*utc).chars(), 0)});
  return years == std::pair(last_utc_year % 100, first_utc_year % 100);
}

}  // namespace fontwire::detail
