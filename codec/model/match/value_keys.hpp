// What a value means, as a string that is equal exactly when the meanings are.
#pragma once

#include <optional>
#include <string>

#include "fontwire/fraction.hpp"
#include "model/metrics/units.hpp"
#include "model/names/name_ids.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Whether it is a record that starts with its name.
inline bool is_named(TypeId item) {
  const Type& type = type_of(item);
  return type.is_record() && type.members[0].type == TypeId::global_name;
}

/// Reads the values of one resource, reference or name. Those to be compared share `ids`.
class ValueKeys {
 public:
  ValueKeys(Node root, NameIds& ids);

  [[nodiscard]] const NameTable& names() const { return names_; }
  [[nodiscard]] NameId name(Node global_name) const {
    return ids_->of(scope_, GlobalName(global_name));
  }
  [[nodiscard]] std::optional<Fraction> number(Node node) const { return number_of(node, units_); }
  [[nodiscard]] std::string key(Node node) const;

 private:
  [[nodiscard]] std::string record_key(Node node, const Type& type) const;
  [[nodiscard]] std::string list_key(Node node, const Type& type) const;

  NameIds* ids_;
  NameTable names_;
  NameIds::Scope scope_;
  std::uint32_t units_;
};

}  // namespace fontwire::detail
