// Gives each value a string key. Two keys are equal exactly when the values mean the same.
#pragma once

#include <optional>

#include "base/containers.hpp"
#include "fontwire/fraction.hpp"
#include "model/metrics/units.hpp"
#include "model/names/name_ids.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Whether `item` is a record type whose first member is its name.
inline bool is_named(TypeId item) {
  const Type& type = type_of(item);
  return type.is_record() && type.members[0].type == TypeId::global_name;
}

/// Makes keys for one resource, reference or name. Keys are comparable only if `ids` is shared.
class ValueKeys {
 public:
  ValueKeys(Node root, NameIds& ids);

  [[nodiscard]] const NameTable& names() const { return names_; }
  [[nodiscard]] NameId name(Node global_name) const {
    return ids_->of(scope_, GlobalName(global_name));
  }
  [[nodiscard]] std::optional<Fraction> number(Node node) const { return number_of(node, units_); }
  [[nodiscard]] String key(Node node) const;
  /// Whether `item` is a property that says how the file was cut or sent, and not what the font is.
  [[nodiscard]] bool is_mark(Node item) const { return marks_.contains(item.data); }

 private:
  [[nodiscard]] String record_key(Node node, const Type& type) const;
  [[nodiscard]] String list_key(Node node, const Type& type) const;

  NameIds* ids_;
  NameTable names_;
  NameIds::Scope scope_;
  std::uint32_t units_;
  Set<const std::byte*> marks_;
};

}  // namespace fontwire::detail
