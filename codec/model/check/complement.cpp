// The rules about the glyph complement (ISO/IEC 9541-1, 8.6.16).
#include "model/check/checker.hpp"

namespace fontwire::detail {
namespace {

NameSlots index_of(List<GlobalName> names, NameKeys& keys) {
  Vector<NameKey> all;
  all.reserve(names.size());
  for (const GlobalName name : names) all.push_back(keys.of(name));
  return NameSlots(std::move(all));
}

}  // namespace

std::size_t Checker::Complement::listed_count() const {
  std::size_t count = 0;
  for (Slot i = 0; i < included.keys().size(); ++i) {
    const NameKey& key = included.keys()[i];
    if (included.find(key) == i && excluded.find(key) == no_slot) ++count;
  }
  return count;
}

void Checker::check_complement(GlyphComplement complement) {
  if (resource_ && !complement.included_glyphs().present() &&
      !complement.included_collections().present()) {
    report(rules::description_subset, "", "lists no glyphs: it needs incglyphs or incglyphcols");
  }
  // A reference lists only the glyphs that its author cares about.
  const bool listed = resource_ && !complement.included_glyphs().empty() &&
                      complement.included_collections().empty();
  const MeasuredGlyphs measured(surveys_);
  if (resource_) {
    complement_ = {index_of(complement.included_glyphs(), keys_),
                   index_of(complement.excluded_glyphs(), keys_), listed};
    const Vector<NameKey>& included = complement_->included.keys();
    const Type& type = type_of(TypeId::glyph_complement);
    const Step list(*this, &type.members[type.index_of(field::incglyphs)], 0);
    for (std::size_t i = 0; i < included.size(); ++i) {
      if (measured.has(included[i], i) || complement_->excluded.find(included[i]) != no_slot)
        continue;
      const Step step(*this, nullptr, i);
      report(rules::unmeasured_glyph, "", [&] {
        return describe_(node_of(complement.included_glyphs()[i])) +
               " is listed, but no mode has its metrics";
      });
    }
  }
  const auto stated = complement.glyph_count();
  if (!stated) return;
  const auto report_mismatch = [&](const char* holder, std::size_t count) {
    report(rules::glyph_count, field::numglyphs, [&] {
      return "says " + std::to_string(*stated) + ", and " + holder + " " + std::to_string(count) +
             " glyphs";
    });
  };
  if (const std::size_t count = measured.distinct_count(); *stated < count)
    return report_mismatch("the modes have", count);
  if (complement_ && listed && complement_->listed_count() != *stated)
    report_mismatch("the complement lists", complement_->listed_count());
}

void Checker::check_within_complement(Node glyphs) {
  if (!complement_ || (!complement_->is_listed && complement_->excluded.keys().empty())) return;
  const Vector<NameKey>& names = mode_.survey->names->keys();
  const Vector<NameKey>& included = complement_->included.keys();
  for (std::size_t i = 0; i < names.size(); ++i) {
    // Both lists are usually in the same order.
    const bool is_included = !complement_->is_listed ||
                             (i < included.size() && included[i] == names[i]) ||
                             complement_->included.find(names[i]) != no_slot;
    const bool is_excluded =
        !complement_->excluded.keys().empty() && complement_->excluded.find(names[i]) != no_slot;
    if (is_included && !is_excluded) continue;
    const Step step(*this, nullptr, i);
    report(rules::outside_complement, field::gname, [&] {
      return describe_(child(item(glyphs, i), 0)) +
             " has metrics, but is not listed in the glyph complement";
    });
  }
}

}  // namespace fontwire::detail
