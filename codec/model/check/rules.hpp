// The rules of check(). docs/conformance.md lists them.
#pragma once

#include "fontwire/check.hpp"

namespace fontwire::detail {

struct Rule {
  const char* id;
  Severity severity;
  const char* clause;
};

namespace rules {

inline constexpr Rule description_subset = {"minimum-subset", Severity::error, "9541-2 5.1"};
inline constexpr Rule modal_subset = {"minimum-subset", Severity::error, "9541-2 5.2"};
inline constexpr Rule glyph_subset = {"minimum-subset", Severity::error, "9541-2 5.3"};
inline constexpr Rule repeated_name = {"repeated-name", Severity::error, "9541-1 8.7, 8.8"};
inline constexpr Rule repeated_prefix = {"repeated-prefix", Severity::error, "9541-2 6.1"};
inline constexpr Rule unknown_prefix = {"unknown-prefix", Severity::error, "9541-2 6.1"};
inline constexpr Rule bad_name = {"bad-name", Severity::error, "9541-1 5.4"};
inline constexpr Rule empty_list = {"empty-list", Severity::error, "9541-2 6.1"};
inline constexpr Rule zero_units = {"zero-relunits", Severity::error, "9541-1 8.6.7"};
inline constexpr Rule angle_range = {"angle-range", Severity::error, "9541-1 5.3.14"};
inline constexpr Rule class_matrix = {"class-matrix", Severity::error, "9541-1 8.7.1.10"};
inline constexpr Rule class_range = {"class-range", Severity::error, "9541-1 8.8.1.6"};
inline constexpr Rule sector_count = {"sector-count", Severity::error, "9541-1 8.8.1.5"};
inline constexpr Rule sector_order = {"sector-order", Severity::error, "9541-1 8.7.1.9"};
inline constexpr Rule size_order = {"size-order", Severity::error, "9541-1 8.6.17, 8.7.1"};
inline constexpr Rule reserved_code = {"reserved-code", Severity::error, "9541-1 5.3.11"};
inline constexpr Rule negative_value = {"negative-value", Severity::error,
                                        "9541-1 8.6.17 to 8.6.22, 8.7.1"};
inline constexpr Rule glyph_count = {"glyph-count", Severity::warning, "9541-1 8.6.16.1"};
inline constexpr Rule max_extents = {"max-extents", Severity::warning, "9541-1 8.7.1.8"};
inline constexpr Rule spacing_class = {"escapement-class", Severity::warning, "9541-1 8.7.1.3"};
inline constexpr Rule absent_glyph = {"absent-glyph", Severity::warning, "9541-1 8.8.1.4, 8.8.1.5"};
inline constexpr Rule absent_mode = {"absent-mode", Severity::warning, "9541-1 8.6.23"};
inline constexpr Rule expected_field = {"expected-field", Severity::warning, "9541-2 6.1"};
inline constexpr Rule repeated_ligature = {"repeated-ligature", Severity::warning,
                                           "9541-1 8.8.1.4"};
inline constexpr Rule repertoire = {"repertoire", Severity::warning, "X.680 41"};
inline constexpr Rule unreadable_string = {"unreadable-string", Severity::warning, "X.690 8.23"};
inline constexpr Rule shape_reference = {"shape-reference", Severity::warning, "X.690 8.18"};
inline constexpr Rule no_owner = {"no-owner", Severity::warning, "9541-2 B.1"};
inline constexpr Rule reserved_name = {"reserved-name", Severity::warning, "9541-1 5.4.1"};
inline constexpr Rule reserved_group = {"reserved-group", Severity::warning, "9541-1 8.6.15"};
inline constexpr Rule outside_complement = {"outside-complement", Severity::warning,
                                            "9541-1 8.6.16"};
inline constexpr Rule mode_direction = {"mode-direction", Severity::warning, "9541-1 8.7.1.1"};
inline constexpr Rule negative_average = {"negative-average", Severity::warning,
                                          "9541-1 8.7.1.4 to 8.7.1.6"};
inline constexpr Rule missing_part = {"missing-part", Severity::warning, "9541-1 8.8.1.4, 8.8.1.5"};
inline constexpr Rule limit_order = {"limit-order", Severity::warning, "9541-1 8.7.1.19, 8.7.1.20"};
inline constexpr Rule reversed = {"reversed-bounds", Severity::warning, "9541-1 8.7.1, 8.8.1"};
inline constexpr Rule average_range = {"average-range", Severity::warning,
                                       "9541-1 8.7.1.4 to 8.7.1.6"};
inline constexpr Rule unmeasured_glyph = {"unmeasured-glyph", Severity::warning, "9541-1 8.6.16"};
inline constexpr Rule added_layout = {"added-layout", Severity::warning, "9541-1 8.9, 8.10"};
inline constexpr Rule added_range = {"added-range", Severity::error, "9541-1 8.9, 8.10"};
inline constexpr Rule added_glyph = {"absent-glyph", Severity::warning, "9541-1 8.9.2, 8.9.5"};

}  // namespace rules
}  // namespace fontwire::detail
