// The widths of many words in one font that is already open, beside HarfBuzz.
#include <hb.h>

#include <memory>
#include <sstream>
#include <thread>

#include "bench.hpp"
#include "fontwire/formats.hpp"
#include "support/files.hpp"

namespace bench {
namespace {

using namespace fontwire;

constexpr std::size_t word_count = 10'000;

class Words {
 public:
  explicit Words(const std::filesystem::path& font_file)
      : metrics_(Metrics::decode(support::encoded(load_font(font_file).value())).value()) {
    for (const std::string licence : {"GPL-3", "GFDL-1.3", "Apache-2.0"}) {
      std::istringstream text(support::read_file("/usr/share/common-licenses/" + licence));
      for (std::string word; words_.size() < word_count && text >> word;) words_.push_back(word);
    }
    require(words_.size() == word_count, "the number of words");
    views_.assign(words_.begin(), words_.end());
    hb_blob_t* blob = hb_blob_create_from_file(font_file.c_str());
    hb_face_t* face = hb_face_create(blob, 0);
    font_.reset(hb_font_create(face));
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    for (const std::string& word : words_)
      expected_.emplace_back(shape(word), std::int64_t{metrics_.description().units_per_em()});
  }

  [[nodiscard]] bool by_harfbuzz() const {
    return std::ranges::all_of(words_, [&](const std::string& word) { return shape(word) > 0; });
  }

  [[nodiscard]] bool one_at_a_time() const {
    return std::ranges::equal(views_, expected_, {},
                              [&](std::string_view word) { return metrics_.width(word)->width; });
  }

  [[nodiscard]] bool as_lines() const {
    return std::ranges::equal(views_, expected_, {}, [&](std::string_view word) {
      return metrics_.measure(word)->advance().x;
    });
  }

  /// Measures all the words so many times.
  [[nodiscard]] bool together(int rounds = 1) const {
    std::vector<TextWidth> widths(word_count);
    bool is_sound = true;
    for (; rounds != 0; --rounds) is_sound = is_sound && metrics_.widths(views_, widths);
    return is_sound && std::ranges::equal(widths, expected_, {}, &TextWidth::width);
  }

 private:
  [[nodiscard]] std::int64_t shape(const std::string& word) const {
    hb_buffer_clear_contents(buffer_.get());
    hb_buffer_add_utf8(buffer_.get(), word.data(), static_cast<int>(word.size()), 0, -1);
    hb_buffer_guess_segment_properties(buffer_.get());
    hb_shape(font_.get(), buffer_.get(), nullptr, 0);
    unsigned count = 0;
    const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer_.get(), &count);
    std::int64_t advance = 0;
    for (unsigned i = 0; i < count; ++i) advance += positions[i].x_advance;
    return advance;
  }

  Metrics metrics_;
  std::vector<std::string> words_;
  std::vector<std::string_view> views_;
  std::vector<Fraction> expected_;
  std::unique_ptr<hb_font_t, void (*)(hb_font_t*)> font_{nullptr, hb_font_destroy};
  std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)> buffer_{hb_buffer_create(),
                                                               hb_buffer_destroy};
};

}  // namespace

void add_word_cases(const std::filesystem::path& font_file) {
  // Many rounds make the start of a thread count for little.
  constexpr int rounds = 100;
  const auto words = std::make_shared<const Words>(font_file);
  add_case("words/harfbuzz", [words] { return words->by_harfbuzz(); });
  add_case("words/widths", [words] { return words->together(); });
  add_case("words/width", [words] { return words->one_at_a_time(); });
  add_case("words/measure", [words] { return words->as_lines(); });
  add_case("words/one_thread", [words] { return words->together(2 * rounds); });
  add_case("words/two_threads", [words] {
    bool other = false;
    std::thread second([&] { other = words->together(rounds); });
    const bool own = words->together(rounds);
    second.join();
    return own && other;
  });
}

}  // namespace bench
