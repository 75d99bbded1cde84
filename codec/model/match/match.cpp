// Walks what a reference states beside a font, and notes each difference under its rank.
#include "fontwire/match.hpp"

#include <algorithm>
#include <clocale>
#include <cmath>
#include <cwctype>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "model/match/value_keys.hpp"
#include "model/metrics/defaults.hpp"
#include "model/names/characters.hpp"
#include "model/show/value_text.hpp"
#include "tree/field_path.hpp"

namespace fontwire {

using namespace detail;

namespace {

enum Rank : std::uint8_t {
  name,
  family,
  coverage,
  mode,
  posture,
  weight,
  width,
  group,
  size,
  metrics,
  other
};

constexpr std::size_t most_differences = 100;

Rank rank_of(const Member& member, Rank outer) {
  static constexpr std::array<std::pair<std::string_view, Rank>, 13> ranks = {
      {{"fontname", name},
       {"fontfamily", family},
       {"glyphcomp", coverage},
       {"nomwrmode", mode},
       {"wrmode", mode},
       {"posture", posture},
       {"weight", weight},
       {"propwidth", width},
       {"dsngroup", group},
       {"dsnsize", size},
       {"minsize", size},
       {"maxsize", size},
       {"non-iso-properties", other}}};
  for (const auto& [label, rank] : ranks) {
    if (member.label == label) return rank;
  }
  if (member.label == "numglyphs") return other;
  const bool measures =
      member.flattened || member.type == TypeId::rel_rational || member.type == TypeId::angle;
  return measures ? metrics : outer;
}

std::string folded(const Text& text) {
  const Result<std::string> utf8 = text.utf8();
  if (!utf8) return text.bytes();
  if (is_all_ascii(*utf8)) return lower_case(*utf8);
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (unicode == nullptr) return lower_case(*utf8);
  std::string result;
  for (std::string_view rest = *utf8; const auto c = take_utf8(rest);) {
    append_utf8(result, towlower_l(towupper_l(*c, unicode), unicode));
  }
  return result;
}

// A slant of the other style is nearest, then one that leans the other way, then none.
double posture_distance(std::int64_t wanted, std::int64_t found) {
  const auto slanted = [](std::int64_t code) { return code >= 2 && code <= 5; };
  if (slanted(wanted) && slanted(found)) return (wanted - found) % 2 == 0 ? 1 : 2;
  return (slanted(wanted) || wanted == 1) && (slanted(found) || found == 1) ? 3 : 4;
}

class Matcher {
 public:
  Matcher(const FontReference& reference, const FontResource& font)
      : reference_(reference),
        font_(font),
        wanted_(node_of(reference), ids_),
        found_(node_of(font), ids_),
        describe_wanted_(node_of(reference)),
        describe_found_(node_of(font)) {}

  Match run() && {
    compare_members(node_of(reference_), node_of(font_), other, "");
    Match result;
    result.distance = distance_;
    for (std::vector<Difference>& differences : by_rank_) {
      for (Difference& difference : differences) {
        if (result.differences.size() < most_differences)
          result.differences.push_back(std::move(difference));
      }
    }
    return result;
  }

 private:
  void differ(Rank rank, double distance, const std::string& path, std::string wanted,
              std::string found) {
    distance_[rank] += distance;
    if (by_rank_[rank].size() < most_differences)
      by_rank_[rank].push_back({path, std::move(wanted), std::move(found)});
  }

  static std::string show(Node node, const ValueText& describe, const ValueKeys& meaning) {
    if (!node) return "nothing";
    if (const auto value = is_rational(node.type) ? meaning.number(node) : std::nullopt)
      return value->to_decimal(6);
    const Type& type = type_of(node.type);
    if (is_single(type)) return describe(node);
    std::string text;
    const std::size_t count = type.is_list() ? item_count(node) : type.members.size();
    for (std::size_t i = 0; i < count && text.size() < 200; ++i) {
      const Node part = type.is_list() ? item(node, i) : child(node, i);
      if (part) text.append(text.empty() ? "" : ", ").append(show(part, describe, meaning));
    }
    return type.kind == Kind::choice ? text : "{" + text + "}";
  }

