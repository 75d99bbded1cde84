#include "model/match/diff_side.hpp"

#include "base/hex.hpp"
#include "base/messages.hpp"
#include "model/check/ambiguity.hpp"
#include "model/match/located_change.hpp"
#include "model/metrics/index/font_index.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t longest_in_hex = 32;

/// The checksum is FNV-1a. It shows that two strings of one size differ.
std::string size_and_checksum(Bytes bytes) {
  std::uint32_t sum = 0x811C9DC5;
  for (const std::uint8_t byte : bytes) sum = (sum ^ byte) * 0x01000193;
  return std::to_string(bytes.size()) + " bytes with checksum " + to_hex(sum, 8);
}

}  // namespace

DiffSide::DiffSide(const Owner& value, NameIds& ids)
    : keys(node_of(value), ids), per_em_(units_of(node_of(value))) {
  if (node_of(value).type != TypeId::font_resource) return;
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-static-cast-downcast): its type has been tested.
  const auto& font = static_cast<const FontResource&>(value);
  Result<Metrics> metrics = Metrics::of(font);
  if (!metrics && metrics.error().kind == ErrorKind::out_of_memory) throw std::bad_alloc();
  if (!metrics || find_ambiguity(font)) return;
  metrics_ = *metrics;
  for (const ModeIndex& mode : index_of(*metrics).font.modes)
    modes_[node_of(mode.fields).data] = &mode;
}

std::string DiffSide::short_name(Node global_name) const {
  return shown_name(keys.names(), GlobalName(global_name));
}

String DiffSide::identity(Node item) const {
  if (!is_named(item.type)) return "";
  return keys.key(item.type == TypeId::ligature ? child(item, field::lgsn) : child(item, 0)) + ".";
}

std::string DiffSide::label(Node item) const {
  if (item.type != TypeId::ligature) return short_name(child(item, 0));
  String text;
  for (const GlobalName successor : Ligature(item).successors())
    text.append(text.empty() ? "" : " ").append(short_name(node_of(successor)));
  return abridged(text);
}

String DiffSide::length(const Fraction& value) const {
  const Fraction units = value * std::max<std::uint32_t>(per_em_, 1);
  const Fraction billionths = units * 1'000'000'000;
  return String(billionths == billionths.rounded() ? units.to_decimal(9) : to_string(units));
}

std::optional<String> DiffSide::show(Node node) const {
  if (!node) return std::nullopt;
  // The place of a change has the name of its item already, and a property's labels say nothing.
  const bool is_item = is_named(node.type) && node.type != TypeId::ligature &&
                       type_of(node.type).members.size() == 2 && child(node, 1);
  const auto own_text = [&](Node part) -> std::optional<String> {
    if (part.type == TypeId::ligature) return String(short_name(child(part, field::lgn)));
    if (type_of(part.type).kind == Kind::octets && load_bytes(part).size() > longest_in_hex)
      return String(size_and_checksum(load_bytes(part)));
    const auto number = part.type == TypeId::rel_rational ? keys.number(part) : std::nullopt;
    return number ? std::optional(length(*number)) : std::nullopt;
  };
  const String text =
      ValueText(keys.names())
          .outline(is_item ? child(node, 1) : node, node.type != TypeId::property, own_text);
  const bool has_braces =
      is_item && text.size() > 2 && text.starts_with('{') && text.ends_with('}');
  return has_braces ? text.substr(1, text.size() - 2) : text;
}

}  // namespace fontwire::detail
