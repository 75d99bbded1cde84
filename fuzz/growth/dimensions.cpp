#include "base/utf8.hpp"
#include "fontwire/builder.hpp"
#include "fontwire/formats.hpp"
#include "growth.hpp"
#include "model/names/characters.hpp"
#include "support/choices.hpp"

namespace growth {
namespace {

using namespace fontwire;

char32_t ideograph(std::size_t index) { return static_cast<char32_t>(0x4E00 + index); }
std::string name_of(std::size_t index) { return detail::name_for_character(ideograph(index)); }

std::string repeated(std::string_view text, std::size_t count) {
  std::string all;
  for (; count != 0; --count) all += text;
  return all;
}

/// A font under construction. Its text starts as `size` times "AB A".
struct Draft {
  explicit Draft(std::size_t size) : text(repeated("AB A", size)) { mode.add_glyph("space", 250); }

  /// Adds so many glyphs, and puts them in the text.
  std::vector<GlyphEditor> add_ideographs(std::size_t count) {
    std::vector<GlyphEditor> glyphs;
    for (std::size_t i = 0; i < count; ++i) {
      glyphs.push_back(mode.add_glyph(name_of(i), 1000, {0, 0, 900, 800}));
      detail::append_utf8(text, ideograph(i));
    }
    return glyphs;
  }
  AdjustmentEditor add_adjustment(const BuiltName& name) {
    auto tables = mode.edit().edit_adjustment_tables();
    return (tables.empty() ? tables.add() : tables[0]).edit_adjustments().add().set_name(name);
  }
  BuiltName numbered(std::size_t index) { return font.property_name("N" + std::to_string(index)); }
  Sample finish() { return {font.finish().value(), text}; }