  void differ(Rank rank, double distance, const std::string& path, Node wanted, Node found) {
    if (by_rank_[rank].size() == most_differences) return differ(rank, distance, path, "", "");
    differ(rank, distance, path, show(wanted, describe_wanted_, wanted_),
           show(found, describe_found_, found_));
  }

  [[nodiscard]] double number_distance(Rank rank, const Member& member, const Fraction& wanted,
                                       const Fraction& found) const {
    const double gap = abs(wanted - found).to_double();
    if (rank == posture)
      return posture_distance(std::llround(wanted.to_double()), std::llround(found.to_double()));
    if (rank == weight || rank == width) return wanted == 0 || found == 0 ? 10 : gap;
    if (rank ==
        size) {  // A size that the font's range includes is nearer than any that it does not.
      const Description description = font_.description();
      const auto low = found_.number(child(node_of(description), "minsize"));
      const auto high = found_.number(child(node_of(description), "maxsize"));
      return gap / (1 + gap) + (low && high && *low <= wanted && wanted <= *high ? 0 : 3);
    }
    if (member.type == TypeId::angle) return gap / 360;
    return is_rational(member.type) ? gap : 1;
  }

  void compare_group(Node wanted, Node found, const std::string& path) {
    for (std::size_t level = 0; level < 3; ++level) {
      const std::int64_t code = load_integer(child(wanted, level));
      if (code == 0 || code == load_integer(child(found, level))) continue;
      return differ(group, static_cast<double>(3 - level), path, wanted, found);
    }
  }

  void index_glyphs() {
    const NameTable names(font_);
    for (const GlobalName glyph : font_.description().complement().included_glyphs()) {
      glyphs_.insert(found_.name(node_of(glyph)));
    }
    for (const Mode writing_mode : font_.modes()) {
      for (const Glyph glyph : writing_mode.glyphs()) {
        glyphs_.insert(found_.name(node_of(glyph.name())));
        const std::string short_name = names.short_name(glyph.name());
        for (const char32_t character : characters_of(names, glyph, short_name))
          characters_.insert(character);
      }
    }
  }

  // A glyph is covered by one of its name, or by one that stands for the same character.
  void compare_coverage(Node wanted, const std::string& path) {
    index_glyphs();
    const NameTable names(reference_);
    std::string missing;
    std::size_t count = 0;
    for (const GlobalName glyph : List<GlobalName>(wanted)) {
      if (glyphs_.contains(wanted_.name(node_of(glyph)))) continue;
      const std::string short_name = names.short_name(glyph);
      const auto character = implied_character(short_name);
      if (character && characters_.contains(*character)) continue;
      if (++count <= 8)
        missing += (missing.empty() ? "" : ", ") + printable(short_name.substr(0, 100));
    }
    if (count == 0) return;
    differ(coverage, static_cast<double>(count), path,
           std::to_string(item_count(wanted)) + " glyphs",
           "all but " + std::to_string(count) + " (" + missing + (count > 8 ? ", ...)" : ")"));
  }

  // The items of one of the font's sets. One that starts with a name is compared with its namesake.
  struct Items {
    std::unordered_map<NameId, Node> by_name;
    std::unordered_set<std::string> keys;
  };

  static bool is_whole(TypeId item) {
    return !is_named(item) || item == TypeId::property || item == TypeId::ligature;
  }

  void add_items(Items& items, Node list) const {
    for (std::size_t i = 0; i < item_count(list); ++i) {
      const Node entry = item(list, i);
      if (is_named(entry.type)) items.by_name.emplace(found_.name(child(entry, 0)), entry);
      if (is_whole(entry.type)) items.keys.insert(found_.key(entry));
    }
  }

