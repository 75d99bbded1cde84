// Compares each field that a reference states with the font's, and records the differences by rank.
#include "fontwire/match.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/messages.hpp"
#include "model/match/kinship.hpp"
#include "model/match/preference.hpp"
#include "model/match/ranks.hpp"
#include "model/match/repertoire.hpp"
#include "model/metrics/units.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "model/names/ties.hpp"
#include "model/show/added_lookup.hpp"
#include "model/show/value_text.hpp"
#include "tree/field_path.hpp"

namespace fontwire {

using namespace detail;

namespace {

using Subject = Difference::Subject;

constexpr std::size_t most_differences = 100;

/// `all` must not be empty.
Fraction nearest(const Set<Fraction>& all, const Fraction& wanted) {
  const auto above = all.lower_bound(wanted);
  if (above == all.begin()) return *above;
  const Fraction& below = *std::prev(above);
  return above != all.end() && *above - wanted < wanted - below ? *above : below;
}

/// Rounding makes a sum depend on the order of its terms, so they are added in the order of size.
class Sum {
 public:
  void operator+=(double term) { terms_.push_back(term); }
  double total() {
    std::ranges::sort(terms_);
    return std::accumulate(terms_.begin(), terms_.end(), 0.0);
  }

 private:
  Vector<double> terms_;
};

class Matcher {
 public:
  /// `with_widths` are the characters_with_widths() of the reference.
  Matcher(const FontReference& reference, const FontResource& font,
          const Vector<char32_t>& with_widths)
      : reference_(reference),
        font_(font),
        wanted_(node_of(reference), ids_),
        found_(node_of(font), ids_),
        states_widths_(!with_widths.empty()),
        shares_(with_widths) {}

  Substitute run() && {
    compare_members(node_of(reference_), node_of(font_), Rank::other, "");
    Substitute result;
    std::ranges::transform(distance_, result.distance.begin(), &Sum::total);
    result.preference = preference_for(reference_, font_, states_widths_);
    if (wanted_length_.total() > 0 && share_found_.total() > 0)
      result.line_ratio = found_length_.total() / wanted_length_.total();
    for (Vector<Difference>& differences : by_rank_) {
      for (Difference& difference : differences) {
        if (result.differences.size() < most_differences)
          result.differences.push_back(std::move(difference));
      }
    }
    return result;
  }

 private:
  void add_difference(Rank rank, double distance, const std::string& path, std::string wanted,
                      std::string found) {
    const Distance counted =
        states_widths_ ? rerank_given_widths({rank, distance}) : Distance{rank, distance};
    distance_.at(static_cast<std::size_t>(counted.rank)) += counted.amount;
    if (listed_under(rank).size() < most_differences)
      listed_under(rank).push_back({path, std::move(wanted), std::move(found), subject_});
  }

  Vector<Difference>& listed_under(Rank rank) {
    return by_rank_.at(static_cast<std::size_t>(rank));
  }

  static std::string show(Node node, const ValueKeys& meaning) {
    if (!node) return "nothing";
    return abridged(ValueText(meaning.names()).outline(node, false, [&](Node part) {
      const auto value = is_rational(part.type) ? meaning.number(part) : std::nullopt;
      return value ? std::optional<String>(value->to_decimal(6)) : std::nullopt;
    }));
  }

  void add_difference(Rank rank, double distance, const std::string& path, Node wanted,
                      Node found) {
    if (listed_under(rank).size() == most_differences)
      return add_difference(rank, distance, path, "", "");
    add_difference(rank, distance, path, show(wanted, wanted_), show(found, found_));
  }

  void compare_group(Node wanted, Node found, const std::string& path) {
    for (std::size_t level = 0; level < 3; ++level) {
      const std::int64_t code = load_integer(child(wanted, level));
      if (code == 0 || code == load_integer(child(found, level))) continue;
      return add_difference(Rank::group, static_cast<double>(3 - level), path, wanted, found);
    }
  }

  const Repertoire& repertoire() {
    if (!repertoire_) repertoire_.emplace(font_, found_);
    return *repertoire_;
  }

  [[nodiscard]] std::optional<char32_t> character_of(Node name) const {
    return implied_character(wanted_.names(), GlobalName(name),
                             short_name_of(wanted_.names(), GlobalName(name)));
  }

