#include <boost/test/unit_test.hpp>
#include <thread>

#include "base/utf8.hpp"
#include "support/effort.hpp"
#include "support/files.hpp"
#include "support/fonts/kerned_font.hpp"
#include "support/transport/parts.hpp"
#include "support/transport/session_simulation.hpp"

BOOST_AUTO_TEST_SUITE(sessions)

using namespace fontwire;
using namespace support;
using Message = std::vector<std::uint8_t>;

FontResource small_font(const char* name = "Small", int kerning = -80) {
  FontBuilder builder(name);
  ModeBuilder mode = builder.add_mode(Direction::left_to_right);
  for (const char* glyph : {"A", "V", "f", "i", "o", "e"})
    mode.add_glyph(glyph, 500, {0, 0, 400, 700});
  mode.add_glyph("f_i", 900, {0, 0, 800, 700});
  mode.add_ligature("f", {"i"}, "f_i");
  mode.add_kerning("A", "V", kerning);
  mode.add_kerning("V", "o", -30);
  return builder.finish().value();
}

struct Sides {
  FontResource font = small_font();
  Metrics metrics = Metrics::of(font).value();
  Sender sender = Sender::start(metrics).value();
  Receiver receiver;

  Message message(std::string_view text) { return sender.message_for(text).value(); }
  void send(std::string_view text) { receiver.feed(message(text)).value(); }
  [[nodiscard]] Fraction width(std::string_view text) const {
    return receiver.measure(text)->advance().x * 1000;
  }
};

BOOST_FIXTURE_TEST_CASE(a_receiver_asks_for_what_it_lacks_and_then_has_the_pairs_and_ligatures,
                        Sides) {
  BOOST_TEST(*receiver.missing("AfA") == "Af");
  BOOST_TEST((receiver.measure("A").error().code == ErrorCode::not_sent));
  send("Af");
  const Measurement early = receiver.measure("Af").value();
  BOOST_TEST(*receiver.missing("AVfi") == "Vi");
  BOOST_TEST((receiver.measure("AV").error().code == ErrorCode::not_sent));
  send("Vi");
  BOOST_TEST(width("AVfi") == 500 - 80 + 500 + 900);
  BOOST_TEST(receiver.measure("AVfi")->exact());
  BOOST_TEST(early.glyph(1).name() == "f");
  BOOST_TEST(message("fiVA").empty());
}

// Our sender names no glyph before it sends it, but another may.
BOOST_FIXTURE_TEST_CASE(a_pair_or_ligature_counts_once_the_glyphs_that_it_names_have_come, Sides) {
  FontResource first = decode(message("Af")).value();
  const List<Glyph> whole = font.modes()[0].glyphs();
  const auto glyphs = first.edit_modes()[0].edit_glyphs();
  glyphs[0].edit_kerning().push_back(whole[0].kerning()[0]);
  glyphs[1].edit_ligatures().push_back(whole[2].ligatures()[0]);
  receiver.feed(encoded(first)).value();
  BOOST_TEST(width("Af") == 1000);
  FontReference second = decode<FontReference>(message("Vi")).value();
  for (auto glyph : second.edit_modes()[0].edit_glyphs())
    glyph.clear_kerning_table().clear_ligature_table();
  receiver.feed(encoded(second)).value();
  BOOST_TEST(!!receiver.statement());
  BOOST_TEST(width("AV") == 920);
  BOOST_TEST(width("fi") == 900);
}

BOOST_FIXTURE_TEST_CASE(what_the_font_lacks_is_asked_for_once, Sides) {
  send("A");
  const std::string text = "\u0301z\u00E9\n";
  send(*receiver.missing(text));
  BOOST_TEST(*receiver.missing(text) == "");
  BOOST_TEST(message(text).empty());
  BOOST_TEST((receiver.measure("z").error().code == ErrorCode::missing_glyph));
  BOOST_TEST((receiver.measure("e\u0301").error().code == ErrorCode::missing_glyph));
  BOOST_TEST((receiver.measure("y").error().code == ErrorCode::not_sent));
}

BOOST_FIXTURE_TEST_CASE(every_message_conforms_and_a_later_one_has_only_what_is_new, Sides) {
  BOOST_TEST(findings(decode(message("Af")).value()) == "");
  const FontReference later = decode<FontReference>(message("Vz")).value();
  BOOST_TEST(check(later).findings.empty());
  BOOST_TEST(!later.name());
  const List<Glyph> glyphs = later.modes()[0].glyphs();
  BOOST_TEST(glyphs.size() == 2U);
  BOOST_TEST(NameTable(later).short_name(glyphs[1].name()) == "A");
  BOOST_TEST((!glyphs[1].escapement_x() && glyphs[1].kerning()[0].pairs_x().size() == 1));
}

