#include "support/fonts/kerned_font.hpp"

#include <algorithm>
#include <set>

#include "fontwire/builder.hpp"

namespace support {
namespace {

using namespace fontwire;

constexpr std::uint32_t sector_count = 2;

class ModeFiller {
 public:
  ModeFiller(FontBuilder& font, Direction direction, Choices& choices)
      : font_(font), mode_(font.add_mode(direction)), choices_(choices) {}

  void fill() {
    for (const char letter : kerned_letters) names_.emplace_back(1, letter);
    names_.insert(names_.end(), {"l_1", "l2", "l3", "spare"});
    for (const std::string& name : names_) {
      const auto edge = [&] { return static_cast<int>(choices_.below(900)); };
      glyphs_.push_back(mode_.add_glyph(name, choices_.pick({500, 500, 600}),
                                        {-edge(), -edge(), edge(), edge()}));
      if (choices_.one_in(4)) glyphs_.back().set_position_x(amount());
    }
    // The glyph "a" has the better claim to its character.
    mode_.set_characters("l2", std::u32string_view(U"a\uFB01"));
    add_ligatures();
    with_sectors_ = choices_.one_in(3);
    for (std::uint32_t i = 0; with_sectors_ && i < sector_count; ++i)
      mode_.edit().edit_sectors().add().set_left(500 - 250 * i).set_right(250 - 250 * i);
    if (!choices_.one_in(3)) add_classes();
    for (const char* adjustment : {"KERN", "TIGHT"}) add_kerning(adjustment);
  }

 private:
  RelRational amount() {
    return choices_.pick<RelRational>({0, 0, -20, -40, 30, {-1, 50}, {-10, 3000}});
  }
  const std::string& any_name() { return names_[choices_.index(names_.size())]; }

  void add_ligatures() {
    std::set<std::string> made;
    for (std::size_t count = choices_.index(8); count != 0; --count) {
      const std::string first = any_name();
      std::vector<std::string> successors = {any_name()};
      if (choices_.one_in(3)) successors.push_back(any_name());
      const std::string result = choices_.pick({"l_1", "l2", "l3", "b"});
      if (made.insert(first + result).second) mode_.add_ligature(first, successors, result);
    }
  }

  void add_classes() {
    const auto forward = static_cast<std::uint32_t>(1 + choices_.below(5));
    const auto backward = static_cast<std::uint32_t>(1 + choices_.below(5));
    auto table = mode_.edit().edit_adjustment_tables().add().edit_adjustments();
    for (const char* name : {"KERN", "TIGHT"}) {
      if (!table.empty() && choices_.one_in(2)) break;
      AdjustmentEditor adjustment = table.add().set_name(font_.standard_name(name));
      ClassKerningEditor classes = adjustment.edit_class_kerning();
      classes.set_forward_count(forward).set_backward_count(backward);
      const bool in_y = choices_.one_in(3);
      for (std::uint32_t cell = 0; cell < forward * backward; ++cell) {
        classes.edit_x().push_back(amount());
        if (in_y) classes.edit_y().push_back(amount());
      }
      if (choices_.one_in(3))
        adjustment.edit_scale_correction().edit_x().add().set_size(4).set_amount(7);
    }
    for (GlyphEditor glyph : glyphs_) {
      if (choices_.one_in(4)) continue;
      glyph.edit_kerning_classes()
          .set_forward(static_cast<std::uint32_t>(choices_.below(forward)))
          .set_backward(static_cast<std::uint32_t>(choices_.below(backward)));
    }
  }

  // Glyphs share a few lists of pairs, as those of one letter do, so there are classes to find.
  void add_kerning(const char* adjustment) {
    using Pairs = std::vector<std::pair<std::string, RelRational>>;
    std::vector<Pairs> usual(3);
    for (Pairs& pairs : usual) {
      for (std::size_t count = choices_.index(14); count != 0; --count)
        pairs.emplace_back(any_name(), amount());
    }
    for (GlyphEditor glyph : glyphs_) {
      if (choices_.one_in(4)) continue;
      KerningEditor kerning = glyph.edit_kerning().add().set_name(font_.standard_name(adjustment));
      for (const auto& [right, value] : usual[choices_.index(usual.size())])
        kerning.edit_pairs_x().add().set_successor(font_.glyph_name(right)).set_amount(value);
      auto own = choices_.one_in(4) ? kerning.edit_pairs_y() : kerning.edit_pairs_x();
      own.add().set_successor(font_.glyph_name(any_name())).set_amount(amount());
      const bool forward = with_sectors_ && choices_.one_in(2);
      const bool backward = with_sectors_ && choices_.one_in(2);
      for (std::uint32_t i = 0; i < sector_count; ++i) {
        if (forward) kerning.edit_forward_sectors_x().push_back(amount());
        if (backward) kerning.edit_backward_sectors_x().push_back(amount());
      }
    }
  }

  FontBuilder& font_;
  ModeBuilder mode_;
  Choices& choices_;
  std::vector<std::string> names_;
  std::vector<GlyphEditor> glyphs_;
  bool with_sectors_ = false;
};

void describe_line(std::string& text, const Result<Measurement>& line) {
  if (!line) {
    text += line.error().message + "\n";
    return;
  }
  for (std::size_t i = 0; i <= line->size(); ++i) {
    const Point pen = line->position(i);
    text.append(to_string(pen.x)).append(",").append(to_string(pen.y)).append(" ");
    text.append(i < line->size() ? line->glyph(i).name() : "\n").append(" ");
  }
}

}  // namespace

FontResource kerned_font(Choices& choices) {
  FontBuilder builder("Kerned");
  for (const Direction direction : {Direction::left_to_right, Direction::top_to_bottom})
    ModeFiller(builder, direction, choices).fill();
  return builder.finish().value();
}

std::string some_letters(Choices& choices) {
  std::string letters;
  for (std::size_t count = 1 + choices.index(4); count != 0; --count)
    letters += kerned_letters[choices.index(kerned_letters.size())];
  return letters;
}

std::string all_lines(const FontResource& font, std::string_view characters) {
  const std::set<char> distinct(characters.begin(), characters.end());
  std::string text;
  std::vector<ModeMetrics> modes = Metrics::of(font).value().modes();
  std::ranges::stable_sort(modes, {}, &ModeMetrics::name);  // DER reorders them.
  for (const ModeMetrics& mode : modes) {
    for (const char first : distinct) {
      for (const char second : distinct) {
        describe_line(text, mode.measure(std::string{first, second}, {.adjustments = {"TIGHT"}}));
        std::string line;
        for (const char third : distinct) line += {first, second, third};
        describe_line(text, mode.measure(line));
      }
    }
  }
  return text;
}

}  // namespace support
