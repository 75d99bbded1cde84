#include "model/check/glyph_survey.hpp"

#include "tree/schema.hpp"

namespace fontwire::detail {
namespace {

ModeSurvey survey_mode(List<Glyph> glyphs, NameKeys& keys, std::uint32_t per_em,
                       const std::shared_ptr<const NameSlots>& previous) {
  constexpr std::size_t prefetch_distance = 16;  // The previous mode's names are no longer cached.
  GlyphSummarizer summarizer({per_em});
  bool as_previous = previous && previous->keys().size() == glyphs.size();
  Vector<NameKey> names;
  names.reserve(glyphs.size());
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    const Glyph glyph = glyphs[i];
    prefetch_glyphs(node_of(glyph).data, 1);
    if (per_em != 0) summarizer.add(glyph);
    const NameKey name = keys.of(glyph.name());
    if (as_previous && i + prefetch_distance < glyphs.size())
      __builtin_prefetch(previous->keys()[i + prefetch_distance].last().data());
    if (as_previous && name == previous->keys()[i]) continue;
    if (std::exchange(as_previous, false)) {
      names.assign(previous->keys().begin(),
                   previous->keys().begin() + static_cast<std::ptrdiff_t>(i));
    }
    names.push_back(name);
  }
  return {as_previous ? previous : new_shared<const NameSlots>(std::move(names)),
          std::move(summarizer).finish()};
}

}  // namespace

Vector<ModeSurvey> survey_modes(Node root, NameKeys& keys, std::uint32_t per_em) {
  Vector<ModeSurvey> surveys;
  if (root.type == TypeId::structured_name) return surveys;
  const Node modes = child(child(root, field::wrmodes), field::wrmode);
  for (std::size_t i = 0; i < item_count(modes); ++i) {
    const List<Glyph> glyphs(
        child(child(child(item(modes, i), 1), field::glyphmetrics), field::gmetric));
    ModeSurvey survey = survey_mode(glyphs, keys, per_em, i == 0 ? nullptr : surveys.back().names);
    surveys.push_back(std::move(survey));
  }
  return surveys;
}

MeasuredGlyphs::MeasuredGlyphs(const Vector<ModeSurvey>& modes) {
  if (modes.empty()) return;
  first_ = modes.front().names.get();
  Vector<NameKey> others;
  for (std::size_t mode = 1; mode < modes.size(); ++mode) {
    if (modes[mode].names == modes[mode - 1].names) continue;
    const Vector<NameKey>& keys = modes[mode].names->keys();
    for (std::size_t i = 0; i < keys.size(); ++i) {
      if (!has(keys[i], i)) others.push_back(keys[i]);
    }
  }
  others_ = NameSlots(std::move(others));
}

std::size_t MeasuredGlyphs::distinct_count() const {
  const auto distinct = [](const NameSlots& names) {
    return names.keys().size() - names.repeats().size();
  };
  return first_ == nullptr ? 0 : distinct(*first_) + distinct(others_);
}

bool MeasuredGlyphs::has(const NameKey& name, std::size_t place) const {
  return first_ != nullptr && ((place < first_->keys().size() && first_->keys()[place] == name) ||
                               first_->find(name) != no_slot || others_.find(name) != no_slot);
}

}  // namespace fontwire::detail
