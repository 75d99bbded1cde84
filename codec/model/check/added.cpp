// The rules about the properties that the second edition added (ISO/IEC 9541-1, 8.9 and 8.10).
#include <algorithm>

#include "base/utf8.hpp"
#include "model/check/checker.hpp"
#include "model/names/characters.hpp"
#include "model/show/added_lookup.hpp"

namespace fontwire::detail {
namespace {

std::string layout_in_words(const AddedElement& added) {
  const auto name_of = [](TypeId type) { return std::string(type_of(type).name); };
  if (added.form == AddedElement::Form::group) return "an ordered list of at least one property";
  if (added.form == AddedElement::Form::measure)
    return "an ordered list of ABS or RELATIVE and a " + name_of(TypeId::rel_rational);
  if (added.form != AddedElement::Form::rows) return "a " + name_of(added.type);
  std::string words = "an ordered list that repeats";
  for (const AddedCell& cell : added.cells)
    words += (&cell == added.cells.data() ? " " : ", ") + name_of(cell.type);
  return words;
}

HashSet<char32_t> characters_in(Node font, const NameTable& names) {
  HashSet<char32_t> all;
  for (const Mode mode : List<Mode>(child(child(font, field::wrmodes), field::wrmode))) {
    for (const Glyph glyph : mode.glyphs()) {
      const Vector<char32_t> own = characters_of(names, glyph, short_name_of(names, glyph.name()));
      all.insert(own.begin(), own.end());
    }
  }
  return all;
}

}  // namespace

void Checker::check_added(Node holder, TypeId record) {
  const Type& type = type_of(holder.type);
  const Step step(*this, &type.members[type.index_of(field::non_iso_properties)], 0);
  check_added_list(child(holder, field::non_iso_properties), added_elements(record));
}

void Checker::check_added_list(Node list, std::span<const AddedElement> table) {
  for (std::size_t i = 0; i < item_count(list); ++i) {
    const Property property(item(list, i));
    const AddedElement* added = find_added_element(standard_word(keys_.of(property.name())));
    if (added == nullptr) continue;
    const Step in_list(*this, nullptr, i, added);
    const Node choice = child(node_of(property), 1);
    const Node value = chosen_value(choice);
    if (std::ranges::count(table, added->name, &AddedElement::name) == 0) {
      report(rules::added_layout, "", [&] {
        return std::string(added->name) + " does not belong here, so it has no effect";
      });
    } else if (!has_types(value, *added)) {
      report(rules::added_layout, "", [&] {
        return std::string(added->name) + " is not " + layout_in_words(*added) +
               ", so it has no effect";
      });
    } else if (added->form == AddedElement::Form::group) {
      const Step in_value(*this, &type_of(choice.type).members[chosen(choice) - 1], 0);
      check_added_list(value, added->members());
    } else {
      check_added_value(value, *added);
      check_fill_ratios(property);
    }
  }
}

// `value` has the right types.
void Checker::check_added_value(Node value, const AddedElement& added) {
  const auto require = [&](bool holds, Node part, const std::string& range) {
    if (holds) return;
    report(rules::added_range, "", [&] {
      return std::string(added.name) + " has " + describe_(part) + ", which is not " + range;
    });
  };
  const bool is_list = value.type == TypeId::ordered_value_list;
  for (std::size_t i = 0; i < (is_list ? item_count(value) : 1); ++i) {
    const Node part = is_list ? chosen_value(item(value, i)) : value;
    if (i == 0 && !added.keywords.empty()) {
      std::string words = "one of";
      for (const std::string_view word : added.keywords) words.append(" ").append(word);
      require(!keyword_of(part, added).empty(), part, words);
    } else if (part.type == TypeId::cardinal) {
      require(load_integer(part) > 0, part, "above 0");
    } else if (part.type == TypeId::rational) {
      const Fraction ratio(load_rational(part));
      require(ratio >= 0 && ratio <= 1000, part, "from 0 to 1000");
    } else if (added.name == "ILCFONTSIZE") {
      require(load_rational(part).numerator > 0, part, "above 0");
    } else if (part.type == TypeId::rel_rational &&
               added.name.find("OFFSET") == std::string_view::npos) {
      require(load_rational(part).numerator >= 0, part, "0 or more");
    } else if (added.name == "GENKENDOTSHAPE" && resource_ && !(part_ && part_->incomplete)) {
      check_present(GlobalName(part), rules::added_glyph);
    }
  }
}

// A ratio's glyph is given in words, so it can be looked for only if they are one character.
void Checker::check_fill_ratios(Property property) {
  if (!resource_ || part_) return;
  for (const auto& row : fill_ratios_in(property, names_)) {
    std::string_view rest = row.first;
    const auto character = take_utf8(rest);
    if (!character || !rest.empty()) continue;
    if (!characters_) characters_ = characters_in(root_, names_);
    if (characters_->contains(*character)) continue;
    report(rules::added_glyph, "", [&] {
      return "FILLRATIO is of '" + printable(row.first) + "', for which no glyph is known";
    });
  }
}

}  // namespace fontwire::detail
