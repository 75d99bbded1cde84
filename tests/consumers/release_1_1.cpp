// A program written against what release 1.1 added. It must compile and pass, unchanged, in every
// later release. It writes into a folder beside itself.
#include <fontwire/batch.hpp>
#include <fontwire/fontwire.hpp>
#include <fontwire/formats.hpp>
#include <fontwire/gzip.hpp>
#include <iostream>

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __LINE__)

namespace {

using namespace fontwire;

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

FontResource sample() {
  FontBuilder builder("Pin");
  ModeBuilder mode = builder.add_mode();
  mode.add_glyph("a", 500);
  mode.add_glyph("e", 400);
  mode.add_glyph("t", 300);
  mode.add_glyph("space", 250);
  mode.add_kerning("a", "t", -20);
  mode.edit()
      .edit_scripts()
      .add()
      .set_name(builder.standard_name("LEFT-VSCRIPT"))
      .set_scale_x({1, 2});
  return builder.finish().value();
}

struct Skipper : EventHandler {
  int glyphs = 0;
  Flow on_glyph(Glyph /*glyph*/) override {
    ++glyphs;
    return Flow::skip;
  }
};

void answers_from_bytes(const FontResource& font, Bytes bytes) {
  const Feed feed = [&](PushDecoder& decoder) { return decoder.decode(bytes); };
  const FontSummary summary = summarize(feed, {}).value();
  EXPECT(summary.modes.at(0) == GlyphCounts{.glyphs = 4, .kerning_pairs = 1, .ligatures = 0});
  EXPECT(summary.shapes == 0 && summary.font.modes()[0].glyphs().empty());
  EXPECT(count_glyphs(font.modes()[0].glyphs()) == summary.modes.at(0));
  EXPECT(reference_from(feed, {}).value() == reference_to(font).value());
  EXPECT(Metrics::decode(bytes, {})->description().units_per_em() == 1000);
  EXPECT(Metrics::decode(feed, {})->choose_mode("left-to-right")->glyph_count() == 4);
  MetricsDecoder decoder(DecodeOptions{});
  EXPECT(decoder.feed(bytes) && decoder.release()->glyph("a")->advance().x == Fraction(1, 2));

  Skipper skipper;
  EventDecoder events(skipper);
  events.select_glyphs([](GlobalName /*name*/) { return true; });
  EXPECT(feed(events) && skipper.glyphs == 1);
  EXPECT(detect_type(bytes, {}).value() == ValueType::resource);
  EXPECT(detect_type(feed, {}).value() == ValueType::resource);
}

void inside_other_data(const FontResource& font, Bytes bytes) {
  std::string host = "xy";
  into(host)(encode(font, {.form = Form::der, .tag = Tag{1}}).value());
  const ExtractedValue value =
      extract_value(host, Embedding{.offset = 2, .tag = Tag{1}}, Limits{}).value();
  EXPECT(value.origin == 2 && check_der<FontResource>(value.bytes, {}));
  EXPECT(!check_der(encode(font, Form::stream).value()));
  std::string text;
  EXPECT(!dump_up_to_error<FontResource>(into(text), bytes.first(40), {}, 1000));
  EXPECT(text.find("1000") != std::string::npos);
  EXPECT(Text::from_utf8(StringType::teletex, "é").bytes() ==
         "\xC2"
         "e");
}

void lines(const Metrics& metrics) {
  int notes = 0;
  const LineOptions line = {.fit = 2,
                            .nearest = true,
                            .script = "",
                            .skip_missing = true,
                            .glyph_for = [](char32_t c) { return c == U'b' ? "e" : ""; },
                            .on_note = [&](const Note& /*note*/) { ++notes; }};
  const Measurement set = metrics.measure("?a b", {}, line).value();
  EXPECT(set.advance().x == 2 && set.cluster(2) == 3 && notes == 1);
  const std::vector<std::string> names = {"a"};
  EXPECT(metrics.measure_glyphs(names, {}, {.script = "super"})->advance().x == Fraction(1, 4));
}

void substitutes(const FontResource& font, const Metrics& metrics, Bytes bytes) {
  const FontReference wanted = reference_with_widths(metrics).value();
  const Substitute found = as_substitute(wanted, font);
  const Match& as_match = found;
  EXPECT(as_match.exact() && found.line_ratio.value_or(1) == 1);
  const Feed feed = [&](PushDecoder& decoder) { return decoder.decode(bytes); };
  EXPECT(as_substitute(wanted, feed, {})->exact());
  EXPECT(match_document(wanted, bytes, {}).value().value().exact());
}

void parts(const Metrics& metrics) {
  const FontResource first = subset(metrics, {.text = "a"}).value();
  const SubsetOptions options = {.text = "",
                                 .characters = {U't'},
                                 .glyphs = {"e", "none"},
                                 .modes = {"LEFT-TO-RIGHT"},
                                 .after = Metrics::of(first).value(),
                                 .skip_missing = true,
                                 .lossy = false,
                                 .on_note = [](const Note& /*note*/) {}};
  const FontResource more = subset(metrics, options).value();
  const FontResource both = compact(merge({first, more}).value()).value();
  EXPECT(Metrics::of(both)->measure("ate")->advance().x == Fraction(118, 100));
}

void edits(const FontResource& before) {
  FontResource font = before;
  EXPECT(remove_glyphs(font, {"e"}) && rename_glyph(font, "t", "t.alt"));
  const NewGlyph glyph = {.name = "o", .advance = 450, .box = {}, .characters = {}, .mode = ""};
  add_glyph(font, glyph).value().set_escapement_x(460);
  EXPECT(derive_totals(font) && Metrics::of(font)->measure("ot")->advance().x == Fraction(76, 100));

  font = before;
  font.edit_modes()[0].edit_glyphs()[0].set_escapement_x(501);
  std::vector<Change> changes;
  const OnChange keep = [&](const Change& change) {
    changes.push_back(change);
    return true;
  };
  EXPECT(diff(before, font, keep).value() && !diff(before, before).value());
  const auto& [mode, name, field, successor, first, second] = changes.at(0);
  EXPECT(mode == "LEFT-TO-RIGHT" && name == "a" && field == "ex" && successor.empty());
  EXPECT(first == "500" && second == "501" && !to_string(changes.at(0)).empty());
}

void compression(Bytes bytes) {
  std::string unpacked;
  Gunzip gunzip(into(unpacked));
  Gzip gzip([&](Bytes packed) { return static_cast<bool>(gunzip.write(packed)); });
  EXPECT(gzip.write(bytes.first(9)) && gzip.flush() && unpacked.size() == 9);
  EXPECT(gzip.sink()(bytes.subspan(9)) && gzip.finish() && gunzip.finish());
  EXPECT(Bytes(unpacked) == bytes);
}

void files(const FontResource& font, Bytes bytes, const std::filesystem::path& folder) {
  EXPECT(check_document(bytes, {})->conforms());
  std::filesystem::create_directories(folder);
  const std::filesystem::path file = folder / "pin.json.gz";
  const WriteOptions json = format_for_file(file).value();
  EXPECT(save_document(file, font, json) && save_document(file, Document(font), json));
  const BatchOptions options = {.extension = ".der",
                                .read = {},
                                .dialect = Dialect::iso,
                                .lossy = false,
                                .compact = false,
                                .threads = 1};
  Conversion last;
  EXPECT(convert_files({file}, folder, options, [&](const Conversion& done) {
    last = done;
    return true;
  }));
  EXPECT(last.input == file && last.status && last.notes.empty() && !last.output_failed);
  EXPECT(load(last.output).value() == font);
}

}  // namespace

int main(int /*argc*/, char** argv) {
  const FontResource font = sample();
  const std::vector<std::uint8_t> bytes = encode(font).value();
  const Metrics metrics = Metrics::of(font).value();
  answers_from_bytes(font, bytes);
  inside_other_data(font, bytes);
  lines(metrics);
  substitutes(font, metrics, bytes);
  parts(metrics);
  edits(font);
  compression(bytes);
  files(font, bytes, std::string(argv[0]) + ".files");
  return failures == 0 ? 0 : 1;
}
