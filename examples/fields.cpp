// Reading and editing the fields of a resource.
#include <fontwire/fontwire.hpp>
#include <iostream>

int main() {
  fontwire::FontResource font = fontwire::load("tiny.ber").value();

  const fontwire::Description description = font.description();
  std::cout << description.family().value_or("?") << " is " << to_string(description.weight())
            << '\n';
  const fontwire::NameTable names(font);
  for (const fontwire::Glyph glyph : font.modes()[0].glyphs()) {
    std::cout << names.short_name(glyph.name()) << ' ' << glyph.escapement_x().value_or(0) << '\n';
  }

  font.edit_description().set_typeface("Tiny Bold").set_cap_height(674).clear_nominal_mode();
  font.edit_modes()[0].edit_glyphs().erase(1);
  font.edit_description()
      .edit_properties()
      .add()
      .set_name("UNREGISTERED::Acme//Price")
      .edit_value()
      .set_cardinal(99);
  const std::vector<std::uint8_t> der = fontwire::encode(font, fontwire::Form::der).value();

  const fontwire::FontResource again = fontwire::decode(der).value();
  std::cout << again.modes()[0].glyphs().size() << " glyph, "
            << (check(again).conforms() ? "conforms\n" : "does not conform\n");
}
