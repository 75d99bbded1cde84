// Subsets, merging, and the smallest form.
#include "fontwire/subset.hpp"

#include "c/handles.hpp"
#include "model/transport/parts.hpp"

using namespace fontwire;
using namespace fontwire::c;

fontwire_status fontwire_subset(const fontwire_metrics* font,
                                const fontwire_subset_options* options, fontwire_value** subset,
                                fontwire_error* error) {
  return run_for(subset, memory_of(font), error, [&] {
    const Metrics& whole = given(font, "the font").font;
    const fontwire_subset_options known = read_sized(options);
    SubsetOptions wanted{.modes = names_of(known.modes),
                         .skip_missing = known.skip_missing != 0,
                         .lossy = known.lossy != 0,
                         .on_note = note_handler(known.on_note, known.context),
                         .widths_only = known.widths_only != 0};
    if (known.after != nullptr) {
      require(known.after->memory == font->memory, "`after` must use the same memory as the font");
      wanted.after = known.after->font;
    }
    return value_handle(detail::cut_subset(whole, input_of(known.text, known.text_size).chars(),
                                           views_of(known.glyphs), wanted));
  });
}

fontwire_status fontwire_merge(const fontwire_value* const* parts, size_t count,
                               fontwire_value** font, fontwire_error* error) {
  const bool has_parts = parts != nullptr && count != 0;
  return run_for(font, has_parts ? memory_of(parts[0]) : nullptr, error, [&] {
    require(has_parts, "there are no parts to merge");
    Vector<std::reference_wrapper<const FontResource>> trees;
    for (const fontwire_value* part : std::span(parts, count)) {
      trees.emplace_back(tree_of<FontResource>(part));
    }
    return value_handle(detail::merge_parts(trees, {}));
  });
}

fontwire_status fontwire_compact(const fontwire_value* font, fontwire_value** compact,
                                 fontwire_error* error) {
  return run_for(compact, memory_of(font), error, [&] {
    return value_handle(fontwire::compact(tree_of<FontResource>(font)).value());
  });
}
