// Makes the reference that describes a font.
#include "base/raise.hpp"
#include "fontwire/match.hpp"
#include "fontwire/names.hpp"
#include "fontwire/stream.hpp"

namespace fontwire {
namespace {

struct DescriptionReader : EventHandler {
  const FontResource* font = nullptr;

  Flow on_description(const FontResource& described) override {
    font = &described;
    return Flow::skip;
  }
};

}  // namespace

Result<FontReference> reference_to(const FontResource& font) {
  return detail::guarded([&] {
    const NameTable names(font);
    const auto spell_out = [&](GlobalNameEditor target, GlobalName name) {
      const StructuredName resolved = names.resolve(name).value();
      target.set_value(Name(resolved));
    };
    const Description from = font.description();
    FontReference reference;
    spell_out(reference.edit_name(), font.name());
    ReferenceDescriptionEditor to = reference.edit_description();
    spell_out(to.edit_design_source(), from.design_source());
    if (const auto mode = from.nominal_mode()) spell_out(to.edit_nominal_mode(), *mode);
    if (const auto typeface = from.typeface()) to.set_typeface(*typeface);
    if (const auto family = from.family()) to.set_family(*family);
    if (from.design_group().group() != 0) to.set_design_group(from.design_group());
    to.set_posture(from.posture()).set_weight(from.weight()).set_width(from.width());
    to.set_structure(from.structure()).set_design_size(from.design_size());
    return reference;
  });
}

Result<FontReference> reference_from(const Feed& feed, const DecodeOptions& options) {
  return detail::guarded([&] {
    DescriptionReader reader;
    EventDecoder decoder(reader, options);
    feed(decoder).value();
    decoder.finish().value();
    return reference_to(*reader.font).value();
  });
}

}  // namespace fontwire
