// Choosing a font for a reference.
#include "fontwire/match.hpp"

#include "c/handles.hpp"

using namespace fontwire;
using namespace fontwire::c;

struct fontwire_match : Handle {
  explicit fontwire_match(const Substitute& found)
      : distance(found.distance),
        preference(found.preference),
        line_ratio(found.line_ratio.value_or(0)) {
    differences.reserve(found.differences.size());
    for (const Difference& one : found.differences)
      differences.push_back(
          {strings.keep(one.path), strings.keep(one.wanted), strings.keep(one.found)});
  }

  const decltype(Match::distance) distance;
  const detail::Preference preference;
  const double line_ratio;
  KeptStrings strings;
  Vector<fontwire_difference> differences;
};

fontwire_status fontwire_match_new(const fontwire_value* reference, const fontwire_value* font,
                                   fontwire_match** match, fontwire_error* error) {
  return run_for(match, memory_of(reference), error, [&] {
    return std::make_unique<fontwire_match>(
        as_substitute(tree_of<FontReference>(reference), tree_of<FontResource>(font)));
  });
}

fontwire_status fontwire_match_decode(const fontwire_value* reference, const void* bytes,
                                      size_t size, const fontwire_setup* setup,
                                      fontwire_match** match, fontwire_error* error) {
  return run_for(match, memory_of(setup, reference), error, [&] {
    return std::make_unique<fontwire_match>(as_substitute(tree_of<FontReference>(reference),
                                                          input_of(bytes, size),
                                                          decode_options(setup))
                                                .value());
  });
}

int fontwire_match_compare(const fontwire_match* a, const fontwire_match* b) {
  if (a == nullptr || b == nullptr) return (a == nullptr ? 1 : 0) - (b == nullptr ? 1 : 0);
  if (detail::ranks_before(a->distance, a->preference, b->distance, b->preference)) return -1;
  return detail::ranks_before(b->distance, b->preference, a->distance, a->preference) ? 1 : 0;
}

const fontwire_difference* fontwire_match_difference(const fontwire_match* match, size_t index) {
  return match != nullptr && index < match->differences.size() ? &match->differences[index]
                                                               : nullptr;
}

double fontwire_match_line_ratio(const fontwire_match* match) {
  return match == nullptr ? 0 : match->line_ratio;
}

void fontwire_match_free(fontwire_match* match) { delete match; }

fontwire_status fontwire_reference_with_alike_families(const fontwire_value* reference,
                                                       const char* const* families, size_t count,
                                                       fontwire_value** copy,
                                                       fontwire_error* error) {
  return run_for(copy, memory_of(reference), error, [&] {
    FontReference result = tree_of<FontReference>(reference);
    require(families != nullptr || count == 0, "the list of families is null");
    std::vector<std::string> names;
    for (const char* family : std::span(families, count)) {
      require(family != nullptr, "the name of a family is null");
      names.emplace_back(family);
    }
    add_alike_families(result, names).value();
    return value_handle(std::move(result));
  });
}

fontwire_status fontwire_reference_to(const fontwire_value* font, fontwire_value** reference,
                                      fontwire_error* error) {
  return run_for(reference, memory_of(font), error,
                 [&] { return value_handle(reference_to(tree_of<FontResource>(font)).value()); });
}

fontwire_status fontwire_reference_with_widths(const fontwire_metrics* font,
                                               fontwire_value** reference, fontwire_error* error) {
  return run_for(reference, memory_of(font), error, [&] {
    return value_handle(reference_with_widths(given(font, "the metrics").font).value());
  });
}
