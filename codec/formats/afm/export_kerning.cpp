#include <charconv>
#include <set>

#include "formats/afm/export.hpp"
#include "model/names/own_names.hpp"
#include "tree/schema.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::afm {
namespace {

// AFM has no classes, so they are spelled out as pairs, up to these limits.
constexpr std::size_t most_pairs = 2000000;
constexpr std::size_t most_bytes = std::size_t{120} << 20;

struct Section {
  std::string lines;
  std::size_t count = 0;

  void add(const std::string& line) {
    lines.append(line).append("\n");
    ++count;
  }
};

class KerningWriter {
 public:
  KerningWriter(const Side& side, bool vertical, Speller& spell)
      : side_(side), vertical_(vertical), spell_(spell) {
    for (const AdjustmentTable table : side.mode.adjustment_tables()) {
      spell.lose_others(node_of(table), side.path + ".escadjs", {field::adjust});
      for (const Adjustment adjustment : table.adjustments()) add_adjustment(adjustment);
    }
    for (const Glyph glyph : side.mode.glyphs()) {
      if (const auto classes = glyph.kerning_classes()) {
        by_backward_class_[classes->backward()].push_back(spell.name(glyph.name(), side.path));
      }
    }
    for (std::size_t i = 0; i < side.mode.glyphs().size(); ++i)
      add_glyph(side.mode.glyphs()[i], glyph_path(side, i) + ".peas");
  }

  Section pairs;
  Section tracks;

 private:
  [[nodiscard]] bool is_kern(GlobalName name) const {
    return spell_.names.is(name, standard_name("KERN"));
  }

  void add_adjustment(Adjustment adjustment) {
    const std::string path = side_.path + ".escadjs";
    const Node fields = child(node_of(adjustment), 1);
    if (is_kern(adjustment.name())) {
      classes_ = adjustment.class_kerning();
      return spell_.lose_others(fields, path, {field::cpea});
    }
    const std::string name = spell_.names.to_string(adjustment.name());
    const std::string prefix = our_name("Track");
    const char* end = name.data() + name.size();
    int degree = 0;
    const auto correction = adjustment.scale_correction();
    if (!name.starts_with(prefix) ||
        std::from_chars(name.data() + prefix.size(), end, degree).ptr != end || !correction ||
        (vertical_ ? correction->y() : correction->x()).size() != 2) {
      return spell_.lose(path, "the adjustment " + spell_.names.short_name(adjustment.name()));
    }
    std::string line = "TrackKern " + std::to_string(degree);
    for (const ScalePoint point : vertical_ ? correction->y() : correction->x()) {
      const Fraction points = to_points(Fraction(point.size()));
      line += " " + spell_.number(points, path);
      line +=
          " " + spell_.number(spell_.units(point.amount()) * points * (vertical_ ? -1 : 1), path);
    }
    tracks.add(line);
    spell_.lose_others(fields, path, {field::sec, field::non_iso_properties});
    spell_.lose_others(node_of(*correction), path + ".sec",
                       {vertical_ ? field::secy : field::secx});
    spell_.lose_properties(adjustment.properties(), path, {&track_property, 1});
  }

  void add_axis(Glyph glyph, bool y, const std::string& path) {
    const std::string start = (y ? "KPY " : "KPX ") + spell_.name(glyph.name(), path) + " ";
    std::set<std::string> paired;
    for (const Kerning kerning : glyph.kerning()) {
      if (!is_kern(kerning.name())) continue;
      for (const KerningPair pair : y ? kerning.pairs_y() : kerning.pairs_x()) {
        const std::string& right = *paired.insert(spell_.name(pair.successor(), path)).first;
        pairs.add(start + right + " " + spell_.length(spell_.units(pair.amount()), path));
      }
    }
    const auto own = glyph.kerning_classes();
    if (!own) return;
    for (const auto& [rights, amount] : row_of(own->forward(), y)) {
      const std::string end = " " + spell_.length(spell_.units(amount), path);
      for (const std::string& right : *rights) {
        if (pairs.count > most_pairs || pairs.lines.size() > most_bytes)
          return spell_.lose(path,
                             "more than two million pairs, or 120 MiB of them, made from classes");
        if (!paired.contains(right)) pairs.add(std::string(start).append(right).append(end));
      }
    }
  }

  /// The glyphs of each class that a forward class kerns with, and the amount.
  using Row = std::vector<std::pair<const std::vector<std::string>*, RelRational>>;

  const Row& row_of(std::uint64_t forward, bool y) {
    const auto [entry, fresh] = rows_.try_emplace({forward, y});
    if (!fresh || !classes_) return entry->second;
    const List<RelRational> matrix = y ? classes_->y() : classes_->x();
    const std::uint64_t columns = classes_->backward_count().value_or(0);
    for (const auto& [backward, names] : by_backward_class_) {
      const std::uint64_t cell = forward * columns + backward;
      if (backward >= columns || cell >= matrix.size()) break;
      const RelRational amount = matrix[static_cast<std::size_t>(cell)];
      if (amount.numerator != 0) entry->second.emplace_back(&names, amount);
    }
    return entry->second;
  }

  void add_glyph(Glyph glyph, const std::string& path) {
    if (const auto table = glyph.kerning_table())
      spell_.lose_others(node_of(*table), path, {field::pea});
    for (const Kerning kerning : glyph.kerning()) {
      if (!is_kern(kerning.name()))
        spell_.lose(path, "the adjustment " + spell_.names.short_name(kerning.name()));
      spell_.lose_others(child(node_of(kerning), 1), path, {field::peax, field::peay});
    }
    add_axis(glyph, false, path);
    add_axis(glyph, true, path);
  }

  const Side& side_;
  bool vertical_;
  Speller& spell_;
  std::optional<ClassKerning> classes_;
  std::map<std::uint32_t, std::vector<std::string>> by_backward_class_;
  std::map<std::pair<std::uint64_t, bool>, Row> rows_;
};

void write_section(Output& out, const Section& section, const char* name, const char* suffix = "") {
  out << "Start" << name << suffix << ' ' << std::to_string(section.count) << '\n'
      << section.lines << "End" << name << '\n';
}

}  // namespace

void write_kerning(const Sides& sides, Speller& spell, Output& out) {
  std::array<Section, 2> pairs;
  Section tracks;
  for (std::size_t direction = 0; direction < 2; ++direction) {
    const std::optional<Side>& side = sides[direction];
    if (!side) continue;
    KerningWriter kerning(*side, direction == 1, spell);
    if (direction == 0 || !sides[0]) {
      tracks = std::move(kerning.tracks);
    } else if (kerning.tracks.count != 0) {
      spell.lose(side->path + ".escadjs", "track kerning for a second direction");
    }
    pairs.at(direction) = std::move(kerning.pairs);
  }
  if (pairs[0].count + pairs[1].count + tracks.count == 0) return;
  out << "StartKernData\n";
  // matplotlib takes only kerning data that starts with pairs, even if there are none.
  if (pairs[0].count != 0 || pairs[1].count == 0) write_section(out, pairs[0], "KernPairs");
  if (pairs[1].count != 0) write_section(out, pairs[1], "KernPairs", "1");
  if (tracks.count != 0) write_section(out, tracks, "TrackKern");
  out << "EndKernData\n";
}

}  // namespace fontwire::detail::afm
