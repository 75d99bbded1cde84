// Walks two values side by side. An absent list is empty, and an absent record has no members.
#include "fontwire/diff.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "fontwire/encode.hpp"
#include "model/match/diff_side.hpp"
#include "model/match/kerning_changes.hpp"
#include "model/match/located_change.hpp"
#include "model/metrics/units.hpp"
#include "tree/field_path.hpp"

namespace fontwire {
namespace detail {
namespace {

using Nodes = std::array<Node, 2>;
using Items = std::array<Vector<Node>, 2>;
using Glyphs = std::array<HashSet<NameId>, 2>;

struct Stopped {};

void append_items(Vector<Node>& items, Node list) {
  for (std::size_t i = 0; i < item_count(list); ++i) items.push_back(item(list, i));
}

class Differ {
 public:
  Differ(const Owner& a, const Owner& b, const OnLocatedChange& on_change)
      : sides_{DiffSide(a, ids_), DiffSide(b, ids_)},
        by_amounts_(sides_[0].is_indexed() && sides_[1].is_indexed()),
        on_change_(on_change) {
    if (node_of(a).type != TypeId::font_resource) return;
    for (std::size_t side = 0; side < 2; ++side) {
      const ModeTable table(child(node_of(side == 0 ? a : b), field::wrmodes));
      for (const Mode mode : table.modes()) add_glyphs(glyphs_, side, mode);
    }
  }

  /// Throws Stopped if the callback returns false.
  void compare(Nodes nodes) {
    const Type& type = type_of(nodes[0].type);
    if (!nodes[0] && !nodes[1]) return;
    if (is_single(type)) return compare_singles(nodes);
    if (type.id == TypeId::adjusts_set && by_amounts_) return compare_adjustment_tables(nodes);
    if (type.kind == Kind::sequence_of) return compare_sequences(nodes);
    if (type.kind == Kind::set_of) {
      Items items;
      for (std::size_t side = 0; side < 2; ++side) append_items(items[side], nodes[side]);
      return compare_sets(std::move(items));
    }
    if (type.kind == Kind::choice && chosen(nodes[0]) != chosen(nodes[1])) return report(nodes);
    compare_members(nodes, 0);
  }

  [[nodiscard]] bool found() const { return found_; }

 private:
  void add_glyphs(Glyphs& glyphs, std::size_t side, Mode mode) const {
    for (const Glyph glyph : mode.glyphs())
      glyphs[side].insert(sides_[side].keys.name(node_of(glyph.name())));
  }

  void report(std::optional<String> first, std::optional<String> second) {
    found_ = true;
    here_.first = std::move(first);
    here_.second = std::move(second);
    if (!on_change_(here_)) throw Stopped();
  }
  void report(Nodes nodes) { report(sides_[0].show(nodes[0]), sides_[1].show(nodes[1])); }

  /// Runs `work` with `member` added to the place that changes are reported at.
  template <class Work>
  void in_member(const Member& member, Work work) {
    const std::size_t size = here_.field.size();
    extend_path(here_.field, member);
    if (!member.flattened) here_.labels.push_back(member.label);
    work();
    if (!member.flattened) here_.labels.pop_back();
    here_.field.resize(size);
  }

  void compare_singles(Nodes nodes) {
    if (!nodes[0] || !nodes[1]) return report(nodes);
    const std::array numbers = {sides_[0].keys.number(nodes[0]), sides_[1].keys.number(nodes[1])};
    const bool same = numbers[0] && numbers[1]
                          ? numbers[0] == numbers[1]
                          : sides_[0].keys.key(nodes[0]) == sides_[1].keys.key(nodes[1]);
    if (!same) report(nodes);
  }

  // Whether `member` only affects how the font is written. The prefix table and relunits do, and so
  // do pairs and classes when compare_kerning() compares the resulting amounts instead.
  [[nodiscard]] bool is_notation(const Type& type, const Member& member) const {
    if (member.default_value || member.type == TypeId::name_prefix_set) return true;
    return by_amounts_ &&
           (member.type == TypeId::c_indicator || member.type == TypeId::pair_adjustment_sequence ||
            (type.id == TypeId::cpea_properties && member.type != TypeId::property_list));
  }

