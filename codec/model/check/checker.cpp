#include "model/check/checker.hpp"

#include <algorithm>

#include "fontwire/encode.hpp"
#include "values/primitives.hpp"

namespace fontwire {
namespace detail {

Checker::Checker(Node root)
    : root_(root),
      resource_(root.type == TypeId::font_resource),
      scope_(ids_.scope(prefixes_of(root))),
      meaning_(root, ids_),
      describe_(root) {}

Report Checker::run() && {
  // An edited value may not be encodable, and the rules assume that it is.
  if (auto size = encoded_size(root_, {}); !size) {
    return {{{Severity::error, "syntax", "9541-2 6.1", size.error().path, size.error().message}}};
  }
  visit(root_);
  return std::move(report_);
}

void Checker::enter(const Member* member, std::size_t index) {
  const std::uint64_t outer = steps_.empty() ? 0 : steps_.back().field;
  const std::uint64_t mixed =
      (outer ^ reinterpret_cast<std::uintptr_t>(member)) * 0x9E3779B97F4A7C15;
  steps_.push_back({member, index, mixed ^ mixed >> 29});
}

void Checker::visit(Node node) {
  apply_rules(node);
  const Type& type = type_of(node.type);
  if (is_rational(type.id)) return;
  const std::size_t count = type.is_list() ? item_count(node) : type.members.size();
  for (std::size_t i = 0; i < count; ++i) {
    const Node part = type.is_list() ? item(node, i) : child(node, i);
    if (!part) continue;
    enter(type.is_list() ? nullptr : &type.members[i], i);
    visit(part);
    steps_.pop_back();
  }
}

void Checker::report(const Rule& rule, std::string_view label,
                     const std::function<std::string()>& message) {
  const std::uint64_t field = steps_.empty() ? 0 : steps_.back().field;
  const auto [entry, first] = reported_.try_emplace({&rule, field, label}, report_.findings.size());
  if (!first) {
    ++report_.findings[entry->second].count;
    return;
  }
  std::string path;
  for (const Step& step : steps_) {
    step.member != nullptr ? extend_path(path, *step.member) : extend_path(path, step.index);
  }
  if (!label.empty()) path.append(path.empty() ? "" : ".").append(label);
  report_.findings.push_back({rule.severity, rule.id, rule.clause, path, message()});
}

void Checker::report(const Rule& rule, std::string_view label, const char* message) {
  report(rule, label, [&] { return std::string(message); });
}

}  // namespace detail

namespace {

// From the end, where two paths usually differ. Indexes do not count.
bool same_field(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty() && a.back() == b.back()) {
    const bool index = a.back() == ']';
    a = a.substr(0, index ? std::min(a.rfind('['), a.size() - 1) : a.size() - 1);
    b = b.substr(0, index ? std::min(b.rfind('['), b.size() - 1) : b.size() - 1);
  }
  return a.empty() && b.empty();
}

}  // namespace

std::string to_string(const Finding& finding) {
  const std::string more =
      finding.count > 1 ? " (and " + std::to_string(finding.count - 1) + " more like it)" : "";
  return (finding.severity == Severity::error ? "error: " : "warning: ") +
         to_string(Note{finding.message + more + " [" + finding.clause + "]", finding.path,
                        finding.offset, finding.line});
}

bool Report::conforms() const {
  return std::ranges::none_of(
      findings, [](const Finding& finding) { return finding.severity == Severity::error; });
}

void Report::add(const Note& note) {
  // Nested properties make fields without end, so beyond this many the message alone decides.
  constexpr std::size_t most_fields = 16;
  for (Finding& finding : findings) {
    if (finding.message == note.message &&
        (findings.size() > most_fields || same_field(finding.path, note.path))) {
      ++finding.count;
      return;
    }
  }
  const bool padded = note.message == detail::padded_note;
  findings.push_back({Severity::warning, padded ? "padded-integer" : "alternative-spelling",
                      padded ? "X.690 8.3.2" : "9541-2 6.1", note.path, note.message, 1,
                      note.offset});
}

Report check(const FontResource& font) { return detail::Checker(node_of(font)).run(); }
Report check(const FontReference& reference) { return detail::Checker(node_of(reference)).run(); }
Report check(const StructuredName& name) { return detail::Checker(node_of(name)).run(); }

}  // namespace fontwire
