// Finds the first thing in BER that is not DER. Lengths are checked without the schema. All else is
// checked as each value ends, when the decoder has found that value to be valid.
#include <algorithm>

#include "base/raise.hpp"
#include "ber/decode/trace.hpp"
#include "fontwire/embedded.hpp"
#include "tree/field_path.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {
namespace {

struct Fault {
  const char* what;
  std::uint64_t offset;
};

// The search stops at broken framing, which the decoder reports.
std::optional<Fault> first_non_der_length(Bytes input) {
  for (std::size_t at = 0; at < input.size();) {
    const std::optional<PlacedHeader> header = header_at(input, at);
    if (!header) break;
    if (header->indefinite) return Fault{"an indefinite length", at};
    std::size_t first = at + 1;  // the index of the first length octet
    if ((input[at] & 31) == 31) {
      while (input[first++] >= 0x80) {
      }
    }
    if (input[first] >= 0x80 && (header->length < 0x80 || input[first + 1] == 0))
      return Fault{"a length in more octets than it needs", at};
    if (header->length > input.size()) break;
    at = header->constructed ? header->contents : header->end();
  }
  return std::nullopt;
}

/// What is wrong with the contents of a primitive value, or null.
const char* fault_in_contents(const Member& member, Bytes bytes) {
  const Kind kind = type_of(member.type).kind;
  if (kind == Kind::boolean && bytes[0] != 0 && bytes[0] != 0xFF) return "a TRUE that is not FF";
  if (kind == Kind::integer && is_padded(bytes)) return "an integer in more octets than it needs";
  if (kind == Kind::integer && bytes.size() == 1 && bytes[0] == member.default_value)
    return "a default is written out";
  if (kind == Kind::time && bytes != Bytes(canonical_time(bytes).value()))
    return "a time without seconds or Z";
  if (kind == Kind::bits && bytes.size() > 1 &&
      bytes.back() != last_used_bits({bytes.subspan(1), bytes[0]}))
    return "unused bits that are not 0";
  return nullptr;
}

class DerCheck {
 public:
  explicit DerCheck(Bytes input) : input_(input), bad_length_(first_non_der_length(input)) {}

  void run(TypeId type, const DecodeOptions& options) {
    const auto on_end = [this](std::uint64_t end) {
      check_contents(open_.back());
      check_order(open_.back(), end);
      check_length(open_.back(), end);
    };
    trace(
        {nullptr, type, nullptr}, input_, options, open_, [] {}, on_end)
        .value();
    if (!first_) return;
    first_->offset = options.origin + first_->offset.value();
    raise(*first_);
  }

 private:
  // A value ends after those inside it, so a later fault may lie earlier in the input.
  void report(const Fault& fault, ErrorCode code = ErrorCode::not_der) {
    if (first_ && first_->offset < fault.offset) return;
    FieldPath path;
    for (std::size_t i = 1; i < open_.size(); ++i) path.push(*open_[i].member, open_[i].index);
    first_ = error_of(code, std::string("not DER: ") + fault.what, path.text(), fault.offset);
  }

  [[nodiscard]] Bytes between(std::uint64_t start, std::uint64_t end) const {
    return input_.subspan(static_cast<std::size_t>(start), static_cast<std::size_t>(end - start));
  }

  // A length that is not DER is reported with the path of the innermost value around it.
  void check_length(const Level& value, std::uint64_t end) {
    if (!bad_length_ || bad_length_->offset < value.offset || bad_length_->offset >= end) return;
    const bool in_shape = value.node.type == TypeId::any && bad_length_->offset > value.offset;
    report(*bad_length_, in_shape ? ErrorCode::shape_not_der : ErrorCode::not_der);
    bad_length_.reset();
  }

  void check_order(const Level& value, std::uint64_t end) {
    if (value.index == 0) return;
    const Kind parent = type_of(open_[open_.size() - 2].node.type).kind;
    const auto tag_at = [&](std::uint64_t offset) { return header_at(input_, offset).value().tag; };
    if (parent == Kind::set && tag_at(value.offset) < tag_at(value.previous))
      report({"a member of a SET is out of order", value.offset});
    if (parent == Kind::set_of &&
        std::ranges::lexicographical_compare(between(value.offset, end),
                                             between(value.previous, value.offset)))
      report({"an item of a SET OF is out of order", value.offset});
  }

  void check_contents(const Level& value) {
    const Type& type = type_of(value.node.type);
    if (!type.members.empty() || type.kind == Kind::any) return;
    PlacedHeader header = header_at(input_, value.offset).value();
    if (value.member->wrapper != no_tag) header = header_at(input_, header.contents).value();
    const char* what =
        header.constructed
            ? "a string in segments"
            : fault_in_contents(*value.member, between(header.contents, header.end()));
    if (what != nullptr) report({what, header.start});
  }

  Bytes input_;
  std::optional<Fault> bad_length_;
  Levels open_;
  std::optional<Error> first_;
};

}  // namespace

Result<void> check_der(TypeId type, Bytes input, const DecodeOptions& options) {
  return guarded([&] { DerCheck(input).run(type, options); });
}

}  // namespace fontwire::detail
