// Sessions over a bad wire, in real fonts.
#include <boost/test/unit_test.hpp>

#include "fontwire/formats.hpp"
#include "support/effort.hpp"
#include "support/transport/session_simulation.hpp"

BOOST_AUTO_TEST_SUITE(real_sessions)

using namespace fontwire;

BOOST_AUTO_TEST_CASE(no_exact_line_is_wrong_and_every_session_recovers) {
  const std::vector<std::string> pieces = {
      "A",      "V",      "T",      "o",      "f",      "ff",     "i",
      "l",      "W",      "y",      ".",      ",",      " ",      "\u00A0",
      "e",      "\u00E9", "\u0301", "\u0323", "\u00EA", "\u1EC7", "\u200C",
      "\u00AD", "\u0413", "\u0430", "\u4E2D", "\n",     "\u201C", "1"};
  for (const char* file :
       {"type1/urw-base35/NimbusRoman-Regular.afm", "truetype/dejavu/DejaVuSerif.ttf",
        "truetype/inter-vf/Inter-roman.var.ttf"}) {
    const FontResource font = load_font(std::string("/usr/share/fonts/") + file).value();
    const Metrics metrics = Metrics::of(font).value();
    FontResource changed = font;
    changed.edit_modes()[0].edit_glyphs()[metrics.glyph_for('T').value().index()].set_escapement_x(
        1);
    const std::vector<Metrics> versions = {metrics, Metrics::of(changed).value()};
    int exact_lines = 0;
    for (std::uint64_t seed = 0; seed < support::share_of(16); ++seed) {
      support::Choices choices(seed);
      const support::SimulatedSession session =
          support::simulate_session(versions, pieces, 80, choices);
      BOOST_TEST(session.fault == "", file << ", seed " << seed << ": " << session.fault);
      exact_lines += session.exact_lines;
    }
    BOOST_TEST(exact_lines > 10);
  }
}

BOOST_AUTO_TEST_SUITE_END()
