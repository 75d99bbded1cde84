// A glyph's ligatures are sorted by their successors, so those that match so far are one range, and
// each further glyph of the line narrows it.
#include <algorithm>
#include <span>

#include "base/raise.hpp"
#include "model/metrics/line/placement.hpp"

namespace fontwire::detail {
namespace {

using Entries = std::span<const LigatureEntry>;

class Joiner {
 public:
  Joiner(const ModeIndex& mode, std::size_t glyph_count)
      : mode_(mode), tries_left_(tries_for_a_glyph * (std::uint64_t{glyph_count} + 64)) {}

  /// Replaces `first` with the longest ligature that it starts, and returns the number of steps
  /// used from `rest`, or 0.
  std::size_t join(Step& first, std::span<const Step> rest) {
    rest_ = rest;
    best_ = nullptr;
    search(first.glyph->ligatures, 0, 0);
    if (best_ == nullptr) return 0;
    first.glyph = &mode_.spacing(mode_.spacings(), best_->result);
    return used_;
  }

 private:
  static constexpr std::size_t most_skipped = 8;
  static constexpr std::uint64_t tries_for_a_glyph = 64;

  /// Each of `entries` has more than `matched` successors, and those have matched the steps before
  /// `at`. An invisible step is passed over by the entries that do not want it.
  void search(Entries entries, std::size_t matched, std::size_t at) {
    for (; !entries.empty() && at < rest_.size() && at <= matched + most_skipped; ++matched) {
      if (tries_left_-- == 0)
        raise(ErrorKind::limit,
              "the line nearly forms so many long ligatures that it would take too long");
      const Step& step = rest_[at++];
      const auto next = [matched](const LigatureEntry& entry) { return entry.successors[matched]; };
      const Entries found =
          step.glyph == nullptr
              ? entries.first(0)
              : Entries(std::ranges::lower_bound(entries, step.glyph->slot, {}, next),
                        std::ranges::upper_bound(entries, step.glyph->slot, {}, next));
      if (step.role == Step::Role::invisible) {
        search({entries.begin(), found.begin()}, matched, at);
        search({found.end(), entries.end()}, matched, at);
      }
      const auto is_complete = [&](const LigatureEntry& entry) {
        return entry.successors.size() == matched + 1;
      };
      if (!found.empty() && is_complete(found[0])) offer(found[0], at);
      entries = {std::ranges::partition_point(found, is_complete), found.end()};
    }
  }

  void offer(const LigatureEntry& entry, std::size_t used) {
    const std::size_t length = entry.successors.size();
    if (best_ != nullptr &&
        (length != best_->successors.size() ? length < best_->successors.size()
         : entry.result == best_->result    ? used < used_
                                            : !mode_.is_preferred(entry.result, best_->result)))
      return;
    best_ = &entry;
    used_ = used;
  }

  const ModeIndex& mode_;
  std::uint64_t tries_left_;
  std::span<const Step> rest_;
  const LigatureEntry* best_ = nullptr;
  std::size_t used_ = 0;
};

}  // namespace

// A ligature may start another: AFM files reach ffi by way of ff.
std::size_t form_ligatures(const ModeIndex& mode, std::span<Step> steps) {
  const auto may_start = [](const Step& step) {
    return !step.is_invisible() && !step.glyph->ligatures.empty();
  };
  Joiner joiner(mode, steps.size());
  const auto end = steps.end();
  auto kept = std::find_if(steps.begin(), end, may_start);
  for (auto next = kept; next != end; ++kept) {
    *kept = *next++;
    if (!may_start(*kept)) continue;
    while (const std::size_t length = joiner.join(*kept, {next, end}))
      next += static_cast<std::ptrdiff_t>(length);
  }
  return static_cast<std::size_t>(kept - steps.begin());
}

}  // namespace fontwire::detail