  // Kept, because a reference may ask about one set any number of times. Which table an adjustment
  // stands in means nothing, so for the tables it is the union of their lists `member`.
  const Items& items_of(Node list, std::optional<std::size_t> member = {}) {
    const auto [entry, fresh] = sets_.try_emplace({list.data, member});
    if (fresh && !member) add_items(entry->second, list);
    for (std::size_t i = 0; fresh && member && i < item_count(list); ++i)
      add_items(entry->second, child(item(list, i), *member));
    return entry->second;
  }

  // Each item that is stated must be there.
  void compare_sets(Node wanted, const Items& items, Rank rank, const std::string& path) {
    for (std::size_t i = 0; i < item_count(wanted); ++i) {
      const Node entry = item(wanted, i);
      std::string inner = path;
      extend_path(inner, i);
      const auto namesake = is_named(entry.type) ? items.by_name.find(wanted_.name(child(entry, 0)))
                                                 : items.by_name.end();
      const Node found = namesake == items.by_name.end() ? Node() : namesake->second;
      if (is_whole(entry.type)) {
        if (!items.keys.contains(wanted_.key(entry))) differ(rank, 1, inner, entry, found);
      } else if (found) {
        compare_members(entry, found, rank, inner);
      } else {
        differ(rank, 1, inner, child(entry, 0), found);
      }
    }
  }

  void compare_adjustments(Node wanted, Node found, const std::string& path) {
    const std::span<const Member> members = type_of(TypeId::adjusts).members;
    for (std::size_t i = 0; i < item_count(wanted); ++i) {
      for (std::size_t m = 0; m < members.size(); ++m) {
        std::string inner = path;
        extend_path(inner, i);
        extend_path(inner, members[m]);
        compare_sets(child(item(wanted, i), m), items_of(found, m), rank_of(members[m], metrics),
                     inner);
      }
    }
  }

  void compare(const Member& member, Node wanted, Node found, Rank rank, const std::string& path) {
    const Type& type = type_of(wanted.type);
    if (member.label == "incglyphs") return compare_coverage(wanted, path);
    if (type.id == TypeId::design_group) return compare_group(wanted, found, path);
    if (type.id == TypeId::adjusts_set) return compare_adjustments(wanted, found, path);
    if (type.kind == Kind::set_of) return compare_sets(wanted, items_of(found), rank, path);
    if (type.is_record() && !is_single(type)) return compare_members(wanted, found, rank, path);

    const auto number = wanted_.number(wanted);
    const auto actual = found ? found_.number(found) : default_of(member);
    if (number && actual) {
      if (number != actual)
        differ(rank, number_distance(rank, member, *number, *actual), path, wanted, found);
    } else if (!found || (rank == family ? folded(load_text(wanted)) != folded(load_text(found))
                                         : wanted_.key(wanted) != found_.key(found))) {
      differ(rank, 1, path, wanted, found);
    }
  }

  void compare_members(Node wanted, Node found, Rank rank, const std::string& path) {
    const Type& type = type_of(wanted.type);
    for (std::size_t i = 0; i < type.members.size(); ++i) {
      const Member& member = type.members[i];
      // The prefix table and relunits are notation.
      if (!child(wanted, i) || member.default_value || member.type == TypeId::name_prefix_set)
        continue;
      std::string inner = path;
      extend_path(inner, member);
      compare(member, child(wanted, i), child(found, member.label), rank_of(member, rank), inner);
    }
  }

  const FontReference& reference_;
  const FontResource& font_;
  NameIds ids_;
  ValueKeys wanted_;
  ValueKeys found_;
  ValueText describe_wanted_;
  ValueText describe_found_;
  std::map<std::pair<const std::byte*, std::optional<std::size_t>>, Items> sets_;
  std::unordered_set<NameId> glyphs_;
  std::unordered_set<char32_t> characters_;
  decltype(Match::distance) distance_ = {};
  std::array<std::vector<Difference>, other + 1> by_rank_;
};

}  // namespace

Match match(const FontReference& reference, const FontResource& font) {
  return Matcher(reference, font).run();
}

}  // namespace fontwire
