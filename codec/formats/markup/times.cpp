#include "formats/markup/times.hpp"

#include <algorithm>
#include <chrono>

#include "base/ascii.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {
namespace {

// Takes what fits `pattern`, in which 9 is any digit, and gives the digits alone.
std::optional<std::string> take(std::string_view& text, std::string_view pattern) {
  if (text.size() < pattern.size()) return std::nullopt;
  std::string digits;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '9' ? !is_digit(text[i]) : text[i] != pattern[i]) {
      return std::nullopt;
    }
    if (pattern[i] == '9') digits += text[i];
  }
  text.remove_prefix(pattern.size());
  return digits;
}

std::optional<std::string> zone_of(std::string_view text) {
  if (text.empty() || text == "Z") return "Z";
  const bool east = text[0] == '+';
  const std::optional<std::string> digits = take(text, east ? "+99:99" : "-99:99");
  if (!digits || !text.empty() || *digits > (east ? "1400" : "1200")) return std::nullopt;
  return (east ? '+' : '-') + *digits;
}

}  // namespace

std::optional<SchemaTime> parse_schema_time(std::string_view text) {
  SchemaTime time;
  const std::optional<std::string> date = take(text, "9999-99-99T");
  const std::optional<std::string> clock = take(text, "99:99:99");
  if (!clock) return std::nullopt;
  if (text.starts_with('.')) {
    const std::size_t end = std::min(text.find_first_not_of("0123456789", 1), text.size());
    if (end == 1) return std::nullopt;
    time.has_fraction = text.find_first_not_of('0', 1) < end;
    text.remove_prefix(end);
  }
  time.has_zone = !text.empty();
  const std::optional<std::string> zone = zone_of(text);
  if (!zone) return std::nullopt;
  time.utc_time = date.value_or("20000101").substr(2) + *clock + *zone;
  if (!canonical_time(time.utc_time)) return std::nullopt;
  if (date) {
    time.year = std::stoi(date->substr(0, 4));
    const bool leap_day = date->ends_with("0229");
    if (time.year == 0 || (leap_day && !std::chrono::year(*time.year).is_leap())) return {};
  }
  return time;
}

bool is_time_text(std::string_view text) { return canonical_time(text) || parse_schema_time(text); }

std::string to_date_time(Bytes utc_time) {
  std::string time(Bytes(canonical_time(utc_time).value()).chars());
  std::string zone = "Z";
  if (leaves_century(utc_time)) {
    constexpr std::size_t offset_size = 5;  // +hhmm
    time = utc_time.chars().substr(0, utc_time.size() - offset_size);
    zone = utc_time.chars().substr(time.size());
    zone.insert(3, ":");
    time += "00";  // in case it has no seconds
  }
  std::string text = time[0] < '5' ? "20" : "19";
  std::size_t next = 0;
  for (const char c : std::string_view("99-99-99T99:99:99")) text += c == '9' ? time[next++] : c;
  return text + zone;
}

}  // namespace fontwire::detail
