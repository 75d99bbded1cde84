// A program written against release 1.0. It must compile and pass, unchanged, in every release.
// The generated accessors are pinned by tests/data/release-1.0/fields.txt.
#include <algorithm>
#include <fontwire/asn1c.hpp>
#include <fontwire/fontwire.hpp>
#include <fontwire/formats.hpp>
#include <fontwire/specimen.hpp>
#include <iostream>
#include <sstream>

#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __LINE__)

namespace {

using namespace fontwire;

int failures = 0;

void expect(bool holds, int line) {
  if (!holds) std::cerr << "line " << line << " does not hold\n";
  failures += holds ? 0 : 1;
}

FontResource building() {
  FontBuilder builder("Pin", 1000);
  builder.description()
      .set_weight(Weight::bold)
      .edit_properties()
      .add()
      .set_name(builder.property_name("P"))
      .edit_value()
      .set_global_name(builder.glyph_name("A"));
  ModeBuilder mode = builder.add_mode(Direction::left_to_right);
  mode.add_glyph("A", 700, Box{.min_x = 1, .min_y = 2, .max_x = 3, .max_y = 4});
  mode.add_glyph("AA", {6, 5});
  mode.set_characters("AA", std::u32string(U"Ꜳ"));
  mode.add_kerning("AA", "A", -50);
  mode.add_kerning_y("AA", "A", 10);
  mode.add_ligature("A", {"A"}, "AA");
  const BuiltName score = builder.standard_name("RIGHTSCORE");
  mode.edit().edit_scores().add().set_name({score.prefix, score.text}).set_thickness(40);
  builder.add_mode(Direction::top_to_bottom).add_glyph("A", 1000);
  builder.add_mode(Direction::right_to_left).add_glyph("A", 700);
  return builder.finish().value();
}

void values() {
  std::ostringstream out;
  const Text text(StringType::ia5, "a\n");
  out << Rational(1, 2) << ' ' << RelRational(3) << ' ' << text << ' ' << Fraction(2, 4) << ' '
      << Error{
             .kind = ErrorKind::unsupported, .message = "m", .path = "p", .offset = 1, .line = {}};
  EXPECT(out.str() == "1/2 3 a\\x0A 1/2 byte 1: p: m");
  EXPECT(text.type() == StringType::ia5 && text.bytes() == text.utf8().value() &&
         to_string(text) == printable("a\n"));
  EXPECT(Rational(1, 2).denominator == 2 && RelRational(3).numerator == 3 &&
         Bits{.bytes = {}, .unused = 0} == Bits());
  EXPECT(to_string(ObjectIdentifier(ObjectIdentifier::parse("1.2")->contents())) == "1.2");
  EXPECT(to_string(Note{.message = "m", .path = "", .offset = {}, .line = 2}) == "line 2: m");
  Fraction sum =
      Fraction::parse("0.5").value() * Fraction(Rational(3)) / Fraction(RelRational(500), 1000);
  (sum += 1) -= abs(-Fraction(1, 4));
  EXPECT(sum.rounded() == 4 && sum.to_decimal(1) == "3.8" && sum.to_double() == 3.75 && sum < 4);
  EXPECT(sum.to_rational() == Rational(15, 4) && to_string(sum) == "15/4" &&
         parse_size("4mm").value() == 4);
  try {
    parse_name("").value();
    EXPECT(false);
  } catch (const Exception& thrown) {
    EXPECT(thrown.error().kind == ErrorKind::malformed &&
           thrown.what() == to_string(thrown.error()));
  }
}

void names_and_lists(FontResource font) {
  const NameTable names(font);
  const StructuredName name = names.resolve(font.name()).value();
  EXPECT(same_name(name, parse_name(names.to_string(font.name())).value()) &&
         names.is(font.name(), to_string(name)));
  EXPECT(names.same(font.name(), font.name()) && names.short_name(font.name()) == "Pin");
  EXPECT(names.find(font.description().properties(), "UNREGISTERED::fontwire//Properties::P"));
  ListEditor<GlobalNameEditor> list =
      font.edit_description().edit_complement().edit_excluded_glyphs();
  list.push_back("X//A");
  list.push_back(list[0]);
  list.insert(0, font.name());
  list.set(1, font.name());
  list.erase(2);
  const List<GlobalName> view = list;
  EXPECT(view.present() && view.size() == 2 &&
         std::count(view.begin(), view.end(), font.name()) == 2);
  ValueListEditor<std::string_view> components = list[0].edit_value().edit_components();
  components.clear();
  EXPECT(components.empty() && font.memory_used() > 0 && from_c(*to_c(font)).value() == font);
}

void coding(const FontResource& font) {
  std::vector<std::byte> space(1 << 20);
  FixedMemory memory(space);
  const EncodeOptions writing{.form = Form::stream,
                              .dialect = Dialect::itu,
                              .tag = Tag{.number = 5, .tag_class = TagClass::application},
                              .memory = &memory};
  const DecodeOptions reading{
      .limits = Limits{.max_depth = 64, .max_memory = 1 << 16, .max_element = 1 << 12},
      .tag = writing.tag,
      .memory = &memory,
      .on_note = [](const Note&) {}};
  std::vector<std::uint8_t> bytes(encoded_size(font, writing).value());
  EXPECT(encode_into(bytes, font, writing) &&
         Encoder(writing).encode(font).value() == Bytes(bytes));
  EXPECT(decode<FontResource>(bytes, reading).value() == font &&
         check_syntax<FontResource>(bytes, reading));
  EXPECT(SyntaxChecker<FontResource>(reading).decode(bytes) && encode(font, Form::der) &&
         encode(font, {Form::ber}));
  Decoder<FontResource> decoder(reading);
  PushDecoder& any = decoder;
  any.reset();
  EXPECT(any.feed(bytes).value() == any.position() && any.done() && !any.stopped() && any.finish());
  EXPECT(decoder.value() == font && decoder.release().value() == FontResource(font));

  std::stringstream stream;
  StreamEncoder encoder(sink_to(stream));
  Relay relay(encoder);
  EXPECT(EventDecoder(relay, reading).decode(bytes) && relay.status() &&
         read<FontResource>(stream).value() == font);
  EXPECT(encoder.open(font) && encoder.open_mode(encoder.new_mode()) &&
         encoder.add_glyph(encoder.new_glyph()));
  EXPECT(encoder.close_mode() && encoder.add_shape(encoder.new_shape().set_octet_aligned(bytes)) &&
         encoder.flush() && encoder.close());
  struct Handler : EventHandler {
    Flow on_description(const FontResource& /*font*/) override { return Flow::proceed; }
    Flow on_mode_start(Mode /*mode*/) override { return Flow::proceed; }
    Flow on_glyph(Glyph /*glyph*/) override { return Flow::proceed; }
    Flow on_mode_end(Mode /*mode*/) override { return Flow::proceed; }
    Flow on_shape(Shape /*shape*/) override { return Flow::stop; }
    void on_end(const FontResource& /*font*/) override {}
  } handler;
  EventDecoder events(handler);
  EXPECT(feed(stream, events) && events.stopped() && write(stream, font) &&
         dump<FontResource>(sink_to(stream), bytes, reading));
}

void files(const FontResource& font, const std::filesystem::path& file) {
  SyntaxChecker<FontResource> checker;
  EXPECT(save(file, font) && load<FontResource>(file).value() == font && feed(file, checker));
  OutputFile output = OutputFile::create(file).value();
  const Sink sink = [&](Bytes bytes) { return static_cast<bool>(output.write(bytes)); };
  const WriteOptions writing{.format = Format::json, .encoding = {}, .lossy = false, .on_note = {}};
  EXPECT(write_document(sink, Document(font), writing) && !output.temporary().empty() &&
         output.commit());
  const ReadOptions reading{.format = Format::json,
                            .type = ValueType::resource,
                            .limits = {},
                            .face = 0,
                            .instance = "",
                            .cell = CellSize{.width = 48, .height = 48},
                            .heights = {},
                            .settings = {{"weight", "bold"}},
                            .on_note = {}};
  EXPECT(load_font(file, reading).value() == font && load_document(file)->index() == 0);
  std::filesystem::remove(file);
  EXPECT(detect_format(encode(font).value()) == Format::ber && read_document(encode(font).value()));
  for (const Format format : {Format::xml, Format::sgml, Format::afm, Format::bdf, Format::pcf,
                              Format::opentype, Format::dots}) {
    EXPECT(!read_document({}, {.format = format}));
  }
  EXPECT(specimen_svg(font, {.text = "A", .mode = "", .max_glyphs = 9})->find("<svg") !=
         std::string::npos);
}

void meaning(const FontResource& font) {
  Report report = check(font);
  report.add(Note{"spelling"});
  const Finding finding = report.findings.back();
  EXPECT(report.conforms() && finding.severity == Severity::warning && finding.count == 1 &&
         !finding.offset && !finding.line);
  EXPECT(!(finding.rule + finding.clause + finding.path + finding.message + to_string(finding))
              .empty());
  EXPECT(check(FontReference()).conforms() && !check(StructuredName()).conforms() &&
         same_meaning(font, font));

  const Metrics metrics = Metrics::of(font).value();
  const ModeMetrics mode = metrics.mode(metrics.modes()[0].name()).value();
  const GlyphMetrics glyph = mode.glyph_for(U'A').value();
  EXPECT(glyph.index() == mode.glyph("A")->index() && mode.glyph_at(0).name() == "A" &&
         mode.glyph_count() == 2);
  EXPECT(glyph.position() == Point() && glyph.extents().max.y == Fraction(4, 1000) &&
         glyph.characters()[0] == U'A');
  EXPECT(glyph.fields() == mode.fields().glyphs()[0] && glyph.advance().x == Fraction(7, 10));
  EXPECT(mode.score("RIGHTSCORE")->thickness == Fraction(1, 25) && !mode.script("X") &&
         !mode.alignment("X"));
  EXPECT(Transform().scale.x == 1 && Transform().offset == ScoreMetrics().offset &&
         Rectangle().min == Point());
  const Measurement line =
      mode.measure("AAA", {.size = 4, .adjustments = {"KERN"}, .adjust = true, .ligatures = true})
          .value();
  EXPECT(line.size() == 2 && line.glyph(0).name() == "AA" &&
         line.position(1) == Point{{23, 20}, {1, 100}});
  EXPECT(mode.measure_glyphs(std::vector<std::string>{"AA", "A"})->advance() == line.advance());

  FontReference reference = reference_to(font).value();
  const Match exact = match(reference, [&](PushDecoder& decoder) {
                        return decoder.decode(encode(font).value());
                      }).value();
  reference.edit_description().set_weight(Weight::light);
  const Match near = match(reference, font);
  const Difference difference = near.differences.at(0);
  EXPECT(exact.exact() && exact < near && near.distance[5] == 4);
  EXPECT(difference.path == "fontdescription.weight" && difference.wanted == "light" &&
         difference.found == "bold");

  const AddedDescription added =
      added_description(font.description().properties(), NameTable(font));
  const AddedMode modal = added_mode(mode.fields().properties(), NameTable(font));
  EXPECT(!added.vertical_units && !added.horizontal_units && !added.typeface_class && !added.kind &&
         !added.serif_style);
  EXPECT(added.fill_ratios.empty() && added.design_areas.empty() && modal.average_lengths.empty());
  EXPECT(!modal.kendot && modal.interlinear_objects.empty() &&
         to_string(font.description().design_group()) == "not stated");
  [[maybe_unused]] const std::tuple members = {&FillRatio::glyph,
                                               &FillRatio::ratio,
                                               &GlyphSetSize::glyph_set,
                                               &GlyphSetSize::height,
                                               &GlyphSetSize::width,
                                               &Kendot::offset_x,
                                               &Kendot::offset_y,
                                               &Kendot::thickness,
                                               &Kendot::shape,
                                               &InterlinearLength::relative,
                                               &InterlinearLength::amount,
                                               &InterlinearObject::type,
                                               &InterlinearObject::font_size,
                                               &InterlinearObject::typeface,
                                               &InterlinearObject::rotation,
                                               &InterlinearObject::writing_offset,
                                               &InterlinearObject::formatting,
                                               &InterlinearObject::line_offset};
}

}  // namespace

int main(int /*argc*/, char** argv) {
  const FontResource font = building();
  values();
  names_and_lists(font);
  coding(font);
  files(font, std::string(argv[0]) + ".scratch");
  meaning(font);
  return failures == 0 ? 0 : 1;
}
