#include "model/check/checker.hpp"

#include "fontwire/encode.hpp"
#include "model/metrics/units.hpp"
#include "model/names/prefixes.hpp"
#include "tree/field_path.hpp"

namespace fontwire {
namespace detail {

Checker::Checker(Node root)
    : root_(root),
      resource_(root.type == TypeId::font_resource),
      units_(units_of(root)),
      scope_(ids_.scope(prefixes_of(root))),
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
    if (step.member != nullptr) {
      extend_path(path, *step.member);
    } else {
      extend_path(path, step.index);
    }
  }
  if (!label.empty()) path.append(path.empty() ? "" : ".").append(label);
  report_.findings.push_back({rule.severity, rule.id, rule.clause, path, message()});
}

void Checker::report(const Rule& rule, std::string_view label, const char* message) {
  report(rule, label, [&] { return std::string(message); });
}

}  // namespace detail

Report check(const FontResource& font) { return detail::Checker(node_of(font)).run(); }
Report check(const FontReference& reference) { return detail::Checker(node_of(reference)).run(); }
Report check(const StructuredName& name) { return detail::Checker(node_of(name)).run(); }

}  // namespace fontwire
