// merge(): joins the parts of a font, and finds out whether they leave a gap.
#include <algorithm>

#include "base/raise.hpp"
#include "fontwire/subset.hpp"
#include "model/edit/prefix_table.hpp"
#include "model/transport/cut.hpp"
#include "model/transport/digest.hpp"
#include "model/transport/mode_merger.hpp"

namespace fontwire {
namespace {

using namespace detail;

using Indexes = Vector<std::shared_ptr<const FontIndex>>;
using Marks = Vector<std::optional<PartMark>>;

/// Adds every part's prefixes to the first part's table, then gives that table to all the parts.
void share_prefixes(Vector<FontResource>& parts) {
  PrefixTable table(parts[0]);
  for (std::size_t i = 1; i < parts.size(); ++i) table.adopt_names(parts[i]);
  for (std::size_t i = 1; i < parts.size() && parts[0].prefixes().present(); ++i)
    parts[i].set_prefixes(parts[0].prefixes());
}

FontResource join(const FontResource& first, const Indexes& parts, Agreement& agreement) {
  FontResource merged = first;
  NameIds ids;
  const ValueKeys keys(node_of(first), ids);
  Vector<ModeOfPart> modes;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    for (const ModeIndex& mode : parts[part]->modes) modes.push_back({part, &mode});
  }
  const Grouping namesakes(
      modes.size(), [&](Slot i) { return keys.name(node_of(modes[i].mode->fields.name())); });
  for (Slot group = 0; group < namesakes.size(); ++group) {
    Vector<ModeOfPart> same;
    for (const Slot i : namesakes.members[group]) same.push_back(modes[i]);
    if (group == merged.modes().size()) merged.edit_modes().push_back(same[0].mode->fields);
    merge_modes(same, keys, agreement, merged, merged.edit_modes()[group]);
  }
  // A part that lacks the font's nominal mode names another. So take the nominal mode from the part
  // with the most modes, and on a tie from one whose text runs from left to right.
  const auto reliability = [](const std::shared_ptr<const FontIndex>& part) {
    return std::pair(part->modes.size(), -Fraction(part->modes[part->nominal].fields.direction()));
  };
  const FontIndex& most_reliable = **std::ranges::max_element(parts, std::less(), reliability);
  if (const auto nominal = most_reliable.description.nominal_mode())
    merged.edit_description().set_nominal_mode(*nominal);
  return merged;
}

/// The digests of the complete parts' modes that are large enough to be all of a merged mode. Each
/// maps to true if a part without a mark has it.
Map<std::uint64_t, bool> complete_modes(const FontIndex& merged, const Indexes& parts,
                                        const Marks& stated) {
  Set<std::pair<std::string_view, std::size_t>> sizes;
  for (const ModeIndex& mode : merged.modes) sizes.emplace(mode.name, mode.glyph_count());
  Map<std::uint64_t, bool> found;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (stated[i].value_or(PartMark()).incomplete) continue;
    for (const ModeIndex& mode : parts[i]->modes) {
      if (sizes.contains({mode.name, mode.glyph_count()}))
        found[digest_of(mode, mode.slots())] |= !stated[i];
    }
  }
  return found;
}

// A mode has no gap if it is what a later part expects, or if one complete part has all of it.
std::optional<PartMark> mark_of_merge(const FontResource& merged, const Indexes& parts,
                                      const Marks& stated) {
  if (std::ranges::none_of(stated, [](const auto& mark) { return mark.has_value(); }))
    return std::nullopt;
  const std::shared_ptr<const FontIndex> index = index_tree(merged);
  PartMark mark;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const PartMark part = stated[i].value_or(PartMark());
    mark.widths_only = mark.widths_only || part.widths_only;
    mark.digests.insert(part.digests.begin(), part.digests.end());
    // What a part calls absent may be in a mode that it does not have.
    if (parts[i]->modes.size() == index->modes.size()) mark.absent.add(part.absent);
  }
  const Map<std::uint64_t, bool> complete = complete_modes(*index, parts, stated);
  bool may_be_whole_font = !mark.widths_only;
  for (const ModeIndex& mode : index->modes) {
    const std::uint64_t digest = digest_of(mode, mode.slots());
    const auto found = complete.find(digest);
    if (found != complete.end()) mark.digests.insert(digest);
    may_be_whole_font = may_be_whole_font && found != complete.end() && found->second;
    mark.incomplete = mark.incomplete || !mark.digests.contains(digest);
  }
  if (!mark.incomplete) mark.digests.clear();
  return may_be_whole_font ? std::nullopt : std::optional(mark);
}

void tell_of_losses(const PartMark& mark, const Marks& stated,
                    const std::function<void(const Note&)>& on_note) {
  if (mark.incomplete) on_note({.message = lacks_a_part, .code = ErrorCode::missing_part});
  const auto has_more = [](const std::optional<PartMark>& part) {
    return !part || !part->widths_only;
  };
  if (mark.widths_only && std::ranges::any_of(stated, has_more))
    on_note({.message = "some parts have only widths, so the result has only widths",
             .code = ErrorCode::would_lose});
}

}  // namespace

Result<void> detail::check_mergeable(
    const std::vector<std::reference_wrapper<const FontResource>>& parts,
    const MergeOptions& options) {
  return guarded(
      [&] { Agreement(copy_parts(parts, options), options).compare(0, parts.size() - 1); });
}

Result<FontResource> merge(const std::vector<std::reference_wrapper<const FontResource>>& parts,
                           const MergeOptions& options) {
  return guarded([&] { return merge_parts(parts, options); });
}

FontResource detail::merge_parts(Parts parts, const MergeOptions& options) {
  Vector<FontResource> copies = copy_parts(parts, options);
  Agreement agreement(copies, options);
  share_prefixes(copies);
  Indexes indexes;
  Marks stated;
  for (const FontResource& copy : copies) indexes.push_back(index_tree(copy));
  for (const FontResource& part : parts)
    stated.push_back(PartMark::of(node_of(part), NameTable(part)));
  FontResource merged = join(copies[0], indexes, agreement);
  const std::optional<PartMark> mark = mark_of_merge(merged, indexes, stated);
  LeftOutRules rules;
  for (const FontResource& part : parts)
    rules.add(LeftOutRules::of(node_of(part), NameTable(part)));
  finish_part(merged, mark, rules);
  agreement.settle(merged);
  drop_unused_prefixes(place_of(merged));
  if (mark && options.on_note) tell_of_losses(*mark, stated, options.on_note);
  return {merged};  // A copy leaves behind the values that the edits replaced.
}

}  // namespace fontwire