  // The font covers a wanted glyph if it has one with the same name or for the same character.
  void compare_coverage(Node wanted, const NameSet& unwanted, const std::string& path) {
    std::string missing;
    std::size_t count = 0;
    for (const GlobalName glyph : List<GlobalName>(wanted)) {
      const NameId id = wanted_.name(node_of(glyph));
      if (unwanted.contains(id) || repertoire().glyphs.contains(id)) continue;
      const auto character = character_of(node_of(glyph));
      if (character && repertoire().characters.contains(*character)) continue;
      if (++count <= 8)
        missing += (missing.empty() ? "" : ", ") +
                   printable(short_name_of(wanted_.names(), glyph).substr(0, 100));
    }
    if (count == 0) return;
    add_difference(
        Rank::coverage, static_cast<double>(count), path,
        std::to_string(item_count(wanted)) + " glyphs",
        "all but " + std::to_string(count) + " (" + missing + (count > 8 ? ", ...)" : ")"));
  }

  /// Notes each name in the member `label` of the wanted complement for which `holds` is false.
  template <class Holds>
  void require_each(Node complement, std::string_view label, const std::string& path, Holds holds) {
    const Node list = child(complement, label);
    for (std::size_t i = 0; i < item_count(list); ++i) {
      if (holds(wanted_.name(item(list, i)))) continue;
      std::string inner = path + "." + std::string(label);
      extend_path(inner, i);
      add_difference(Rank::coverage, 1, inner, item(list, i), Node());
    }
  }

  // The font lacks what its complement excludes, and the reference does not want what its own
  // excludes. The glyphs in a collection are unknown, so collections are compared by name.
  void compare_complement(Node wanted, Node found, const std::string& path) {
    compare_members(wanted, found, Rank::coverage, path);
    const NameSet included = names_in(child(found, field::incglyphcols), found_);
    const NameSet excluded = names_in(child(found, field::excglyphcols), found_);
    const NameSet unwanted = names_in(child(wanted, field::excglyphcols), wanted_);
    require_each(wanted, field::incglyphcols, path, [&](NameId name) {
      return unwanted.contains(name) || (included.contains(name) && !excluded.contains(name));
    });
    require_each(wanted, field::excglyphcols, path,
                 [&](NameId name) { return excluded.contains(name); });
    compare_coverage(child(wanted, field::incglyphs),
                     names_in(child(wanted, field::excglyphs), wanted_), path + ".incglyphs");
    require_each(wanted, field::excglyphs, path, [&](NameId name) {
      return repertoire().excluded.contains(name) ||
             (included.empty() && !repertoire().glyphs.contains(name));
    });
  }

  // An index of one of the font's sets. A named item is compared with the item of the same name.
  struct Items {
    HashMap<NameId, Node> by_name;
    HashSet<String> keys;
    HashMap<char32_t, Node> by_character;  // of glyphs
    Map<String, Set<Fraction>> fill_ratios;
  };

  static bool is_compared_whole(TypeId item) {
    return !is_named(item) || item == TypeId::property || item == TypeId::ligature;
  }

  void add_items(Items& items, Node list) const {
    for (std::size_t i = 0; i < item_count(list); ++i) {
      const Node entry = item(list, i);
      if (is_named(entry.type)) items.by_name.emplace(found_.name(child(entry, 0)), entry);
      if (is_compared_whole(entry.type)) items.keys.insert(found_.key(entry));
      if (entry.type != TypeId::property) continue;
      for (const auto& [glyph, ratio] : fill_ratios_in(Property(entry), found_.names()))
        items.fill_ratios[glyph].insert(ratio);
    }
    if (states_widths_ && item_count(list) != 0 && list.type == TypeId::glyph_property_list_set)
      index_characters(items, List<Glyph>(list));
  }

  // Where several glyphs stand for one character, picks the one that measuring a line would use.
  void index_characters(Items& items, List<Glyph> glyphs) const {
    const NameTable& names = found_.names();
    // A glyph with many characters may be in many ties, so each is ranked once.
    HashMap<const void*, NameRank> ranks;
    const auto rank = [&](Node glyph) -> const NameRank& {
      const auto [entry, fresh] = ranks.try_emplace(glyph.data);
      if (fresh) entry->second = rank_of(names, Glyph(glyph).name());
      return entry->second;
    };
    for (const Glyph glyph : glyphs) {
      for (const char32_t character :
           characters_of(names, glyph, short_name_of(names, glyph.name()))) {
        const auto [entry, fresh] = items.by_character.try_emplace(character, node_of(glyph));
        if (!fresh && rank(node_of(glyph)) < rank(entry->second)) entry->second = node_of(glyph);
      }
    }
  }

