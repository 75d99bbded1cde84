// The width of a text, without its glyphs. Plain text takes the same steps as in measure(), but on
// the stack. All else is left to measure() itself.
#include <algorithm>
#include <boost/container/static_vector.hpp>

#include "model/metrics/line/line_setter.hpp"
#include "model/metrics/line/plain_text.hpp"

namespace fontwire {

using namespace detail;

namespace {

class Ruler {
 public:
  Ruler(const ModeMetrics& metrics, const MeasureOptions& options)
      : metrics_(metrics),
        options_(options),
        mode_(index_of(metrics)),
        plain_(mode_),
        rules_(mode_.left_out_rules()) {
    const auto runs_alike = [&](const ModeMetrics& other) {
      return index_of(other).axis == mode_.axis;
    };
    has_short_cut_ = !options.fit && options.script.empty() && options.adjustments.empty() &&
                     (!options.size || !options.on_note ||
                      is_designed_for(mode_.font.description, *options.size)) &&
                     std::ranges::all_of(options.fallback, runs_alike) &&
                     !(mode_.font.part && mode_.font.part->incomplete);
    if (!options.adjust || mode_.adjustments().kern() == no_slot) return;
    const AdjustmentSpacing& kern = mode_.adjustments()[mode_.adjustments().kern()];
    has_short_cut_ = has_short_cut_ && kern.axes[mode_.axis].scale_points.empty();
    if (is_kerned_at(mode_, options.size ? *options.size : mode_.font.design_size)) kern_ = &kern;
  }

  void measure(std::string_view text, TextWidth& result) const {
    if (has_short_cut_ && text.size() <= longest_text && measure_plain(text, result)) return;
    const Measurement line = metrics_.measure(text, options_).value();
    const Point advance = line.advance();
    result = {(mode_.axis == 0 ? advance.x : advance.y) * mode_.sign, line.exact()};
  }

 private:
  static constexpr std::size_t longest_text = 256;

  bool measure_plain(std::string_view text, TextWidth& result) const {
    boost::container::static_vector<Step, longest_text> all;
    if (plain_.read(text, 0, all) != text.size()) return false;
    std::span<Step> steps(all.data(), all.size());
    if (rules_.has_rules(steps.size() == text.size())) {
      Vector<Doubt> doubts;
      rules_.add_doubts(text, 0, steps, doubts);
      if (!doubts.empty()) return false;
    }
    if (options_.ligatures) steps = steps.first(form_ligatures(mode_, steps));
    const std::uint32_t per_em = mode_.font.units.per_em;
    CommonDenominator whole(per_em, terms_of_line(longest_text, 1));
    for (; whole.fits_64_bits(); whole.widen()) {
      const auto end =
          LineSetter(whole, per_em).set({&kern_, kern_ == nullptr ? 0U : 1U}, steps, [](auto&&...) {
          });
      if (!whole.sums_are_valid()) continue;
      result = {Fraction(end[mode_.axis] * mode_.sign, whole.denominator()), true};
      return true;
    }
    return false;
  }

  const ModeMetrics& metrics_;
  const MeasureOptions& options_;
  const ModeIndex& mode_;
  const PlainText plain_;
  const RuleMatcher& rules_;
  bool has_short_cut_;
  const AdjustmentSpacing* kern_ = nullptr;
};

}  // namespace

Result<TextWidth> ModeMetrics::width(std::string_view utf8, const MeasureOptions& options) const {
  return guarded([&] {
    TextWidth result;
    Ruler(*this, options).measure(utf8, result);
    return result;
  });
}

Result<void> ModeMetrics::widths(std::span<const std::string_view> texts,
                                 std::span<TextWidth> results,
                                 const MeasureOptions& options) const {
  if (texts.size() != results.size())
    return Error{ErrorKind::usage, "there must be as many results as texts"};
  std::size_t index = 0;
  Result<void> status = guarded([&] {
    const Ruler ruler(*this, options);
    for (; index < texts.size(); ++index) ruler.measure(texts[index], results[index]);
  });
  if (status) return status;
  Error error = std::move(status).error();
  error.path = "[" + std::to_string(index) + "]";
  return error;
}

}  // namespace fontwire
