// Usage: accept_font < UPLOAD > STORED. Takes a font resource from someone who is not trusted, and
// writes it as DER if it is sound.
#include <fontwire/fontwire.hpp>
#include <iostream>

namespace {

int refuse(const std::string& reason) {
  std::cerr << "refused: " << reason << '\n';
  return 1;
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);  // So that the input is read in large pieces.

  const fontwire::Limits limits = {.max_depth = 32, .max_memory = 8 << 20, .max_element = 1 << 20};
  const fontwire::Result<fontwire::FontResource> font =
      fontwire::read(std::cin, {.limits = limits});
  if (!font) return refuse(to_string(font.error()));
  if (std::cin.peek() != EOF) return refuse("more bytes follow the font");

  const fontwire::Report report = fontwire::check(*font);
  for (const fontwire::Finding& finding : report.findings) std::cerr << to_string(finding) << '\n';
  if (!report.conforms()) return refuse("the font breaks the standard's rules");

  const fontwire::Result<void> written = fontwire::write(std::cout, *font, fontwire::Form::der);
  if (!written) return refuse(to_string(written.error()));

  const std::string name = fontwire::NameTable(*font).short_name(font->name());
  std::cerr << "accepted " << fontwire::printable(name) << '\n';
}