  // A difference in the glyph's width is weighted by how common its character is in text.
  // `listed` has the names of all the glyphs that are wanted with it.
  void compare_glyph(Node wanted, Node namesake, const Items& items, const NameSet& listed,
                     const std::string& path) {
    const auto character = character_of(child(wanted, 0));
    const auto mapped = character ? items.by_character.find(*character) : items.by_character.end();
    // A reference that names both of two glyphs for a character means each by its name.
    const bool by_name = mapped == items.by_character.end() ||
                         (namesake && listed.contains(found_.name(child(mapped->second, 0))));
    const Node found = by_name ? namesake : mapped->second;
    const bool has_width =
        character && (Glyph(wanted).escapement_x() || Glyph(wanted).escapement_y());
    escapement_weight_ = character ? shares_.of(*character) : 1;
    if (has_width) share_found_ += found ? escapement_weight_ : -escapement_weight_;
    if (!found) {
      subject_ = Subject::missing_glyph;
      return add_difference(has_width ? Rank::coverage : Rank::metrics, 1, path, child(wanted, 0),
                            found);
    }
    compare_members(child(wanted, 1), child(found, 1), Rank::metrics, path);
    if (!has_width) return;
    wanted_length_ += escapement_weight_ * length_of(wanted, wanted_);
    found_length_ += escapement_weight_ * length_of(found, found_);
  }

  static double length_of(Node glyph, const ValueKeys& keys) {
    const auto at = [&](std::string_view label) {
      const Node value = child(child(glyph, 1), label);
      return value ? keys.number(value).value_or(0).to_double() : 0;
    };
    return std::hypot(at(field::ex) - at(field::px), at(field::ey) - at(field::py));
  }

  // The key is cached, because a reference that repeats a name asks for the same value each time.
  const String& found_key(Node found) {
    const auto [entry, fresh] = found_keys_.try_emplace({found.data, found.type});
    if (fresh) entry->second = found_.key(found);
    return entry->second;
  }

  // The index is cached, because a reference may ask about one set many times. With `member`,
  // `list` holds adjustment tables, and that member of all of them is indexed as one set, because
  // it does not matter which table an adjustment is in.
  const Items& items_of(Node list, std::optional<std::size_t> member = {}) {
    const auto [entry, fresh] = sets_.try_emplace({list.data, member.value_or(SIZE_MAX)});
    if (fresh && !member) add_items(entry->second, list);
    for (std::size_t i = 0; fresh && member && i < item_count(list); ++i)
      add_items(entry->second, child(item(list, i), *member));
    return entry->second;
  }

  // Each glyph's ratio is compared by itself. Returns false if `wanted` is no list of fill ratios.
  bool compare_fill_ratios(Node wanted, const Items& items, const std::string& path) {
    if (wanted.type != TypeId::property) return false;
    const auto rows = fill_ratios_in(Property(wanted), wanted_.names());
    for (const auto& row : rows) {
      const auto show_ratio = [&](const Fraction& ratio) {
        return "the fill ratio " + ratio.to_decimal(6) + " for " + printable(abridged(row.first));
      };
      const auto stated = items.fill_ratios.find(row.first);
      if (stated == items.fill_ratios.end()) {
        add_difference(Rank::metrics, 1, path, show_ratio(row.second), "nothing");
      } else if (const Fraction found = nearest(stated->second, row.second); found != row.second) {
        add_difference(Rank::metrics, abs(found - row.second).to_double() / 1000, path,
                       show_ratio(row.second), show_ratio(found));
      }
    }
    return !rows.empty();
  }

  [[nodiscard]] bool is_advice(Node entry) const {
    return entry.type == TypeId::property &&
           wanted_.names().is(Property(entry).name(), our_property(alike_families_property));
  }

