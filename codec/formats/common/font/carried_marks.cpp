#include "formats/common/font/carried_marks.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "formats/common/text/lines.hpp"
#include "model/transport/digest.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t digits_per_comment = 128;

/// The digits in `comment`, if it carries the mark `name`.
std::optional<std::string_view> digits_of_mark(std::string_view comment, std::string_view name) {
  comment = trim(comment);
  const std::string_view word = comment.substr(0, comment.find_first_of(" \t"));
  if (lower_case(word) != "fontwire-" + lower_case(name)) return std::nullopt;
  return trim(comment.substr(word.size()));
}

/// Empty if the font cannot be measured.
Set<std::uint64_t> digests_of_modes(const FontResource& font) {
  Set<std::uint64_t> digests;
  const Result<Metrics> metrics = Metrics::of(font);
  if (!metrics && metrics.error().kind == ErrorKind::out_of_memory) throw std::bad_alloc();
  if (!metrics) return digests;
  for (const ModeIndex& mode : index_of(*metrics).font.modes)
    digests.insert(digest_of(mode, mode.slots()));
  return digests;
}

}  // namespace

std::vector<std::string> comments_for_marks(const FontResource& font) {
  std::vector<std::string> comments;
  const NameTable names(font);
  FontReference holder;
  holder.set_properties(font.properties());
  if (auto mark = PartMark::of(node_of(font), names); mark && !mark->incomplete) {
    mark->digests = digests_of_modes(font);
    mark->write_to(place_of(holder), names);
  }
  for (const std::string_view name : carried_properties) {
    const std::optional<Bytes> octets = own_octets(node_of(holder), names, name);
    if (!octets) continue;
    const std::string digits = to_hex(*octets);
    for (std::size_t at = 0; at == 0 || at < digits.size(); at += digits_per_comment)
      comments.push_back(
          std::string("fontwire-").append(name).append(" ").append(digits, at, digits_per_comment));
  }
  return comments;
}

bool carries_a_mark(std::string_view comment) {
  return std::ranges::any_of(carried_properties, [&](std::string_view name) {
    return digits_of_mark(comment, name).has_value();
  });
}

void restore_marks(FontResource& font, const std::vector<std::string>& comments) {
  for (const std::string_view name : carried_properties) {
    std::optional<std::string> digits;
    for (const std::string& comment : comments) {
      if (const auto more = digits_of_mark(comment, name))
        (digits ? *digits : digits.emplace()).append(*more);
    }
    if (digits)
      set_own_octets(place_of(font), NameTable(font), name, from_hex(*digits).value_or(""));
  }
  std::optional<PartMark> mark = PartMark::of(node_of(font), NameTable(font));
  if (!mark || mark->incomplete) return;
  mark->incomplete = !std::ranges::includes(mark->digests, digests_of_modes(font));
  if (!mark->incomplete) mark->digests.clear();
  mark->write_to(place_of(font), NameTable(font));
}

}  // namespace fontwire::detail