  FontBuilder font{"Growing"};
  ModeBuilder mode = font.add_mode();
  GlyphEditor a = mode.add_glyph("A", 700, {0, 0, 700, 700});
  GlyphEditor b = mode.add_glyph("B", 600, {0, 0, 600, 700});
  std::string text;
  support::Choices choices{1};
};

Sample glyphs(std::size_t size) {
  Draft draft(size);
  draft.add_ideographs(size);
  return draft.finish();
}

Sample modes(std::size_t size) {
  Draft draft(size);
  Sample sample = draft.finish();
  const FontResource one = sample.font;
  for (std::size_t i = 0; i < size / 4; ++i) {
    sample.font.edit_modes().push_back(one.modes()[0]);
    sample.font.edit_modes()[i + 1].set_name("UNREGISTERED::Test//M" + std::to_string(i));
  }
  return sample;
}

Sample pairs_of_one_glyph(std::size_t size) {
  Draft draft(size);
  draft.add_ideographs(size);
  for (std::size_t i = 0; i < size; ++i) {
    draft.mode.add_kerning("A", name_of(i), -1 - static_cast<int>(i));
    draft.mode.add_kerning(name_of(i), "A", -1 - static_cast<int>(i));
  }
  return draft.finish();
}

Sample random_pairs(std::size_t size) {
  Draft draft(size);
  draft.add_ideographs(size);
  for (std::size_t i = 0; i < size; ++i) {
    const std::size_t start = draft.choices.index(size);
    for (std::size_t k = 0; k < 3; ++k)
      draft.mode.add_kerning(name_of(i), name_of((start + k * 7) % size),
                             -1 - static_cast<int>(draft.choices.below(90)));
  }
  return draft.finish();
}

// Every ideograph has a backward class of its own, and only the first of those is kerned.
Sample classes(std::size_t size) {
  Draft draft(size);
  ClassKerningEditor matrix =
      draft.add_adjustment(draft.font.standard_name("KERN")).edit_class_kerning();
  matrix.set_forward_count(1).set_backward_count(static_cast<std::uint32_t>(size));
  std::uint32_t column = 0;
  for (GlyphEditor glyph : draft.add_ideographs(size)) {
    matrix.edit_x().push_back(column == 0 ? -5 : 0);
    glyph.edit_kerning_classes().set_forward(0).set_backward(column++);
  }
  return draft.finish();
}

Sample ligatures_of_one_glyph(std::size_t size) {
  Draft draft(size);
  draft.add_ideographs(size);
  for (std::size_t i = 0; i < size; ++i) {
    if (i % 2 == 0) draft.mode.add_ligature("A", {name_of(i)}, name_of(i));
    if (i % 2 != 0) draft.mode.add_ligature("A", {name_of(i), "B"}, name_of(i));
  }
  return draft.finish();
}

Sample a_long_ligature(std::size_t size) {
  Draft draft(size);
  std::vector<std::string> successors(size, "A");
  successors.emplace_back("B");
  draft.mode.add_ligature("A", successors, "B");
  draft.text = repeated("A", 2 * size) + " B";
  return draft.finish();
}

Sample a_chain_of_ligatures(std::size_t size) {
  Draft draft(size);
  draft.add_ideographs(size);
  for (std::size_t i = 0; i < size; ++i)
    draft.mode.add_ligature(i == 0 ? "A" : name_of(i - 1), {"B"}, name_of(i));
  draft.text = "A" + repeated("B", size) + " A";
  return draft.finish();
}

Sample sectors(std::size_t size) {
  Draft draft(size);
  KerningEditor forward = draft.a.edit_kerning().add().set_name(draft.font.standard_name("KERN"));
  KerningEditor backward = draft.b.edit_kerning().add().set_name(draft.font.standard_name("KERN"));
  for (int i = 0; i < static_cast<int>(size); ++i) {
    draft.mode.edit().edit_sectors().add().set_left(-i).set_right(-i - 1);
    forward.edit_forward_sectors_x().push_back(-i % 7);
    backward.edit_backward_sectors_x().push_back(-i % 5);
  }
  return draft.finish();
}

Sample adjustments(std::size_t size) {
  Draft draft(size);
  for (std::size_t i = 0; i < size; ++i) {
    draft.add_adjustment(draft.numbered(i));
    KerningEditor kerning = draft.a.edit_kerning().add().set_name(draft.numbered(i));
    kerning.edit_pairs_x().add().set_successor(draft.font.glyph_name("B")).set_amount(-5);
  }
  return draft.finish();
}

Sample scale_points(std::size_t size) {
  Draft draft(size);
  auto points =
      draft.add_adjustment(draft.font.standard_name("KERN")).edit_scale_correction().edit_x();
  for (int i = 1; i <= static_cast<int>(size); ++i) points.add().set_size(i).set_amount(i % 3);
  return draft.finish();
}

Sample properties(std::size_t size) {
  Draft draft(size);
  for (auto list : {draft.a.edit_properties(), draft.mode.edit().edit_properties(),
                    draft.font.description().edit_properties()}) {
    for (std::size_t i = 0; i < size; ++i)
      list.add().set_name(draft.numbered(i)).edit_value().set_cardinal(1);
  }
  return draft.finish();
}

Sample scores_and_scripts(std::size_t size) {
  Draft draft(size);
  for (std::size_t i = 0; i < size; ++i) {
    draft.mode.edit().edit_scores().add().set_name(draft.numbered(i)).set_thickness(50);
    draft.mode.edit().edit_scripts().add().set_name(draft.numbered(i)).set_offset_y(300);
  }
  return draft.finish();
}

Sample characters_of_one_glyph(std::size_t size) {
  Draft draft(size);
  std::u32string characters;
  for (std::size_t i = 0; i < size; ++i) {
    characters += ideograph(2 * i);
    detail::append_utf8(draft.text, characters.back());
  }
  draft.mode.add_glyph("many", 1000);
  draft.mode.set_characters("many", characters);
  return draft.finish();
}

Sample marks_and_invisible_characters(std::size_t size) {
  Draft draft(size);
  for (const char* name : {"uni0301", "uni0323", "uni00C1"}) draft.mode.add_glyph(name, 0);
  draft.mode.add_ligature("A", {"B"}, "B");
  draft.text += repeated("\u0301\u0323", size) + "A" + repeated("\u200D", size) +
                repeated("A\u0301\u2009", size);
  return draft.finish();
}

Sample bitmaps(std::size_t size) {
  std::vector<char32_t> characters = {' ', 'A', 'B'};
  for (std::size_t i = 0; i < size; ++i) characters.push_back(ideograph(i));
  std::string bdf =
      "STARTFONT 2.1\nFONT Growing\nSIZE 8 72 72\nFONTBOUNDINGBOX 8 1 0 0\nSTARTPROPERTIES 1\n"
      "CHARSET_REGISTRY \"ISO10646\"\nENDPROPERTIES\nCHARS " +
      std::to_string(characters.size()) + "\n";
  for (const char32_t character : characters) {
    bdf += "STARTCHAR " + detail::plain_name_for(character) + "\nENCODING " +
           std::to_string(character) +
           "\nSWIDTH 1000 0\nDWIDTH 8 0\nBBX 8 1 0 0\nBITMAP\nA5\nENDCHAR\n";
  }
  return {std::get<FontResource>(read_document(bdf + "ENDFONT\n").value()), repeated("AB A", size),
          true};
}

}  // namespace

std::vector<Dimension> dimensions() {
  return {{"glyphs", glyphs},
          {"bitmaps", bitmaps},
          {"modes", modes},
          {"pairs of one glyph", pairs_of_one_glyph},
          {"random pairs", random_pairs},
          {"classes", classes},
          {"ligatures of one glyph", ligatures_of_one_glyph},
          {"a long ligature", a_long_ligature},
          {"a chain of ligatures", a_chain_of_ligatures},
          {"sectors", sectors},
          {"adjustments", adjustments},
          {"scale points", scale_points},
          {"properties", properties},
          {"scores and scripts", scores_and_scripts},
          {"characters of one glyph", characters_of_one_glyph},
          {"marks and invisible characters", marks_and_invisible_characters}};
}

}  // namespace growth
