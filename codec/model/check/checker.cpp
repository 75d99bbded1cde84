#include "model/check/checker.hpp"

#include <algorithm>

#include "base/hash.hpp"
#include "base/messages.hpp"
#include "fontwire/check.hpp"
#include "fontwire/encode.hpp"
#include "model/metrics/units.hpp"
#include "model/names/structured_name.hpp"
#include "tree/field_path.hpp"

namespace fontwire {
namespace detail {

Checker::Checker(Node root)
    : root_(root),
      units_(units_of(root)),
      names_(prefixes_of(root)),
      part_(root.type == TypeId::structured_name ? std::nullopt : PartMark::of(root, names_)),
      resource_(root.type == TypeId::font_resource && !(part_ && part_->widths_only)),
      keys_(names_),
      surveys_(survey_modes(root, keys_, units_)),
      describe_(names_) {}

Report Checker::run() && {
  walk();
  if (part_ && part_->incomplete && !part_->is_later_part)
    report(rules::missing_part, field::non_iso_properties, lacks_a_part);
  return std::move(report_);
}

std::uint64_t Checker::Step::field() const {
  if (field_ == 0) {
    field_ =
        hash_word(outer_ == nullptr ? 1 : outer_->field(), reinterpret_cast<std::uintptr_t>(kind_));
  }
  return field_;
}

void Checker::Step::write_path(std::string& path) const {
  if (outer_ != nullptr) outer_->write_path(path);
  if (member_ != nullptr) return extend_path(path, *member_);
  extend_path(path, index_);
}

Finding* Checker::count_fault(const Rule& rule, std::string_view label) {
  const std::uint64_t field = here_ == nullptr ? 0 : here_->field();
  // Nested properties allow any number of distinct fields. Once a rule has this many findings,
  // further ones only add to the count of its last.
  constexpr std::size_t most_fields = 32;
  const auto earlier = reported_.find({&rule, field, label});
  Tally& tally = tallies_[&rule];
  if (earlier != reported_.end() || tally.findings == most_fields) {
    ++report_.findings[earlier != reported_.end() ? earlier->second : tally.last].count;
    return nullptr;
  }
  tally = {tally.findings + 1, report_.findings.size()};
  reported_[{&rule, field, label}] = tally.last;
  std::string path;
  if (here_ != nullptr) here_->write_path(path);
  if (!label.empty()) path.append(path.empty() ? "" : ".").append(label);
  report_.findings.push_back({rule.severity, rule.id, rule.clause, path, ""});
  return &report_.findings.back();
}

void Checker::report(const Rule& rule, std::string_view label, const char* message) {
  report(rule, label, [&] { return message; });
}

namespace {

Report check_value(const Owner& value) {
  if (const auto status = check_encodable(value); !status) {
    return {
        {{Severity::error, "syntax", "9541-2 6.1", status.error().path, status.error().message}}};
  }
  return Checker(node_of(value)).run();
}

}  // namespace
}  // namespace detail

Report check(const FontResource& font) { return detail::check_value(font); }
Report check(const FontReference& reference) { return detail::check_value(reference); }
Report check(const StructuredName& name) { return detail::check_value(name); }

std::string to_string(const Finding& finding) {
  const std::string more = detail::and_more_like_it(finding.count);
  return (finding.severity == Severity::error ? "error: " : "warning: ") +
         to_string(Note{finding.message + more + " [" + finding.clause + "]", finding.path,
                        finding.offset, finding.line});
}

bool Report::conforms() const {
  return std::ranges::none_of(
      findings, [](const Finding& finding) { return finding.severity == Severity::error; });
}

void Report::add(const Note& note) {
  // Nested properties allow any number of distinct fields. Past this many findings, notes with the
  // same message are counted together, whatever their field.
  constexpr std::size_t most_fields = 16;
  for (Finding& finding : findings) {
    if (finding.message == note.message &&
        (findings.size() > most_fields || detail::same_field(finding.path, note.path))) {
      ++finding.count;
      return;
    }
  }
  const bool padded = note.code == ErrorCode::padded_integer;
  findings.push_back({Severity::warning, padded ? "padded-integer" : "alternative-spelling",
                      padded ? "X.690 8.3.2" : "9541-2 6.1", note.path, note.message, 1,
                      note.offset});
}

}  // namespace fontwire
