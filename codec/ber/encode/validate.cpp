// Finds the field that keeps a tree from being encoded. It also checks structures from C callers,
// so any count may be negative and any pointer null. A non-null pointer has to be trusted.
#include "base/messages.hpp"
#include "ber/framing.hpp"
#include "fontwire/encode.hpp"
#include "tree/field_path.hpp"
#include "tree/layout.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {
namespace {

class Validator {
 public:
  explicit Validator(Form form) : form_(form) {}

  bool visit(Node node) {
    const Type& type = type_of(node.type);
    if (!node) return fail(ErrorCode::missing_field, "has no value");
    if (type.kind == Kind::boolean) return true;
    if (type.kind == Kind::integer) {
      const std::int64_t value = load_integer(node);
      return (value >= type.min && value <= type.max) ||
             fail(ErrorCode::integer_out_of_range, range_message(value, type));
    }
    if (type.is_record() || type.kind == Kind::choice) return visit_members(node, type);
    const int count = peek<int>(node.data + count_offset);
    if (count < 0 || (count > 0 && peek<void*>(node.data) == nullptr)) {
      return fail(ErrorCode::bad_contents,
                  "a count of " + std::to_string(count) + " with no array");
    }
    return type.is_list() ? visit_items(node) : visit_string(node, type.kind);
  }

  Error error() && { return std::move(error_); }

 private:
  bool fail(ErrorCode code, std::string message) {
    error_ = error_of(code, std::move(message), std::move(error_.path));
    return false;
  }

  template <class Step>
  bool descend(const Step& step, Node node) {
    const std::size_t length = error_.path.size();
    extend_path(error_.path, step);
    if (!visit(node)) return false;
    error_.path.resize(length);
    return true;
  }

  bool visit_items(Node list) {
    for (std::size_t i = 0; i < item_count(list); ++i) {
      if (!descend(i, item(list, i))) return false;
    }
    return true;
  }

  bool visit_members(Node node, const Type& type) {
    const bool choice = type.kind == Kind::choice;
    if (choice && chosen(node) - 1 >= type.members.size()) {
      return fail(ErrorCode::missing_field, "has no value");
    }
    for (std::size_t i = 0; i < type.members.size(); ++i) {
      const Member& member = type.members[i];
      if (choice ? chosen(node) != i + 1 : member.optional && !child(node, i)) continue;
      if (member.recursive && ++recursion_ > deepest_recursion) {
        error_.kind = ErrorKind::limit;
        error_.message =
            "property lists nested more than " + std::to_string(deepest_recursion) + " deep";
        return false;
      }
      if (!descend(member, child(node, i))) return false;
      if (member.recursive) --recursion_;
    }
    return true;
  }

  bool visit_string(Node node, Kind kind) {
    const Bytes bytes = load_bytes(node);
    if (kind == Kind::time && form_ == Form::der && leaves_century(bytes)) {
      return fail(ErrorCode::time_not_for_der,
                  "DER needs this time in UTC, where it lies outside the years 1950 to 2049");
    }
    const char* problem = nullptr;
    if (kind == Kind::oid && !is_valid_oid(bytes)) problem = bad_oid;
    if (kind == Kind::time && !canonical_time(bytes)) problem = bad_time;
    if (kind == Kind::bits && !is_valid_bits(load_bits(node))) problem = bad_bits;
    if (kind == Kind::any && !is_one_value(bytes)) problem = bad_any;
    return problem == nullptr || fail(ErrorCode::bad_contents, problem);
  }

  Form form_;
  Error error_;
  std::size_t recursion_ = 0;
};

}  // namespace

Result<void> validate(Node value, Form form) try {
  Validator validator(form);
  if (validator.visit(value)) return {};
  return std::move(validator).error();
} catch (const std::bad_alloc&) {
  return out_of_memory();
}

Result<void> validate(Node value) { return validate(value, Form::ber); }

}  // namespace fontwire::detail