  [[nodiscard]] bool are_default(const Member& member, Nodes nodes) const {
    if (nodes[0] && nodes[1]) return false;
    const std::size_t side = nodes[0] ? 0 : 1;
    const std::optional<Fraction> fallback = default_of(member);
    return fallback && sides_[side].keys.number(nodes[side]) == fallback;
  }

  void compare_members(Nodes records, std::size_t first) {
    const Type& type = type_of(records[0].type);
    for (std::size_t i = first; i < type.members.size(); ++i) {
      const Member& member = type.members[i];
      const Nodes nodes = {child(records[0], i), child(records[1], i)};
      if ((!nodes[0] && !nodes[1]) || is_notation(type, member) || are_default(member, nodes))
        continue;
      in_member(member, [&] { compare(nodes); });
    }
  }

  void compare_sequences(Nodes lists) {
    const TypeId type = type_of(lists[0].type).members[0].type;
    const auto item_of = [&](Node list, std::size_t index) {
      return index < item_count(list) ? item(list, index) : Node{nullptr, type};
    };
    for (std::size_t i = 0; i < std::max(item_count(lists[0]), item_count(lists[1])); ++i) {
      const Nodes nodes = {item_of(lists[0], i), item_of(lists[1], i)};
      const std::size_t size = here_.field.size();
      extend_path(here_.field, i);
      if (nodes[0] && nodes[1]) {
        compare(nodes);
      } else {
        report(nodes);
      }
      here_.field.resize(size);
    }
  }

  // It does not matter which table an adjustment is in, so the tables are compared as one set.
  void compare_adjustment_tables(Nodes tables) {
    const std::span<const Member> members = type_of(TypeId::adjusts).members;
    for (std::size_t m = 0; m < members.size(); ++m) {
      Items items;
      for (std::size_t side = 0; side < 2; ++side) {
        for (const AdjustmentTable table : List<AdjustmentTable>(tables[side]))
          append_items(items[side], child(node_of(table), m));
      }
      in_member(members[m], [&] { compare_sets(std::move(items)); });
    }
  }

  // Whether `node` names a glyph that only one side has. That glyph is reported once, and its
  // ligatures and its entry in the complement are not reported again.
  [[nodiscard]] bool names_unmatched_glyph(std::size_t side, Node node) const {
    if (node.type == TypeId::ligature) {
      const auto is_unmatched = [&](GlobalName name) {
        return names_unmatched_glyph(side, node_of(name));
      };
      const List<GlobalName> successors = Ligature(node).successors();
      return is_unmatched(Ligature(node).name()) ||
             std::any_of(successors.begin(), successors.end(), is_unmatched);
    }
    if (node.type != TypeId::global_name) return false;
    const NameId name = sides_[side].keys.name(node);
    return glyphs_[0].contains(name) != glyphs_[1].contains(name);
  }

  void compare_sets(Items items) {
    HashMap<String, std::size_t> numbers;
    Vector<Items> namesakes;
    for (std::size_t side = 0; side < 2; ++side) {
      for (const Node node : items[side]) {
        if (names_unmatched_glyph(side, node) || sides_[side].keys.is_mark(node)) continue;
        const auto [entry, fresh] =
            numbers.try_emplace(sides_[side].identity(node), namesakes.size());
        if (fresh) namesakes.emplace_back();
        namesakes[entry->second][side].push_back(node);
      }
    }
    for (Items& group : namesakes) compare_namesakes(std::move(group));
  }

  void drop_equal_items(Items& items) const {
    MultiMap<String, Node*> second;
    for (Node& node : items[1]) second.emplace(sides_[1].keys.key(node), &node);
    for (Node& node : items[0]) {
      const auto equal = second.find(sides_[0].keys.key(node));
      if (equal == second.end()) continue;
      node = *equal->second = {};
      second.erase(equal);
    }
    for (Vector<Node>& rest : items) std::erase_if(rest, [](Node node) { return !node; });
  }

  void compare_namesakes(Items items) {
    const Node absent = {nullptr, items[items[0].empty() ? 1 : 0].front().type};
    const bool named = is_named(absent.type);
    if (!named || items[0].size() > 1 || items[1].size() > 1) drop_equal_items(items);
    if (!named) {
      for (const Node node : items[0]) report({node, absent});
      for (const Node node : items[1]) report({absent, node});
      return;
    }
    const std::size_t count = std::max(items[0].size(), items[1].size());
    for (Vector<Node>& all : items) all.resize(count, absent);
    for (std::size_t i = 0; i < count; ++i) compare_named({items[0][i], items[1][i]});
  }

