// Between UTCTime and the dateTime and time of XML Schema.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "fontwire/values.hpp"

namespace fontwire::detail {

struct SchemaTime {
  /// Empty for a time of day alone.
  std::optional<int> year;
  /// YYMMDDhhmmss and the zone, where there is a year.
  std::string utc_time;
  bool has_zone = false;
  bool has_fraction = false;  // of a second, and not zero
};

/// "1991-09-15T12:00:00Z" or "12:00:00", with or without a fraction and a zone.
std::optional<SchemaTime> parse_schema_time(std::string_view text);

/// Whether a `time` element may hold this: either of the above, or a UTCTime.
bool is_time_text(std::string_view text);

/// A valid UTCTime as a dateTime: in UTC, unless that would leave its century.
std::string to_date_time(Bytes utc_time);

}  // namespace fontwire::detail
