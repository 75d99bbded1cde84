// A resource as AFM: its modes, glyphs and composites. docs/afm.md says what is lost.
#include "formats/afm/export.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/raise.hpp"
#include "formats/common/font/carried_marks.hpp"
#include "formats/common/font/glyph_codes.hpp"
#include "formats/common/font/glyph_list.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail::afm {
namespace {

Sides choose_sides(const FontResource& font, Speller& spell) {
  Sides sides;
  for (const std::size_t i : by_preference(spell.names, font.modes())) {
    const Side side{font.modes()[i], "wrmodes.wrmode[" + std::to_string(i) + "]"};
    const Fraction angle(side.mode.direction());
    std::optional<Side>& slot = sides[angle == 0 ? 0 : 1];
    if (slot || (angle != 0 && angle != 270 && angle != -90)) {
      spell.lose(side.path, "the mode " + spell.names.short_name(side.mode.name()));
      continue;
    }
    slot = side;
    const Node fields = child(node_of(side.mode), 1);
    spell.lose_others(
        fields, side.path,
        {field::nomescdir, field::escclass, field::avgescx, field::avgescy, field::avglcescx,
         field::avglcescy, field::avgcapescx, field::avgcapescy, field::tabescx, field::tabescy,
         field::maxfontext, field::escadjs, field::scores, field::minlinesp, field::glyphmetrics});
    spell.lose_others(child(fields, field::glyphmetrics), side.path + ".glyphmetrics",
                      {field::gmetric});
  }
  if (!sides[0] && !sides[1])
    raise(ErrorKind::unsupported, "AFM needs a left-to-right or top-to-bottom mode");
  return sides;
}

// Of the keys that an import keeps, OpenType has only Version.
bool came_from_afm(const FontResource& font, const NameTable& names) {
  return std::ranges::any_of(kept_keys, [&](std::string_view key) {
    return key != "Version" &&
           find_property(names, font.description().properties(), our_property(key));
  });
}

class GlyphWriter {
 public:
  GlyphWriter(const FontResource& font, const Sides& sides, Speller& spell)
      : spell_(spell),
        font_name_(spell.names.short_name(font.name())),
        from_afm_(came_from_afm(font, spell.names)) {
    for (std::size_t direction = 0; direction < 2; ++direction) {
      const std::optional<Side>& side = sides[direction];
      for (std::size_t i = 0; side && i < side->mode.glyphs().size(); ++i) {
        add(side->mode.glyphs()[i], direction, glyph_path(*side, i));
      }
    }
  }

  void write_chars(Output& out) {
    // A font from a format that has no codes is given Latin-1, so that tools can set text with it.
    const bool encoded =
        from_afm_ || std::ranges::any_of(rows_, [](const Row& row) { return !row.codes.empty(); });
    constexpr std::uint64_t none = UINT64_MAX;
    std::vector<std::pair<std::uint64_t, const Row*>> order;
    for (Row& row : rows_) {
      if (!encoded && row.latin1) row.codes = {*row.latin1};
      if (row.codes.empty()) order.emplace_back(none, &row);
      for (const std::uint32_t code : row.codes) order.emplace_back(code, &row);
    }
    std::ranges::sort(order);
    for (const auto& [name, second] : single_names_) {
      if (!characters_.contains(second)) out << "Comment " << single_keyword << name << '\n';
    }
    out << "StartCharMetrics " << std::to_string(order.size()) << '\n';
    for (const auto& [code, row] : order) {
      out << "C " << (code != none ? std::to_string(code) : "-1") << " ;" << row->widths[0] << " N "
          << row->name << " ;" << row->box << ligatures(*row) << row->widths[1] << '\n';
    }
    out << "EndCharMetrics\n";
  }

  void write_composites(Output& out) {
    if (composites_.empty()) return;
    out << "StartComposites " << std::to_string(composites_.size()) << '\n';
    for (const std::string& line : composites_) out << line << '\n';
    out << "EndComposites\n";
  }

 private:
  struct Row {
    std::string name;
    std::string path;
    Glyph glyph;
    std::vector<std::uint32_t> codes = {};
    std::optional<std::uint32_t> latin1 = {};
    std::array<std::string, 2> widths = {};
    std::string box = {};
  };

  std::string field(const char* key, std::initializer_list<Fraction> values,
                    const std::string& path) {
    std::string text = std::string(" ") + key;
    for (const Fraction& value : values) text += " " + spell_.length(value, path);
    return text + " ;";
  }

