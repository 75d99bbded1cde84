// Ranks a font file as a substitute, with no more of it read than the reference asks about.
#include <algorithm>

#include "base/raise.hpp"
#include "fontwire/names.hpp"
#include "formats/common/driver.hpp"
#include "formats/common/inflater.hpp"
#include "model/match/widths.hpp"
#include "model/names/own_names.hpp"
#include "tree/schema.hpp"

namespace fontwire {

using namespace detail;

namespace {

bool states_only(Node record, std::initializer_list<std::string_view> labels) {
  const std::span<const Member> members = type_of(record.type).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (child(record, i) && std::ranges::count(labels, members[i].label) == 0) return false;
  }
  return true;
}

// Whether FormatDriver::read_widths gives all that is stated. `widths` of its glyphs have one.
bool asks_only_for_widths(const FontReference& reference, std::size_t widths) {
  const Node description = child(node_of(reference), field::fontdescription);
  if (description && (child(description, field::glyphcomp) || child(description, field::lcheight)))
    return false;
  const NameTable names(reference);
  std::size_t glyphs = 0;
  for (const ReferenceMode mode : reference.modes()) {
    const Node fields = child(node_of(mode), 1);
    if (!names.is(mode.name(), standard_name("LEFT-TO-RIGHT")) ||
        (fields && !states_only(fields, {field::glyphmetrics})))
      return false;
    for (const Glyph glyph : mode.glyphs()) {
      if (!states_only(child(node_of(glyph), 1), {field::px, field::py, field::ex, field::ey}))
        return false;
      ++glyphs;
    }
  }
  return glyphs == widths;
}

}  // namespace

Result<std::optional<Substitute>> match_document(const FontReference& reference, Bytes input,
                                                 const ReadOptions& options) {
  return guarded([&]() -> std::optional<Substitute> {
    ReadOptions reading = options;
    reading.on_note = nullptr;
    if (!reading.format) reading.format = detect_format(input);
    const std::vector<char32_t> characters = characters_with_widths(reference);
    const bool plain = !is_gzip(input) && options.settings.empty() && !options.heights;
    for (const FormatDriver* driver : {&opentype_driver, &afm_driver}) {
      if (!plain || reading.format != driver->format ||
          !asks_only_for_widths(reference, characters.size()))
        continue;
      Remarks unheard(reading);
      return as_substitute(reference, driver->read_widths(input, characters, reading, unheard));
    }
    if (plain && reading.format == Format::ber && input.chars().starts_with('\x30')) {
      const Feed feed = [&](PushDecoder& decoder) { return decoder.decode(input); };
      return as_substitute(reference, feed, {.limits = options.limits}).value();
    }
    const Document document = read_document(input, reading).value();
    const auto* font = std::get_if<FontResource>(&document);
    return font == nullptr ? std::nullopt : std::optional(as_substitute(reference, *font));
  });
}

}  // namespace fontwire