BOOST_FIXTURE_TEST_CASE(a_message_out_of_turn_or_of_another_font_changes_nothing, Sides) {
  const Message first = message("A");
  const Message second = message("V");
  const Message third = message("o");
  BOOST_TEST((receiver.feed(second).error().code == ErrorCode::out_of_turn));
  receiver.feed(first).value();
  const Message held = *receiver.to_bytes();
  const Error error = receiver.feed(third).error();
  BOOST_TEST(
      (error.code == ErrorCode::out_of_turn && error.offset == second.size() + first.size()));
  const FontResource other = small_font("Other");
  Sender stranger = Sender::start(*Metrics::of(other)).value();
  BOOST_TEST(
      (receiver.feed(*stranger.message_for("A")).error().code == ErrorCode::different_fonts));
  BOOST_TEST(
      (receiver.feed(*stranger.message_for("V")).error().code == ErrorCode::different_fonts));
  BOOST_TEST(!receiver.feed(encoded(font)));
  BOOST_TEST(!!receiver.feed(first));
  BOOST_TEST((*receiver.to_bytes() == held));
  for (const Message& next : {second, second, third, first}) {
    for (const std::uint8_t& byte : next) receiver.feed({&byte, 1}).value();
  }
  BOOST_TEST(width("AVo") == 1500 - 80 - 30);
}

BOOST_FIXTURE_TEST_CASE(a_late_message_of_a_replaced_sender_cannot_pass_for_its_successors, Sides) {
  send("A");
  const Message late = message("f");
  sender = Sender::start(metrics, {}, *receiver.statement()).value();
  const Message lost = message("V");
  receiver.feed(late).value();
  BOOST_TEST((receiver.feed(message("o")).error().code == ErrorCode::out_of_turn));
  BOOST_TEST((receiver.feed(lost).error().code == ErrorCode::out_of_turn));
}

BOOST_FIXTURE_TEST_CASE(a_repeat_from_a_replaced_sender_is_passed_over, Sides) {
  const Message first = message("A");
  receiver.feed(first).value();
  const Metrics reordered = Metrics::decode(*encode(font, Form::der)).value();
  sender = Sender::start(reordered, {}, *receiver.statement()).value();
  send("V");
  BOOST_TEST(!!receiver.feed(first));
  BOOST_TEST(width("AV") == 920);
}

BOOST_FIXTURE_TEST_CASE(no_message_that_has_lost_some_bytes_is_taken, Sides) {
  const Message first = message("A");
  const Message second = message("V");
  const Message third = message("o");
  for (std::size_t start = 0; start < second.size(); ++start) {
    for (std::size_t end = start + 1; end <= second.size(); end += support::slow_build ? 7 : 1) {
      Receiver cut_off;
      cut_off.feed(first).value();
      for (const Bytes piece :
           {Bytes(Bytes(second).first(start)), Bytes(Bytes(second).subspan(end)), Bytes(third)})
        static_cast<void>(cut_off.feed(piece));
      const Result<Measurement> line = cut_off.measure("AVA");
      if (line) BOOST_TEST(line->advance().x == Fraction(1420, 1000));
    }
  }
  for (const Message& whole : {first, second}) receiver.feed(whole).value();
  BOOST_TEST(width("AVA") == 1420);
}

BOOST_FIXTURE_TEST_CASE(a_saved_receiver_is_a_subset_and_goes_on_with_the_same_sender, Sides) {
  for (const char* text : {"A", "f", "V", "iz"}) send(text);
  const FontResource saved = decode(*receiver.to_bytes()).value();
  BOOST_TEST(findings(saved) == "");
  BOOST_TEST(changes(saved, cut(font, {.text = "AfVi"}).value()) == "");
  receiver = Receiver();
  receiver.feed(*encode(saved, Form::der)).value();
  send("o");
  BOOST_TEST(width("AVofi") == 1500 - 80 - 30 + 900);
  BOOST_TEST(*receiver.missing("z") == "");
}

