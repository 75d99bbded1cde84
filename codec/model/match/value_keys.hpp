// What a value means, as a string that is equal exactly when the meanings are.
#pragma once

#include <optional>
#include <string>

#include "fontwire/fraction.hpp"
#include "model/names/name_ids.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// The relunits of a resource or reference, or 1.
std::uint32_t units_of(Node root);

/// The number that a member has when it is absent (ISO/IEC 9541-1, 8.2), if it has one.
std::optional<Fraction> default_of(const Member& member);

/// Reads the values of one resource, reference or name. Those to be compared share `ids`.
class Meaning {
 public:
  Meaning(Node root, NameIds& ids);

  [[nodiscard]] NameId name(Node global_name) const {
    return ids_->of(scope_, GlobalName(global_name));
  }
  /// For an integer or a rational. With relunits 0, a number over it has no value.
  [[nodiscard]] std::optional<Fraction> number(Node node) const;
  [[nodiscard]] std::string key(Node node) const;

 private:
  [[nodiscard]] std::string record_key(Node node, const Type& type) const;
  [[nodiscard]] std::string list_key(Node node, const Type& type) const;

  NameIds* ids_;
  NameIds::Scope scope_;
  std::uint32_t units_;
};

}  // namespace fontwire::detail
