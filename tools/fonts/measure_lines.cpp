// Usage: measure_lines FONT FACE MODE LANGUAGE FEATURES VARIATIONS < LINES. Sends the font to a
// receiver in each way that there is, and prints what each line measures there, as JSON.
#include <iostream>

#include "fontwire/fontwire.hpp"
#include "fontwire/formats.hpp"

namespace {

using namespace fontwire;

std::vector<std::uint8_t> bytes_of(const FontResource& font) { return encode(font).value(); }

Metrics received(const FontResource& font) { return Metrics::decode(bytes_of(font)).value(); }

/// The advance in ems, with the first doubt if there is one. It is null if a glyph is missing.
std::string describe(const Metrics& font, const std::string& mode, const std::string& text) {
  const Result<Measurement> line = font.choose_mode(mode).value().measure(text);
  if (!line && line.error().code == ErrorCode::missing_glyph) return "null";
  const Point advance = line.value().advance();
  const std::string doubt = line->exact() ? "" : line->doubts()[0].message;
  return "[" + (advance.x + advance.y).to_decimal(9) + ", \"" +
         doubt.substr(0, doubt.find_first_of("\"\\,")) + "\"]";
}

void measure_lines(const FontResource& font, const std::string& mode) {
  const Metrics whole = received(font);
  const Metrics compacted = received(compact(font).value());
  Sender sender = Sender::start(whole).value();
  Receiver receiver;
  // A subset cannot be empty, and the font may lack all of a line.
  const std::vector<std::string> any_glyph = {std::string(whole.glyph_at(0).name())};
  SubsetOptions before = {.glyphs = any_glyph, .skip_missing = true, .widths_only = true};
  for (std::string text; std::getline(std::cin, text); before.text = text) {
    SubsetOptions options = {.text = text, .glyphs = any_glyph, .skip_missing = true};
    const FontResource alone = subset(whole, options).value();
    const FontResource first = subset(whole, before).value();
    options.after = received(first);
    const FontResource second = subset(whole, options).value();
    receiver.feed(sender.message_for(text).value()).value();
    std::cout << R"({"whole": )" << describe(whole, mode, text)                  //
              << R"(, "compact": )" << describe(compacted, mode, text)           //
              << R"(, "subset": )" << describe(received(alone), mode, text)      //
              << R"(, "parts": )"                                                //
              << describe(received(merge({first, second}).value()), mode, text)  //
              << R"(, "session": )" << describe(receiver.metrics().value(), mode, text) << "}\n";
  }
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 7) return 2;
  const ReadOptions options = {.face = static_cast<std::uint32_t>(std::stoul(argv[2])),
                               .language = argv[4],
                               .features = argv[5],
                               .variations = argv[6]};
  measure_lines(load_font(argv[1], options).value(), argv[3]);
} catch (const std::exception& failure) {
  std::cerr << failure.what() << "\n";
  return 1;
}