  // The font must have each item that the reference states.
  void compare_sets(Node wanted, const Items& items, Rank rank, const std::string& path) {
    NameSet listed;
    for (std::size_t i = 0; !items.by_character.empty() && i < item_count(wanted); ++i)
      listed.insert(wanted_.name(child(item(wanted, i), 0)));
    for (std::size_t i = 0; i < item_count(wanted); ++i) {
      const Node entry = item(wanted, i);
      if (is_advice(entry)) continue;
      std::string inner = path;
      extend_path(inner, i);
      const auto namesake = is_named(entry.type) ? items.by_name.find(wanted_.name(child(entry, 0)))
                                                 : items.by_name.end();
      const Node found = namesake == items.by_name.end() ? Node() : namesake->second;
      if (entry.type == TypeId::glyph_property_list) {
        compare_glyph(entry, found, items, listed, inner);
        subject_ = Subject::mode;
      } else if (is_compared_whole(entry.type)) {
        if (!compare_fill_ratios(entry, items, inner) && !items.keys.contains(wanted_.key(entry)))
          add_difference(rank, 1, inner, entry, found);
      } else if (found) {
        compare_members(entry, found, rank, inner);
      } else {
        add_difference(rank, 1, inner, child(entry, 0), found);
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
        compare_sets(child(item(wanted, i), m), items_of(found, m),
                     rank_of(members[m], Rank::metrics), inner);
      }
    }
  }

  void compare(const Member& member, Node wanted, Node found, Rank rank, const std::string& path) {
    const Type& type = type_of(wanted.type);
    if (type.id == TypeId::glyph_complement) return compare_complement(wanted, found, path);
    if (type.id == TypeId::global_name_set) return;  // See compare_complement().
    if (type.id == TypeId::design_group) return compare_group(wanted, found, path);
    if (type.id == TypeId::adjusts_set) return compare_adjustments(wanted, found, path);
    if (type.kind == Kind::set_of) return compare_sets(wanted, items_of(found), rank, path);
    if (type.is_record() && !is_single(type)) return compare_members(wanted, found, rank, path);

    const auto number = wanted_.number(wanted);
    const auto actual = found ? found_.number(found) : default_of(member);
    if (number && actual) {
      if (number == actual) return;
      const double weight = subject_ == Subject::width ? escapement_weight_ : 1;
      add_difference(rank,
                     weight * distance_between(*number, *actual, member, rank, font_.description()),
                     path, wanted, found);
    } else if (!found && states_widths_ && member.label == field::nomwrmode) {
      add_difference(Rank::other, 1, path, wanted, found);
    } else if (!found || (rank == Rank::family ? !has_wanted_family(reference_, font_)
                                               : wanted_.key(wanted) != found_key(found))) {
      add_difference(rank, 1, path, wanted, found);
    }
  }

  void compare_members(Node wanted, Node found, Rank rank, const std::string& path) {
    const Type& type = type_of(wanted.type);
    for (std::size_t i = 0; i < type.members.size(); ++i) {
      const Member& member = type.members[i];
      // The prefix table and relunits only affect how values are written, so skip them.
      if (!child(wanted, i) || member.default_value || member.type == TypeId::name_prefix_set)
        continue;
      std::string inner = path;
      extend_path(inner, member);
      const Subject outer = subject_;
      if (member.label == field::wrmodes) subject_ = Subject::mode;
      if (member.label == field::ex || member.label == field::ey) subject_ = Subject::width;
      compare(member, child(wanted, i), child(found, member.label), rank_of(member, rank), inner);
      subject_ = outer;
    }
  }

  const FontReference& reference_;
  const FontResource& font_;
  NameIds ids_;
  ValueKeys wanted_;
  ValueKeys found_;
  bool states_widths_;
  TextShares shares_;
  Map<std::pair<const std::byte*, std::size_t>, Items> sets_;
  Map<std::pair<const std::byte*, TypeId>, String> found_keys_;
  std::optional<Repertoire> repertoire_;
  Subject subject_ = Subject::font;  // of the value that is being compared
  double escapement_weight_ = 1;     // of the glyph that is being compared
  Sum wanted_length_;                // of a typical text
  Sum found_length_;
  Sum share_found_;  // of that text, less the share that the font lacks
  std::array<Sum, std::tuple_size_v<decltype(Match::distance)>> distance_;
  std::array<Vector<Difference>, std::tuple_size_v<decltype(Match::distance)>> by_rank_;
};

}  // namespace

void Match::judge_by_description() {
  const bool is_exact = std::ranges::count(differences, Subject::font, &Difference::subject) == 0;
  std::erase_if(differences, [&](const Difference& one) {
    return is_exact || one.subject == Subject::mode || one.subject == Subject::width;
  });
}

Match match(const FontReference& reference, const FontResource& font) {
  return as_substitute(reference, font);
}

Substitute as_substitute(const FontReference& reference, const FontResource& font) {
  return Matcher(reference, font, characters_with_widths(reference)).run();
}

}  // namespace fontwire
