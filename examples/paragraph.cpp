// Breaks a paragraph into justified lines, in the best substitute for a font that is not at hand.
#include <filesystem>
#include <fontwire/fontwire.hpp>
#include <fontwire/formats.hpp>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <span>
#include <stdexcept>

namespace {

constexpr std::string_view paragraph =
    "A formatter rarely has the very font that a document asks for. With a substitute of the same "
    "widths, each line still breaks where its author saw it break.";

std::string contents_of(const char* file) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream || std::filesystem::is_directory(file))
    throw std::runtime_error(std::string("cannot read the file ") + file);
  return {std::istreambuf_iterator<char>(stream), {}};
}

const char* choose(const fontwire::FontReference& wanted, std::span<char*> files) {
  std::optional<fontwire::Substitute> best;
  const char* chosen = nullptr;
  for (const char* file : files) {
    const auto found = fontwire::match_document(wanted, contents_of(file)).value();
    if (!found || (best && !(*found < *best))) continue;
    best = found;
    chosen = file;
  }
  return chosen;
}

/// This knows only spaces, and that Chinese may break between any two ideographs. Real text needs
/// Unicode's rules for line breaking, as ICU or libunibreak have them.
bool may_break_before(std::string_view text, std::size_t at) {
  const auto starts_ideograph = [&](std::size_t i) {  // U+4000 to U+9FFF, in three bytes
    return static_cast<unsigned char>(text[i]) - 0xE4U < 6;
  };
  return at == text.size() || text[at] == ' ' ||
         (at >= 3 && starts_ideograph(at) && starts_ideograph(at - 3));
}

/// The most of `text` that fits in `width`, and at least one word.
std::string_view first_line(const fontwire::Metrics& font, std::string_view text,
                            const fontwire::Fraction& width) {
  const fontwire::Measurement all = font.measure(text).value();
  std::size_t end = 0;
  for (std::size_t i = 1; i <= all.size() && (end == 0 || all.position(i).x <= width); ++i) {
    if (may_break_before(text, all.cluster(i))) end = all.cluster(i);
  }
  return end == 0 ? text : text.substr(0, end);
}

void set_paragraph(const fontwire::Metrics& font, std::string_view text,
                   const fontwire::Fraction& width) {
  while (!text.empty()) {
    const std::string_view words = first_line(font, text, width);
    text.remove_prefix(std::min(text.find_first_not_of(' ', words.size()), text.size()));
    fontwire::MeasureOptions justified = {.fit = width, .nearest = true};
    if (text.empty()) justified.fit.reset();  // The last line stays as it is.
    const fontwire::Measurement line = font.measure(words, justified).value();
    std::cout << std::setw(6) << line.advance().x.to_decimal(2) << " em  " << words << '\n';
  }
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc < 3) throw std::invalid_argument("usage: paragraph WANTED-FONT CANDIDATE-FILE...");
  // The author's side: the document carries this reference.
  const fontwire::FontResource original = fontwire::load_font(argv[1]).value();
  const fontwire::FontReference wanted =
      fontwire::reference_with_widths(fontwire::Metrics::of(original).value()).value();

  // The formatter's side.
  const char* file = choose(wanted, {argv + 2, argv + argc});
  if (file == nullptr) throw std::runtime_error("no candidate is a font");
  const fontwire::FontResource font = fontwire::load_font(file).value();
  std::cout << to_string(font.description().family().value_or("")) << '\n';
  set_paragraph(fontwire::Metrics::of(font).value(), paragraph, 20);
} catch (const std::exception& failure) {
  std::cerr << failure.what() << '\n';
  return 1;
}
