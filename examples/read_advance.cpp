#include <fontwire/fontwire.hpp>
#include <iostream>

int main() {
  const auto font = fontwire::load("page.ber");
  if (!font) {
    std::cerr << font.error() << '\n';  // byte 1234: wrmodes.wrmode[0].nomescdir: ...
    return 1;
  }
  const auto metrics = fontwire::Metrics::of(*font).value();
  std::cout << metrics.glyph("A")->advance().x << '\n';                 // 361/500 of an em
  std::cout << metrics.measure("AV")->advance().x.to_double() << '\n';  // with kerning
}