  void add(Glyph glyph, std::size_t direction, const std::string& path) {
    const std::string name = spell_.name(glyph.name(), path + ".gname");
    const auto [entry, fresh] = by_name_.try_emplace(name, rows_.size());
    if (fresh) rows_.push_back({name, path, glyph});
    Row& row = rows_[entry->second];
    if (!row.widths[direction].empty()) return spell_.lose(path, "two glyphs with the same name");

    const Point advance = spell_.units.advance(glyph);
    const Point position = {spell_.units(glyph.position_x()), spell_.units(glyph.position_y())};
    const Point origin = direction == 0 ? Point() : position;
    if (position != origin)
      spell_.lose(path + ".px", "a glyph's own origin (px, py) in horizontal writing");
    if (direction == 0) {
      row.widths[0] = advance.y == 0 ? field("WX", {advance.x}, path)
                                     : field("W", {advance.x, advance.y}, path);
    } else {
      row.widths[1] = advance.x == 0 ? field("W1Y", {advance.y}, path)
                                     : field("W1", {advance.x, advance.y}, path);
      if (glyph.position_x() || glyph.position_y())
        row.widths[1] += field("VV", {origin.x, origin.y}, path);
    }
    const Rectangle box = spell_.units.extents(glyph);
    const Point shift = box == Rectangle() ? Point() : origin;
    const std::string edges = field(
        "B", {box.min.x + shift.x, box.min.y + shift.y, box.max.x + shift.x, box.max.y + shift.y},
        path);
    if (fresh) row.box = edges;
    if (row.box != edges)
      spell_.lose(path + ".ext", "a different box for a glyph in each direction");
    if (fresh) read_properties(row);
    spell_.lose_others(child(node_of(glyph), 1), path,
                       {field::px, field::py, field::ex, field::ey, field::ext, field::lgs,
                        field::peas, field::cpeai, field::non_iso_properties});
    spell_.lose_properties(
        glyph.properties(), path,
        std::array{code_property, more_codes_property, characters_property, composite_property});
  }

  void read_properties(Row& row) {
    row.codes = codes_of(spell_.names, row.glyph);
    const Vector<char32_t> characters =
        characters_of(spell_.names, row.glyph, spell_.names.short_name(row.glyph.name()));
    if (!characters.empty() && characters[0] >= 0x20 && characters[0] <= 0xFF)
      row.latin1 = characters[0];
    const auto second = second_character(row.name);
    const bool has_both = characters.size() == 2 && characters[1] == second;
    if (second && characters.size() == 1) single_names_.emplace(row.name, *second);
    characters_.insert(characters.begin(), characters.end());
    if ((characters.size() > 1 && !has_both) ||
        (!characters.empty() && characters[0] != listed_character(row.name, font_name_))) {
      spell_.lose(row.path + ".non-iso-properties",
                  "a character that does not follow from the glyph's name");
    }
    const auto composite =
        find_property(spell_.names, row.glyph.properties(), our_property(composite_property));
    if (!composite) return;
    const List<Value> values = composite->ordered_value_list();
    std::string line = "CC " + row.name + " " + std::to_string(values.size() / 3) + " ;";
    for (std::size_t i = 0; i < values.size(); i += 3) {
      const auto part = values[i].global_name();
      if (!part || i + 2 >= values.size())
        return spell_.lose(row.path, "a composite that is not in fontwire's layout");
      line += field(
          ("PCC " + spell_.name(*part, row.path)).c_str(),
          {spell_.units(values[i + 1].rel_rational()), spell_.units(values[i + 2].rel_rational())},
          row.path);
    }
    composites_.push_back(line);
  }

  /// The glyph that one L entry makes of these two, or nothing.
  std::string joined(const std::string& first, const std::string& second, const std::string& path) {
    const auto row = by_name_.find(first);
    if (row == by_name_.end()) return "";
    const auto [entry, fresh] = short_ligatures_.try_emplace(row->second);
    const List<Ligature> all = rows_[row->second].glyph.ligatures();
    for (std::size_t i = 0; fresh && i < all.size(); ++i) {
      if (all[i].successors().size() == 1)
        entry->second.try_emplace(spell_.name(all[i].successors()[0], path),
                                  spell_.name(all[i].name(), path));
    }
    const auto found = entry->second.find(second);
    return found == entry->second.end() ? "" : found->second;
  }

  // L takes one successor. A longer ligature is kept only if a chain of such entries forms it.
  std::string ligatures(const Row& row) {
    const std::string path = row.path + ".lgs";
    if (const auto table = row.glyph.ligature_table())
      spell_.lose_others(node_of(*table), path, {field::lg});
    std::string text;
    for (const Ligature ligature : row.glyph.ligatures()) {
      const std::string result = spell_.name(ligature.name(), path);
      if (ligature.successors().size() == 1) {
        text += " L " + spell_.name(ligature.successors()[0], path) + " " + result + " ;";
        continue;
      }
      std::string reached = row.name;
      for (const GlobalName successor : ligature.successors())
        reached = joined(reached, spell_.name(successor, path), path);
      if (reached != result) spell_.lose(path, "a ligature of more than two glyphs");
    }
    return text;
  }

  Speller& spell_;
  std::string font_name_;
  bool from_afm_;
  std::vector<Row> rows_;
  std::unordered_map<std::string, std::size_t> by_name_;
  // The ligatures of two glyphs, by the row of the first and the name of the second.
  std::map<std::size_t, std::map<std::string, std::string>> short_ligatures_;
  std::vector<std::string> composites_;
  std::set<char32_t> characters_;
  std::map<std::string, char32_t> single_names_;  // each with the character that it lacks
};

}  // namespace

void write(const FontResource& font, Output& output, Remarks& remarks) {
  Speller spell(font, remarks);
  spell.lose_others(node_of(font), "",
                    {field::name_prefixes, field::fontname, field::fontdescription, field::wrmodes,
                     field::non_iso_properties});
  spell.lose_properties(font.properties(), "", carried_properties);
  spell.lose_others(node_of(font.mode_table()), "wrmodes", {field::wrmode});
  const Sides sides = choose_sides(font, spell);
  write_header(font, sides, spell, output);
  GlyphWriter glyphs(font, sides, spell);
  glyphs.write_chars(output);
  write_kerning(sides, spell, output);
  glyphs.write_composites(output);
  output << "EndFontMetrics\n";
}

}  // namespace fontwire::detail::afm
