// Bounds what the entities of an SGML document expand to.
//
// OpenSP expands references inside a literal without telling its caller, so the cost is worked out
// beforehand, from each declaration and from how often the document spells that entity's name.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>

namespace fontwire::detail {

class ExpansionGuard {
 public:
  explicit ExpansionGuard(std::string_view document) : document_(document) {}

  /// `reference` is "&name" or "%name". Raises if the document could now expand too far.
  void declare(const std::string& reference, std::string_view replacement);

 private:
  std::string_view document_;
  std::map<std::string_view, std::uint64_t> uses_;  // in the document
  std::map<std::string, std::uint64_t, std::less<>> costs_;
  std::set<std::string, std::less<>> used_undeclared_;
  std::uint64_t total_ = 0;
};

}  // namespace fontwire::detail
