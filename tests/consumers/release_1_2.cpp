// A program written against what release 1.2 added. It must compile and pass, unchanged, in every
// later release. Its argument is tests/data/release-1.2.
#include <algorithm>
#include <array>
#include <fontwire/fontwire.hpp>
#include <fontwire/input.hpp>
#include <fontwire/specimen.hpp>
#include <iostream>

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __LINE__)

namespace {

using namespace fontwire;
using Path = std::filesystem::path;

int failures = 0;

void expect(bool holds, int line) {
  if (!holds) std::cerr << "line " << line << " does not hold\n";
  failures += holds ? 0 : 1;
}

Sink into(std::string& text) {
  return [&text](Bytes bytes) {
    text += bytes.chars();
    return true;
  };
}

FontResource sample(const char* family, const char* last_glyph) {
  FontBuilder builder(family);
  ModeBuilder mode = builder.add_mode();
  mode.add_glyph("a", 500, {.max_x = 450, .max_y = 700});
  mode.add_glyph("t", 300, {.min_y = -200, .max_x = 250});
  mode.add_glyph("space", 250);
  mode.add_glyph(last_glyph, 400);
  mode.add_kerning("a", "t", -20);
  return builder.finish().value();
}

void widths(Bytes bytes) {
  const Metrics font = Metrics::view(bytes, {}).value();
  const TextWidth one = font.width("at", {}).value();
  EXPECT(one.width == Fraction(78, 100) && one.exact);
  const std::array<std::string_view, 2> texts = {"ta", "a?"};
  std::array<TextWidth, 2> found;
  EXPECT(font.widths(texts, found, {.skip_missing = true}));
  EXPECT(found[0].width == Fraction(4, 5) && !found[1].exact);
  const LineMetrics line = font.line_spacing().value();
  EXPECT(line.ascent == Fraction(7, 10) && line.descent == Fraction(1, 5) && line.gap == 0);
}

void lines(const Metrics& font, const Metrics& other) {
  int notes = 0;
  const MeasureOptions options = {.ligatures = true,
                                  .fit = 2,
                                  .nearest = true,
                                  .script = "",
                                  .skip_missing = true,
                                  .glyph_for = [](char32_t c) { return c == U'b' ? "e" : ""; },
                                  .on_note = [&](const Note& /*note*/) { ++notes; },
                                  .fallback = {other}};
  const Measurement line = font.measure("?a o", options).value();
  EXPECT(line.advance().x == 2 && line.font(2) == 1 && line.scale(2).x == 1);
  EXPECT(!line.exact() && line.doubts().at(0).code == ErrorCode::missing_glyph && notes == 1);
  EXPECT(line.ruby("a", {}).error().code == ErrorCode::missing_item);
  const Result<std::vector<Annotation>> dots = line.kendots();
  EXPECT(dots.error().kind == ErrorKind::not_found);
  const Annotation dot = {
      .glyph = {}, .position = {}, .scale = {}, .rotation = 0, .cluster = 0, .font = 0};
  EXPECT(!dot.glyph);
}

void answers_from_bytes(const FontResource& font, Bytes bytes) {
  const FontReference wanted = reference_from(bytes, {}).value();
  EXPECT(match(wanted, bytes, {})->exact() && as_substitute(wanted, bytes, {})->exact());
  EXPECT(summarize(bytes, {})->font.description().units_per_em() == 1000);
  const Error error = decode(bytes.first(9), {.origin = 100}).error();
  EXPECT(error.code == ErrorCode::cut_short && error.offset == 109);
  EXPECT(specimen_svg(font, {.text = "a"}));
  EXPECT(!specimen_svg(font, {.text = "a", .ruby = "t", .kendots = true}));
}

void choosing(const Metrics& font) {
  FontReference wanted = reference_with_widths(font).value();
  EXPECT(add_alike_families(wanted, {"Pin", "Oak"}));
  Match oak = match(wanted, sample("Oak", "o"));
  EXPECT(oak < match(wanted, sample("Elm", "o")));
  oak.judge_by_description();
  EXPECT(oak.differences.front().subject == Difference::Subject::font);
  EXPECT(std::ranges::count(oak.differences, Difference::Subject::missing_glyph,
                            &Difference::subject) == 1);
  for (const auto subject : {Difference::Subject::mode, Difference::Subject::width})
    EXPECT(std::ranges::count(oak.differences, subject, &Difference::subject) == 0);
}

void parts(const Metrics& font) {
  const FontResource first = subset(font, {.text = "a", .widths_only = true}).value();
  const FontResource apart = subset(font, {.text = "t", .widths_only = true}).value();
  EXPECT(Metrics::of(first)->measure("t").error().code == ErrorCode::not_sent);
  ErrorCode told = ErrorCode::other;
  const MergeOptions options = {.names = {"first", "apart"},
                                .on_note = [&](const Note& note) { told = note.code; }};
  const FontResource both = merge({first, apart}, options).value();
  EXPECT(!Metrics::of(both)->measure("at")->exact());
  EXPECT(told == ErrorCode::missing_part);
}

void session(const Metrics& font) {
  const SenderOptions options = {.modes = {"LEFT-TO-RIGHT"}, .widths_only = true};
  Sender sender = Sender::start(font, options).value();
  Receiver before(Limits{});
  EXPECT(before.feed(sender.message_for("a").value()) && before.finish());
  Receiver after;
  EXPECT(after.feed(before.to_bytes().value()) && after.missing("at").value() == "t");
  sender = Sender::start(font, options, after.statement().value()).value();
  EXPECT(after.feed(sender.message_for("t").value()));
  EXPECT(after.measure("at", {})->advance().x == Fraction(78, 100));
  EXPECT(after.metrics()->glyph_count() >= 2);
}

void inputs(Bytes bytes) {
  std::string host = "xy";
  into(host)(bytes);
  const ReadOptions options = {.embedding = {.offset = 2},
                               .mixed_formats = true,
                               .map_file = false,
                               .on_progress = [](std::uint64_t /*done*/, std::uint64_t /*size*/) {},
                               .language = "ko",
                               .features = "tnum",
                               .variations = "wght=550"};
  Input input = Input::of(host, options).value();
  input.expect(ValueType::resource);
  EXPECT(input.format() == Format::ber && input.type() == ValueType::resource);
  EXPECT(input.bytes().value() == bytes && input.check()->conforms());
  EXPECT(input.metrics()->glyph_count() == 4 && input.metrics_for({.text = "a"})->width("a"));
  const FontReference wanted = reference_from(input.feed(true), input.decode_options()).value();
  const MatchedFace found = input.match_faces(wanted).value().at(0);
  EXPECT(found.exact() && found.face == 0 && found.instance.empty());
  EXPECT(Input::standard_input({.format = Format::ber, .face = 1}).error().kind ==
         ErrorKind::usage);
}

void files(const Path& folder) {
  EXPECT(detect_type(feed_from_file(folder / "subset.ber")).value() == ValueType::resource);
  EXPECT(Input::open(folder / "parts.ber", {})->parts()->size() == 2);
  EXPECT(Input::open(folder).error().code == ErrorCode::is_a_folder);

  std::string records;
  std::string heights;
  const Document dots = Input::open(folder / "cell.bdf")->document().value();
  EXPECT(write_document(into(records), dots,
                        {.format = Format::dots, .lossy = true, .heights = into(heights)}));
  EXPECT(!records.empty() && !heights.empty());

  // A profile whose fonts list has the font 7, with an empty reference of precedence 3.
  const std::array<std::uint8_t, 24> profile = {0xA0, 22,   0xA2, 20,   0xA9, 18,   0xA2, 16,
                                                0x31, 14,   0x02, 1,    7,    0x31, 9,    0xA2,
                                                7,    0x31, 5,    0x80, 1,    3,    0xA1, 0};
  const ProfileFont listed = fonts_of_profile(profile).value().at(0);
  EXPECT(listed.identifier == 7 && listed.precedence == 3 && listed.offset == 22);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const FontResource font = sample("Pin", "e");
  const std::vector<std::uint8_t> bytes = encode(font).value();
  const Metrics metrics = Metrics::of(font).value();
  widths(bytes);
  const FontResource other = sample("Other", "o");
  lines(metrics, Metrics::of(other).value());
  answers_from_bytes(font, bytes);
  choosing(metrics);
  parts(metrics);
  session(metrics);
  inputs(bytes);
  files(argv[1]);
  return failures == 0 ? 0 : 1;
}
