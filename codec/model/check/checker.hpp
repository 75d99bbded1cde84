// The state of check(). checker.cpp tracks the current path and collects the findings, walk.cpp
// traverses the tree, and the other files apply the rules.
#pragma once

#include <functional>
#include <utility>

#include "base/containers.hpp"
#include "base/messages.hpp"
#include "model/check/glyph_survey.hpp"
#include "model/check/rules.hpp"
#include "model/metrics/glyph_summary.hpp"
#include "model/names/added_elements.hpp"
#include "model/names/part_mark.hpp"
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

  /// Extends the checker's current path by a member or a list index, until the Step is destroyed.
  class Step {
   public:
    /// An item with a `kind` counts as another field than the items of other kinds.
    Step(Checker& checker, const Member* member, std::size_t index, const void* kind = nullptr)
        : checker_(checker),
          outer_(std::exchange(checker.here_, this)),
          member_(member),
          kind_(member != nullptr ? member : kind),
          index_(index) {}
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    ~Step() { checker_.here_ = outer_; }

    /// A hash of the path. Paths that differ only in their list indexes have the same hash.
    [[nodiscard]] std::uint64_t field() const;
    void write_path(std::string& path) const;
    [[nodiscard]] std::string_view label() const {
      return member_ == nullptr ? "" : member_->label;
    }

   private:
    Checker& checker_;
    const Step* outer_;
    const Member* member_;
    const void* kind_;
    std::size_t index_;
    mutable std::uint64_t field_ = 0;  // 0 until field() computes it
  };

  /// The facts about the current mode that its glyphs are checked against.
  struct ModeFacts {
    const ModeSurvey* survey = nullptr;
    std::optional<std::size_t> sectors;
    std::uint64_t forward_classes = UINT64_MAX;
    std::uint64_t backward_classes = UINT64_MAX;
    HashSet<NameId> adjustments;
  };

  struct Complement {
    NameSlots included;
    NameSlots excluded;
    bool is_listed;  // whether it names every glyph, and includes no collections

    [[nodiscard]] std::size_t listed_count() const;
  };

  void walk();
  /// Reports a finding about the current value, or about its member `label`. A repeat of a finding
  /// is only counted, so `message` is called just for the first.
  template <std::invocable Message>
  void report(const Rule& rule, std::string_view label, const Message& message) {
    if (Finding* finding = count_fault(rule, label)) finding->message = abridged(message());
  }
  void report(const Rule& rule, std::string_view label, const char* message);

  /// Returns the finding if it is a new one, which still lacks its message.
  Finding* count_fault(const Rule& rule, std::string_view label);
  NameId id_of(Node global_name) { return keys_.id(GlobalName(global_name)); }

  void apply_rules(Node node);
  void check_presence(Node node, const Type& type);
  void check_list(Node list, const Type& type);
  void check_repeats(Node list, const Rule& rule, HashSet<NameId>& seen);
  void report_repeat(Node list, std::size_t index, const Rule& rule);
  void check_string(Node node);
  void check_readable(Node text);
  void check_code(Node node, const Type& type);
  void check_name(Name name);
  void check_resolved(const NameKey& name, std::size_t owner_size, Node node);
  void check_global_name(GlobalName name);
  void check_prefixes(List<NamePrefix> prefixes);
  void check_description(Node description);
  void check_mode(Node properties);
  void check_classes(ClassKerning classes);
  void check_glyph_classes(KerningClasses classes);
  void check_sector_lists(Node properties);
  void check_present(GlobalName glyph, const Rule& rule = rules::absent_glyph);

  void check_signs(Node parent, const Rule& rule, std::initializer_list<std::string_view> labels);
  void check_order(Node parent, std::string_view low, std::string_view high,
                   const Rule& rule = rules::size_order);
  void check_sorted(Node list, bool rising);
  void check_spacing_limits(Node properties);
  void check_scale_limits(Node properties);
  void check_escapement_limits(Node glyph);
  void check_stated_totals(Node properties, const GlyphSummary& summary);
  void check_averages(Node properties);

  void check_complement(GlyphComplement complement);
  void check_within_complement(Node glyphs);

  [[nodiscard]] bool has_reserved_owner(const NameKey& name) const;
  /// Empty unless `name` is one component under the owner ISO/IEC 9541-1.
  [[nodiscard]] std::string_view standard_word(const NameKey& name) const {
    return name.folder() == standard_.folder() ? name.last() : "";
  }
  void check_reserved(const NameKey& name, Node node);
  void check_direction(Node mode);
  void check_group(DesignGroup group);

  void check_added(Node holder, TypeId record);
  void check_added_list(Node list, std::span<const AddedElement> table);
  void check_added_value(Node value, const AddedElement& added);
  void check_fill_ratios(Property property);

  Node root_;
  std::uint32_t units_;
  NameTable names_;
  std::optional<PartMark> part_;  // set for a subset
  bool resource_;  // false for widths only, which are an attribute set whatever they decode as
  NameKeys keys_;
  // One name in each folder that the standards reserve.
  NameKey standard_ = keys_.of(split_name("ISO/IEC 9541-1//KERN"));
  NameKey registered_glyph_ = keys_.of(split_name("ISO/IEC 10036/RA//Glyphs::1"));
  NameKey registered_collection_ = keys_.of(split_name("ISO/IEC 10036/RA//Collections::1"));
  Vector<ModeSurvey> surveys_;
  std::size_t modes_begun_ = 0;
  ValueText describe_;
  ModeFacts mode_;
  std::optional<Complement> complement_;         // set for a resource
  std::optional<HashSet<char32_t>> characters_;  // of all glyphs, once a rule needs them
  const Step* here_ = nullptr;
  Map<std::tuple<const Rule*, std::uint64_t, std::string_view>, std::size_t> reported_;
  struct Tally {
    std::size_t findings = 0;
    std::size_t last = 0;  // in report_
  };
  Map<const Rule*, Tally> tallies_;
  Report report_;
};

}  // namespace fontwire::detail
