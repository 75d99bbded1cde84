// The walk behind check(). checker.cpp keeps the place and the findings; rules.cpp has the
// rules.
#pragma once

#include <functional>
#include <map>
#include <unordered_set>
#include <vector>

#include "fontwire/check.hpp"
#include "model/names/name_ids.hpp"
#include "model/show/value_text.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

struct Rule {
  const char* id;
  Severity severity;
  const char* clause;
};

class Checker {
 public:
  explicit Checker(Node root);
  Report run() &&;

 private:
  /// A member, or an index into a list.
  struct Step {
    const Member* member;
    std::size_t index;
    std::uint64_t field;  // the same for every path that differs only in its indexes
  };

  /// What the glyphs of the mode being checked are held against.
  struct ModeFacts {
    std::unordered_set<NameId> glyphs;
    std::optional<std::size_t> sectors;
    std::uint64_t forward_classes = UINT64_MAX;
    std::uint64_t backward_classes = UINT64_MAX;
    std::unordered_set<NameId> adjustments;
  };

  void visit(Node node);
  void enter(const Member* member, std::size_t index);
  /// About the value being visited, or its member `label`. Only a first occurrence is put in words.
  void report(const Rule& rule, std::string_view label,
              const std::function<std::string()>& message);
  void report(const Rule& rule, std::string_view label, const char* message);

  NameId id_of(Node global_name) { return ids_.of(scope_, GlobalName(global_name)); }

  void apply_rules(Node node);
  void check_presence(Node node, const Type& type);
  void check_list(Node list, const Type& type);
  void check_repeats(Node list, const Rule& rule, std::unordered_set<NameId>& seen);
  void check_string(Node node);
  void check_code(Node node, const Type& type);
  void check_name(Name name);
  void check_resolved(NameId id);
  void check_global_name(GlobalName name);
  void check_prefixes(List<NamePrefix> prefixes);
  void check_description(Node description);
  void check_complement(GlyphComplement complement);
  void check_order(Node parent, std::string_view low, std::string_view high);
  void check_mode(Node properties);
  void check_claims(Node properties, List<Glyph> glyphs);
  void check_classes(ClassKerning classes);
  void check_glyph(Node properties);
  void check_sector_lists(Node properties);
  void check_present(Node glyph_name);
  void check_run(Node list, bool rising);

  Node root_;
  bool resource_;
  std::uint32_t units_;
  NameIds ids_;
  NameIds::Scope scope_;
  ValueText describe_;
  ModeFacts mode_;
  std::vector<Step> steps_;
  std::map<std::tuple<const Rule*, std::uint64_t, std::string_view>, std::size_t> reported_;
  Report report_;
};

}  // namespace fontwire::detail