  void compare_named(Nodes nodes) {
    const std::size_t side = nodes[0] ? 0 : 1;
    const std::string label = sides_[side].label(nodes[side]);
    const TypeId type = nodes[0].type;
    if (type == TypeId::glyph_property_list) return compare_within(here_.glyph, label, nodes);
    if (type == TypeId::writing_mode || type == TypeId::reference_writing_mode)
      return compare_within(here_.mode, label, nodes);
    const std::size_t size = here_.field.size();
    here_.field += "[" + label + "]";
    const std::string outer_item = here_.item;
    if (outer_item.empty()) here_.item = label;
    if (nodes[0] && nodes[1]) {
      compare_members(nodes, type == TypeId::ligature ? 0 : 1);
    } else if (by_amounts_ && (type == TypeId::adjust || type == TypeId::p_adjust)) {
      compare_members(nodes, 1);  // It may hold only notation.
    } else {
      report(nodes);
    }
    here_.item = outer_item;
    here_.field.resize(size);
  }

  /// Compares two modes or two glyphs. `name` is stored in `place`, and field paths restart here.
  void compare_within(std::string& place, const std::string& name, Nodes nodes) {
    const LocatedChange outer = here_;
    here_ = {outer.mode, "", "", "", {}, {}};
    place = name;
    if (!nodes[0] || !nodes[1]) {
      const auto presence = [](Node node) {
        return node ? std::optional<String>("present") : std::nullopt;
      };
      report(presence(nodes[0]), presence(nodes[1]));
    } else if (nodes[0].type == TypeId::writing_mode) {
      compare_modes(nodes);
    } else {
      compare_members(nodes, 1);
    }
    here_ = outer;
  }

  void compare_modes(Nodes modes) {
    Glyphs glyphs;
    for (std::size_t side = 0; side < 2; ++side) add_glyphs(glyphs, side, Mode(modes[side]));
    std::swap(glyphs, glyphs_);
    compare_members(modes, 1);
    std::swap(glyphs, glyphs_);
    if (!by_amounts_) return;
    const auto mode = [&](std::size_t side) {
      return ComparedMode{sides_[side].mode_index(modes[side]), sides_[side].keys};
    };
    compare_kerning(mode(0), mode(1), steps_left_, [&](const KerningChange& change) {
      here_.glyph = printable(change.left);
      here_.field = printable(change.adjustment) + (change.axis == 1 ? " in y" : "");
      here_.successor = printable(change.right);
      here_.amounts = change.amounts;
      here_.by_sectors = change.by_sectors;
      report(sides_[0].length(change.amounts[0]), sides_[1].length(change.amounts[1]));
    });
  }

  NameIds ids_;
  std::array<DiffSide, 2> sides_;
  bool by_amounts_;
  const OnLocatedChange& on_change_;
  Glyphs glyphs_;  // of the current mode, or of all modes when outside a mode
  std::uint64_t steps_left_ = std::uint64_t{1} << 26;
  LocatedChange here_;
  bool found_ = false;
};

}  // namespace

bool find_changes(const Owner& a, const Owner& b, const OnLocatedChange& on_change) try {
  check_encodable(a).value();
  check_encodable(b).value();
  Differ differ(a, b, on_change);
  differ.compare({node_of(a), node_of(b)});
  return differ.found();
} catch (const Stopped&) {
  return true;
}

Result<bool> diff(const Owner& a, const Owner& b, const OnChange& on_change) {
  const auto tell = [&](const LocatedChange& change) {
    using Value = std::optional<std::string>;
    return on_change && on_change({change.mode, change.glyph, change.field, change.successor,
                                   Value(change.first), Value(change.second)});
  };
  return guarded([&] { return find_changes(a, b, tell); });
}

}  // namespace detail

std::string to_string(const Change& change) {
  std::string text = detail::place_in_words(change);
  if (!text.empty()) text += ": ";
  if (change.field.empty() && !(change.first && change.second))
    return text + (change.first ? "only in the first" : "only in the second");
  return text + change.first.value_or("none") + " -> " + change.second.value_or("none");
}

}  // namespace fontwire
