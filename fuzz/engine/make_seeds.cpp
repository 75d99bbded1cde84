// Usage: make_seeds FOLDER. Writes seeds for the harnesses, one folder each, from the test
// vectors and from seeded random values.
#include <fstream>

#include "fontwire/formats.hpp"
#include "fontwire/session.hpp"
#include "fontwire/subset.hpp"
#include "model/metrics/left_out/left_out_rules.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/fonts/sample_font.hpp"
#include "support/fonts/second_edition.hpp"
#include "support/fonts/tangled_font.hpp"
#include "support/hostile.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"
#include "tree/arena.hpp"
#include "tree/schema.hpp"

namespace {

class Seeds {
 public:
  explicit Seeds(std::filesystem::path folder) : folder_(std::move(folder)) {}

  void put(const std::string& harness, const std::string& bytes) {
    std::filesystem::create_directories(folder_ / harness);
    std::ofstream(folder_ / harness / ("seed-" + std::to_string(count_++)), std::ios::binary)
        << bytes;
  }

  void add(const std::string& type, const std::string& bytes) {
    const std::string choice(1, static_cast<char>(type == "resource"    ? 0
                                                  : type == "reference" ? 1
                                                                        : 2));
    put(type, bytes);
    put("fast_path", choice + bytes);
    put("differential", choice + bytes);
    put("streaming", choice + static_cast<char>(count_ % 16 < 8 ? count_ % 8 : 0) +
                         support::hex("14 1000 0100 00 07 40 02 10") + bytes);
    put("embedded", choice + std::string(3, static_cast<char>(count_)) + bytes);
    if (type == "resource") add_font(bytes);
  }

  void add_font(const std::string& bytes) {
    put("meaning", bytes);
    std::string script(10, '\0');
    script[count_ % 10] = static_cast<char>(count_ % 17);
    put("events", script + bytes);
    put("scarce", std::string{static_cast<char>(count_ % 23), static_cast<char>(count_ % 9),
                              static_cast<char>(count_ % 7), '\0'} +
                      bytes);
    put("answers", static_cast<char>(count_ % 16) + bytes);
    put("c_api", std::string{static_cast<char>(count_ % 4), static_cast<char>(count_)} + bytes);
  }

  void add_parts(fontwire::detail::TypeId type, support::Choices& choices) {
    using namespace fontwire::detail;
    for (const int budget : {0, 2, 5, 10}) {
      Arena arena{Memory(nullptr)};
      const Place value = make_blank(arena, type);
      support::fill(value, choices, {.budget = budget, .any_bytes = false});
      const std::string start = {static_cast<char>(type), static_cast<char>(count_ % 40)};
      put("decode", start + support::spell_plainly(value, budget == 2));
    }
  }

  void add_line(std::string text, const fontwire::FontResource& font) {
    text.resize(28);
    const std::string options = {'\0', static_cast<char>(count_ % 4), '\x0C', '\0'};
    put("lines", options + text + support::encoded(font));
  }

  /// In each text format that can hold it.
  template <class T>
  void add_as_text(const T& value) {
    using enum fontwire::Format;
    for (const auto& [harness, format] :
         {std::pair{"json", json}, {"xml", xml}, {"sgml", sgml}, {"afm", afm}}) {
      std::string text;
      if (write_document(support::sink_into(text), value, {.format = format, .lossy = true}))
        put(harness, text);
    }
  }

