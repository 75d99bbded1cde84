// What check() works with. checker.cpp keeps the place and the findings, walk.cpp goes through the
// tree, and the other files apply the rules.
#pragma once

#include <functional>
#include <map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "model/check/glyph_survey.hpp"
#include "model/check/rules.hpp"
#include "model/metrics/glyph_summary.hpp"
#include "model/show/value_text.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

class Checker {
 public:
  /// `root` must be encodable.
  explicit Checker(Node root);
  Report run() &&;

 private:
  friend class Walk;

  /// While it lives, the checker is at a member, or at an index into a list.
  class Step {
   public:
    Step(Checker& checker, const Member* member, std::size_t index)
        : checker_(checker),
          outer_(std::exchange(checker.here_, this)),
          member_(member),
          index_(index) {}
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    ~Step() { checker_.here_ = outer_; }

    /// The same for every path that differs only in its indexes.
    [[nodiscard]] std::uint64_t field() const;
    void write_path(std::string& path) const;

   private:
    Checker& checker_;
    const Step* outer_;
    const Member* member_;
    std::size_t index_;
    mutable std::uint64_t field_ = 0;  // until it is asked for
  };

  /// What the glyphs of the mode being checked are held against.
  struct ModeFacts {
    const ModeSurvey* survey = nullptr;
    std::optional<std::size_t> sectors;
    std::uint64_t forward_classes = UINT64_MAX;
    std::uint64_t backward_classes = UINT64_MAX;
    std::unordered_set<NameId> adjustments;
  };

  struct Complement {
    NameSlots included;
    NameSlots excluded;
    bool is_listed;  // glyph by glyph, with no collections

    [[nodiscard]] std::size_t listed_count() const;
  };

  void walk();
  /// About the value being visited, or its member `label`. Only a first occurrence is put in words.
  void report(const Rule& rule, std::string_view label,
              const std::function<std::string()>& message);
  void report(const Rule& rule, std::string_view label, const char* message);

  NameId id_of(Node global_name) { return keys_.id(GlobalName(global_name)); }

  void apply_rules(Node node);
  void check_presence(Node node, const Type& type);
  void check_list(Node list, const Type& type);
  void check_repeats(Node list, const Rule& rule, std::unordered_set<NameId>& seen);
  void report_repeat(Node list, std::size_t index, const Rule& rule);
  void check_string(Node node);
  void check_code(Node node, const Type& type);
  void check_name(Name name);
  void check_resolved(const NameKey& name, std::size_t owner_size);
  void check_global_name(GlobalName name);
  void check_prefixes(List<NamePrefix> prefixes);
  void check_description(Node description);
  void check_signs(Node parent, const Rule& rule, std::initializer_list<std::string_view> labels);
  void check_spacing_limits(Node properties);
  void check_order(Node parent, std::string_view low, std::string_view high);
  void check_mode(Node properties);
  void check_claims(Node properties, const GlyphSummary& summary);
  void check_classes(ClassKerning classes);
  void check_glyph_classes(KerningClasses classes);
  void check_sector_lists(Node properties);
  void check_present(GlobalName glyph);
  void check_run(Node list, bool rising);

  void check_complement(GlyphComplement complement);
  void check_within_complement(Node glyphs);

  void check_standard_name(Node named);
  void check_registered_glyphs(Node glyphs);
  void check_group(DesignGroup group);

  Node root_;
  bool resource_;
  std::uint32_t units_;
  NameTable names_;
  NameKeys keys_;
  std::vector<ModeSurvey> surveys_;
  std::size_t modes_begun_ = 0;
  ValueText describe_;
  ModeFacts mode_;
  std::optional<Complement> complement_;  // only if it says anything of single glyphs
  const Step* here_ = nullptr;
  std::map<std::tuple<const Rule*, std::uint64_t, std::string_view>, std::size_t> reported_;
  struct Tally {
    std::size_t findings = 0;
    std::size_t last = 0;  // in report_
  };
  std::map<const Rule*, Tally> tallies_;
  Report report_;
};

}  // namespace fontwire::detail
