#include "formats/svg/canvas.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/hex.hpp"
#include "base/utf8.hpp"
#include "fontwire/error.hpp"

namespace fontwire::detail::svg {
namespace {

constexpr std::string_view style_sheet = R"(text{font-family:sans-serif;font-size:13px;fill:#1f2933}
.paper{fill:#fff}
.title{font-size:26px;font-weight:bold}
.heading{font-size:15px;font-weight:bold}
.key,.note{fill:#66727f}
.note{font-size:11px}
.label,.amount,.side{font-size:9px;fill:#52606d;text-anchor:middle}
.side{text-anchor:start}
.amount{font-size:10px;font-weight:bold;fill:#c2410c}
.cell,.rule{fill:none;stroke:#dde2e8}
.baseline{stroke:#9aa5b1;stroke-width:.6}
.box{fill:#2680c2;fill-opacity:.08;stroke:#2680c2;stroke-width:.7}
.kern{fill:#f97316;fill-opacity:.35}
.pen{fill:#d61f45}
.advance{stroke:#d61f45;stroke-width:.8}
.dots{fill:#1f2933}
)";

// Unlike printf, this does not depend on the locale.
std::string number(double value, int places = 2) {
  std::array<char, 32> buffer{};
  char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(),
                            std::clamp(value, -1e9, 1e9), std::chars_format::fixed, places)
                  .ptr;
  std::string text(buffer.data(), end);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

std::string escaped(std::string_view bytes) {
  const std::string safe = printable(bytes);
  std::string text;
  std::string_view rest = safe;
  while (const auto character = take_utf8(rest)) {
    switch (*character) {
      case '<': text += "&lt;"; break;
      case '>': text += "&gt;"; break;
      case '&': text += "&amp;"; break;
      case 0xFFFE:  // XML has no way to write these two.
      case 0xFFFF: text += "\\u" + to_hex(*character, 4); break;
      default: append_utf8(text, *character);
    }
  }
  return text;
}

}  // namespace

std::string shortened(std::string_view text, std::size_t most) {
  std::string safe = printable(text.substr(0, 4 * most + 4));
  std::string_view rest = safe;
  for (std::size_t i = 1; i < most; ++i) take_utf8(rest);
  const std::size_t kept = safe.size() - rest.size();
  take_utf8(rest);
  return rest.empty() ? safe : safe.substr(0, kept) + "…";
}

void Canvas::open(std::string_view element, std::string_view style) {
  body_.append("<").append(element).append(" class=\"").append(style).append("\"");
}

void Canvas::attribute(std::string_view name, double value) {
  body_.append(" ").append(name).append("=\"").append(number(value)).append("\"");
}

void Canvas::rectangle(std::string_view style, Spot corner, Spot opposite) {
  open("rect", style);
  attribute("x", std::min(corner.x, opposite.x));
  attribute("y", std::min(corner.y, opposite.y));
  attribute("width", std::abs(opposite.x - corner.x));
  attribute("height", std::abs(opposite.y - corner.y));
  body_ += "/>\n";
}

void Canvas::line(std::string_view style, Spot from, Spot to) {
  open("line", style);
  attribute("x1", from.x);
  attribute("y1", from.y);
  attribute("x2", to.x);
  attribute("y2", to.y);
  body_ += "/>\n";
}

void Canvas::circle(std::string_view style, Spot centre, double radius) {
  open("circle", style);
  attribute("cx", centre.x);
  attribute("cy", centre.y);
  attribute("r", radius);
  body_ += "/>\n";
}

void Canvas::text(std::string_view style, Spot at, std::string_view text) {
  open("text", style);
  attribute("x", at.x);
  attribute("y", at.y);
  body_ += ">" + escaped(text) + "</text>\n";
}

void Canvas::letter(Spot origin, double size, char32_t character) {
  std::string utf8;
  append_utf8(utf8, character);
  open("text", "letter");
  attribute("x", origin.x);
  attribute("y", origin.y);
  body_ += " style=\"font-size:" + number(size) + "px\">" + escaped(utf8) + "</text>\n";
}

void Canvas::dots(Spot corner, Spot dot_size, std::string_view path) {
  open("path", "dots");
  body_ += " transform=\"translate(" + number(corner.x) + " " + number(corner.y) + ") scale(" +
           number(dot_size.x, 5) + (dot_size.x == dot_size.y ? "" : " " + number(dot_size.y, 5)) +
           ")\"";
  body_.append(" d=\"").append(path).append("\"/>\n");
}

void Canvas::open_group(std::string_view style, std::string_view title) {
  open("g", style);
  body_ += "><title>" + escaped(title) + "</title>\n";
}

void Canvas::open_transformed(std::string_view style, Spot to, double degrees, Spot scale) {
  open("g", style);
  body_ += " transform=\"translate(" + number(to.x) + " " + number(to.y) + ") rotate(" +
           number(degrees) + ") scale(" + number(scale.x, 5) + " " + number(scale.y, 5) + ")\">\n";
}

void Canvas::close_group() { body_ += "</g>\n"; }

std::string Canvas::document(Spot size, std::string_view title,
                             std::string_view letter_style) const {
  const std::string width = number(std::ceil(size.x));
  const std::string height = number(std::ceil(size.y));
  std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  text +=
      R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + width + "\" height=\"" + height + "\"";
  text += " viewBox=\"0 0 " + width + " " + height + "\">\n<title>" + escaped(title) + "</title>\n";
  text.append("<style>\n")
      .append(style_sheet)
      .append(".letter{")
      .append(letter_style)
      .append("}\n</style>\n");
  return text + R"(<rect class="paper" width="100%" height="100%"/>)" + "\n" + body_ + "</svg>\n";
}

}  // namespace fontwire::detail::svg