 private:
  std::filesystem::path folder_;
  std::size_t count_ = 0;
};

// With marks, letters that decompose, a script, and limits for justifying.
fontwire::FontResource accented_font() {
  fontwire::FontBuilder builder("Accented");
  fontwire::ModeBuilder mode = builder.add_mode();
  for (const char* name : {"e", "eacute", "o", "uni1ED9", "space", "uniAC00"})
    mode.add_glyph(name, 500);
  for (const char* name : {"uni0301", "uni0302", "uni0323"}) mode.add_glyph(name, 0);
  mode.add_kerning("e", "o", -20);
  fontwire::FontResource font = builder.finish().value();
  fontwire::ModeEditor fields = font.edit_modes()[0];
  fields.set_min_word_addition(-50).set_max_word_amplification(2).set_max_letter_addition(50);
  fields.set_design_letter_addition(10).edit_glyphs()[0].set_max_escapement_x(530);
  fields.edit_scripts().add().set_name({support::standard, "LEFT-VSCRIPT"}).set_scale_x({1, 2});
  return font;
}

// With ruby, emphasis dots, fill ratios and an alignment.
fontwire::FontResource second_edition_font() {
  using namespace support;
  fontwire::FontResource font = annotated_font();
  const Properties generic = add_group(font, "GENKENDOT");
  add_standard(generic, "GENKENDOTTHICK").edit_value().set_rel_rational(100);
  add_standard(generic, "GENKENDOTSHAPE").edit_value().set_global_name({glyphs, "i"});
  const Properties object = add_group(font, "ILCOBJ");
  add_object(object, "Kendot", 400, 950);
  add_length(object, "ILCWRITINGOFFSET", 100, "ABSOLUTE");
  add_standard(object, "ILCROTATION").edit_value().set_cardinal(90);
  add_standard(object, "ILCFORMATTINGTYPE").edit_value().set_match_string("JUSTIFICATION");
  add_fill_ratios(font.edit_description().edit_properties(), {{"A", 300}});
  auto alignment = font.edit_modes()[0].edit_alignments().add().set_name({standard, "BASE-ALIGN"});
  alignment.set_offset_y(-380).set_scale_x({6, 5}).set_scale_y({6, 5});
  return font;
}

/// Adds the record of left-out rules that an import of OpenType may have, for these characters.
fontwire::FontResource with_rules(fontwire::FontResource font, std::u32string_view characters,
                                  support::Choices& choices) {
  using namespace fontwire::detail;
  LeftOutRules rules;
  for (std::uint32_t number = 0; number < 4; ++number) {
    LeftOutRule& rule = rules.by_number[number];
    rule = {static_cast<LeftOutRule::Kind>(choices.below(3)), choices.one_in(6), "calt"};
    if (choices.one_in(2)) rule.scripts = {script_of(choices.pick({U'a', U'\u05D0'}))};
    rule.places.resize(1 + choices.index(3));
    rule.focus = choices.index(rule.places.size());
    for (CharacterSet& place : rule.places) {
      for (int i = 0; i < 2; ++i) place.add(characters[choices.index(characters.size())]);
    }
  }
  rules.write_to(place_of(font), fontwire::NameTable(font));
  return font;
}

/// Two bytes of options, and the messages for a few letters and one that the font lacks.
std::string recorded_session(const fontwire::FontResource& font, bool widths_only) {
  const fontwire::SenderOptions options = {.widths_only = widths_only};
  fontwire::Sender sender = fontwire::Sender::start(*fontwire::Metrics::of(font), options).value();
  std::string input = "\x20\xFF";
  for (const char* text : {"a", "bc", "dz"}) {
    const std::vector<std::uint8_t> message = sender.message_for(text).value();
    input.append(message.begin(), message.end());
  }
  return input;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  Seeds seeds(argv[1]);
  for (const support::Vector& row : support::vectors()) {
    if (row.type == "embedded") {
      seeds.put("embedded", std::string(4, '\0') + row.bytes);
    } else {
      seeds.add(row.type, row.bytes);
    }
  }
  seeds.add("resource", support::encoded(support::sample_font()));
  seeds.add_line("AV fi A", support::sample_font());
  const fontwire::FontResource second_edition = second_edition_font();
  seeds.add_line("AV\u2003e\u2009fi\u2007", second_edition);
  seeds.add("resource", support::encoded(second_edition));
  seeds.put("transport", support::encoded(second_edition));
  seeds.add_as_text(second_edition);
  for (const char* text :
       {"e\u0301o \u00E9\u00ADo", "o\u0302\u0323 \u1ED9 \u1100\u1161", "e \u05D0\u200B\uFE0F o"}) {
    seeds.add_line(text, accented_font());
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      support::Choices choices(seed);
      seeds.add_line(text, with_rules(accented_font(), U"eo \u0301\u00AD\u200B", choices));
    }
  }
  for (const char* external : {"28 0B 06012A A006", "28 0B 06012A 8106", "28 0C 06012A 8207 00"})
    seeds.put("embedded", support::hex(std::string("02000000") + external + "3004 A202 3000"));
  // An ODA profile of indefinite lengths, with one font that has one reference.
  seeds.put("embedded",
            support::hex("00000000 A080 A280 A980 A280 3180 020107 3180 A280 3180 800102"
                         "A100 0000 0000 0000 0000 0000 0000 0000 0000"));
  for (const auto& file : std::filesystem::directory_iterator(support::data_path("text"))) {
    const std::string text = support::read_file(file);
    seeds.put(file.path().extension().string().substr(1), text);
    std::visit([&](const auto& value) { seeds.add_as_text(value); },
               fontwire::read_document(text).value());
  }
  seeds.add("reference", support::nested_lists(4));
  seeds.add("reference", support::nested_segments(4));
  for (const fontwire::detail::Type& type :
       std::span(fontwire::detail::all_types, fontwire::detail::type_count)) {
    support::Choices choices(static_cast<std::uint64_t>(type.id));
    if (type.is_record() || type.is_list()) seeds.add_parts(type.id, choices);
  }
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    support::Choices choices(seed);
    const std::string type = seed % 8 == 0 ? "name" : seed % 2 == 0 ? "reference" : "resource";
    support::with_type(type, [&]<class T>(const T&) {
      const T value = support::random_value<T>(choices, {.budget = 40});
      seeds.add(type, seed % 3 == 0 ? support::respell(node_of(value), choices, 12)
                                    : support::spell_plainly(node_of(value), seed % 5 == 0));
      if (seed < 30) seeds.add_as_text(value);
    });
    std::string noise(100 + 20 * choices.index(100), '\0');
    for (char& byte : noise) byte = static_cast<char>(choices.below(256));
    seeds.put("structured", noise);
    if (seed >= 30) continue;
    const std::string tangled = support::encoded(support::tangled_font(choices));
    seeds.add_font(tangled);
    seeds.put("transport", tangled);
    support::Choices repeats(seed);
    seeds.add("resource", support::encoded(with_repeats(support::sample_font(), repeats)));
    if (seed < 10)
      seeds.add("resource",
                support::encoded(with_repeats(support::tangled_font(repeats), repeats)));
    fontwire::FontResource kerned = support::kerned_font(choices);
    if (seed % 3 == 0) kerned = with_rules(std::move(kerned), U"abcde", choices);
    const fontwire::Metrics whole = fontwire::Metrics::of(kerned).value();
    const fontwire::FontResource part = subset(whole, {.text = "abcd"}).value();
    seeds.put("transport", support::encoded(part));
    fontwire::SubsetOptions more = {.text = "de", .widths_only = seed % 5 == 0};
    if (seed % 2 == 0) more.after = fontwire::Metrics::of(part).value();
    seeds.put("transport", support::encoded(part) + support::encoded(subset(whole, more).value()));
    const std::string session = recorded_session(kerned, seed % 2 == 0);
    seeds.put("receiver", session);
    if (seed >= 4) continue;
    seeds.put("transport", session.substr(2));
    seeds.add_font(support::encoded(part));
    seeds.add_line("abcdabca", part);
    seeds.add_as_text(part);
  }
  return 0;
}
