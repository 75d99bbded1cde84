// Everything that OpenSP can open: one document in memory, and the schemas compiled into the
// library. It has no other storage, so no identifier can lead it to a file, a descriptor or a URL.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/markup/sgml/opensp.hpp"

namespace fontwire::detail {

class SgmlEntities final : public sp::EntityManager {
 public:
  /// The system identifier to give the parser.
  static constexpr std::string_view document_id = "document";

  /// `text` is UTF-8 with no SGML declaration, starts on `first_line`, and must outlive this.
  SgmlEntities(std::string_view text, std::uint64_t first_line);

  /// The line of the document at `location`, or at the reference that led there.
  std::uint64_t line_of(const sp::Location& location);
  /// Whether `location` lies in one of our schemas.
  [[nodiscard]] bool in_schema(const sp::Location& location) const;

  [[nodiscard]] sp::Boolean internalCharsetIsDocCharset() const override { return false; }
  [[nodiscard]] const sp::CharsetInfo& charset() const override { return unicode_; }
  sp::InputSource* open(const sp::StringC& system_id, const sp::CharsetInfo& /*charset*/,
                        sp::InputSourceOrigin* origin, unsigned /*flags*/,
                        sp::Messenger& /*messenger*/) override;
  sp::ConstPtr<sp::EntityCatalog> makeCatalog(sp::StringC& /*system_id*/,
                                              const sp::CharsetInfo& /*charset*/,
                                              sp::Messenger& /*messenger*/) override;

 private:
  std::string_view text_;
  std::uint64_t first_line_;
  sp::CharsetInfo unicode_;
  sp::ConstPtr<sp::Origin> document_;
  std::vector<sp::ConstPtr<sp::Origin>> schemas_;
  std::vector<sp::Index> line_starts_;  // of the document's lines after its first
  std::size_t last_line_ = 0;           // where the search for the next one starts
};

/// Bounds what the entities of an SGML document expand to. OpenSP expands references inside a
/// literal without telling its caller, so the cost is worked out beforehand, from each declaration
/// and from how often the document spells that entity's name.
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