BOOST_FIXTURE_TEST_CASE(a_sender_does_not_go_on_from_widths_that_have_changed, Sides) {
  send("AV");
  const Message statement = *receiver.statement();
  BOOST_TEST(statement.size() < 256U);
  const FontResource changed = small_font("Small", -60);
  BOOST_TEST((Sender::start(*Metrics::of(changed), {}, statement).error().code ==
              ErrorCode::different_fonts));
  BOOST_TEST((Sender::start(metrics, {.widths_only = true}, statement).error().code ==
              ErrorCode::different_fonts));
  BOOST_TEST((Sender::start(metrics, {}, encoded(font)).error().kind == ErrorKind::malformed));
  BOOST_TEST(Sender::start(metrics, {}, statement)->message_for("VA")->empty());
}

BOOST_FIXTURE_TEST_CASE(a_cut_message_is_dropped_when_its_connection_ends, Sides) {
  const Message first = message("A");
  receiver.feed(Bytes(first).first(40)).value();
  BOOST_TEST((receiver.finish().error().code == ErrorCode::cut_short));
  receiver.feed(first).value();
  BOOST_TEST(!!receiver.finish());
  BOOST_TEST((sender.message_for("V\xFF").error().kind == ErrorKind::usage));
  send("V");
  BOOST_TEST(width("AV") == 920);
}

BOOST_AUTO_TEST_CASE(the_limit_on_memory_bounds_the_whole_session) {
  FontBuilder builder("Many");
  ModeBuilder mode = builder.add_mode(Direction::left_to_right);
  for (int i = 0; i < 700; ++i) mode.add_glyph("uni" + std::to_string(5000 + i), 1000);
  const FontResource font = builder.finish().value();
  const Metrics metrics = Metrics::of(font).value();
  Sender sender = Sender::start(metrics).value();
  Receiver receiver({.max_memory = 40'000});
  Result<void> status;
  std::size_t taken = 0;
  for (; status && taken < metrics.glyph_count(); ++taken) {
    std::string text;
    detail::append_utf8(text, metrics.glyph_at(taken).characters()[0]);
    status = receiver.feed(*sender.message_for(text));
  }
  BOOST_TEST((!status && status.error().code == ErrorCode::max_memory));
  BOOST_TEST((taken > 20 && receiver.metrics()->glyph_count() == taken - 1));
}

BOOST_AUTO_TEST_CASE(many_threads_send_from_one_font) {
  Choices choices(1);
  const Metrics shared = Metrics::decode(encoded(kerned_font(choices))).value();
  std::array<std::string, 4> lines;
  {
    std::vector<std::jthread> threads;
    threads.reserve(lines.size());
    for (std::string& line : lines) {
      threads.emplace_back([&] {
        Sender sender = Sender::start(shared).value();
        Receiver receiver;
        for (const char letter : kerned_letters)
          receiver.feed(*sender.message_for({&letter, 1})).value();
        line = names_and_pens(receiver.measure(kerned_letters));
      });
    }
  }
  for (const std::string& line : lines)
    BOOST_TEST(line == names_and_pens(shared.measure(kerned_letters)));
}

BOOST_AUTO_TEST_CASE(no_exact_line_is_wrong_on_a_bad_wire_and_every_session_recovers) {
  std::vector<std::string> pieces = {"z", "\uFB01", "\u200D"};
  for (const char letter : kerned_letters) pieces.emplace_back(1, letter);
  SimulatedSession all;
  for (std::uint64_t seed = 0; seed < share_of(160); ++seed) {
    Choices choices(seed);
    std::vector<FontResource> fonts = {kerned_font(choices), kerned_font(choices)};
    // A third version differs from the first in one pair, which only the digest can show.
    GlyphEditor glyph =
        fonts.emplace_back(FontResource(fonts[0])).edit_modes()[0].edit_glyphs()[choices.index(12)];
    if (!glyph.kerning().empty())
      glyph.edit_kerning()[0].edit_pairs_x().add().set_successor(glyph.name()).set_amount(-7);
    std::vector<Metrics> versions;
    versions.reserve(fonts.size());
    for (const FontResource& font : fonts)
      versions.push_back(Metrics::decode(encoded(font)).value());
    const SimulatedSession session = simulate_session(versions, pieces, 60, choices);
    BOOST_TEST(session.fault == "", "seed " << seed << ": " << session.fault);
    all.exact_lines += session.exact_lines;
    all.refusals += session.refusals;
    all.new_starts += session.new_starts;
  }
  BOOST_TEST_MESSAGE(all.exact_lines << " exact lines, " << all.refusals << " refusals, "
                                     << all.new_starts << " new starts");
  BOOST_TEST((all.exact_lines > 1000 && all.refusals > 100 && all.new_starts > 10));
}

BOOST_AUTO_TEST_SUITE_END()
