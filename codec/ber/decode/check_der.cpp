// Finds the first thing in valid BER that is not DER. Lengths are checked without the schema, and
// the rest from the machine's trace.
#include <algorithm>

#include "base/raise.hpp"
#include "ber/decode/machine.hpp"
#include "fontwire/embedded.hpp"
#include "tree/field_path.hpp"
#include "values/bits.hpp"
#include "values/utc_time.hpp"

namespace fontwire::detail {
namespace {

Error not_der(const char* what, std::uint64_t offset) {
  return {ErrorKind::malformed, std::string("not DER: ") + what, "", offset};
}

std::optional<Error> first_odd_length(Bytes input) {
  for (std::size_t at = 0; at < input.size();) {
    const PlacedHeader header = header_at(input, at).value();
    if (header.indefinite) return not_der("an indefinite length", at);
    std::size_t first = at + 1;  // of the length octets
    if ((input[at] & 31) == 31) {
      while (input[first++] >= 0x80) {
      }
    }
    if (input[first] >= 0x80 && (header.length < 0x80 || input[first + 1] == 0))
      return not_der("a length in more octets than it needs", at);
    at = header.constructed ? header.contents : header.end();
  }
  return std::nullopt;
}

class DerCheck {
 public:
  explicit DerCheck(Bytes input) : input_(input), odd_length_(first_odd_length(input)) {}

  void visit(const Trace& value) {
    if (value.member == nullptr) return;
    if (odd_length_ && value.offset > odd_length_->offset) finish();
    // An item that is a CHOICE starts where its alternative does.
    const bool alternative = !open_.empty() && open_.back().offset == value.offset;
    while (!alternative && !open_.empty() && open_.back().depth >= value.depth) {
      open_.pop_back();
      path_.pop();
    }
    if (!open_.empty()) path_.push(*value.member, open_.back().parts++);
    if (value.offset == (odd_length_ ? odd_length_->offset : std::nullopt)) finish();
    const PlacedHeader header = header_at(input_, value.offset).value();
    if (!open_.empty()) check_order(open_.back(), header);
    open_.push_back({value.offset, value.depth, type_of(value.member->type).kind});
    check_contents(*value.member, header);
  }

  void finish() const {
    if (odd_length_) refuse(*odd_length_);
  }

 private:
  struct Level {
    std::uint64_t offset;
    std::size_t depth;
    Kind kind;
    std::size_t parts = 0;
    std::optional<PlacedHeader> last = {};
  };

  [[noreturn]] void refuse(Error error) const {
    error.path = path_.text();
    raise(std::move(error));
  }

  [[nodiscard]] Bytes whole(const PlacedHeader& header) const {
    const auto start = static_cast<std::size_t>(header.start);
    return input_.subspan(start, header.end() - start);
  }

  void check_order(Level& parent, const PlacedHeader& header) const {
    const std::optional<PlacedHeader> last = std::exchange(parent.last, header);
    if (last && parent.kind == Kind::set && header.tag < last->tag)
      refuse(not_der("a member of a SET is out of order", header.start));
    if (last && parent.kind == Kind::set_of &&
        std::ranges::lexicographical_compare(whole(header), whole(*last))) {
      refuse(not_der("an item of a SET OF is out of order", header.start));
    }
  }

  void check_contents(const Member& member, PlacedHeader header) const {
    const Type& type = type_of(member.type);
    if (!type.members.empty() || type.kind == Kind::any) return;
    if (member.wrapper != no_tag) header = header_at(input_, header.contents).value();
    const auto require = [&](bool holds, const char* what) {
      if (!holds) refuse(not_der(what, header.start));
    };
    require(!header.constructed, "a string in segments");
    const Bytes bytes = input_.subspan(header.contents, header.end() - header.contents);
    if (type.kind == Kind::boolean) {
      require(bytes[0] == 0 || bytes[0] == 0xFF, "a TRUE that is not FF");
    } else if (type.kind == Kind::integer) {
      const bool padded = bytes.size() > 1 && bytes[0] == (bytes[1] >= 0x80 ? 0xFF : 0);
      require(!padded, "an integer in more octets than it needs");
      require(bytes.size() > 1 || bytes[0] != member.default_value, "a default is written out");
    } else if (type.kind == Kind::time) {
      require(bytes == Bytes(canonical_time(bytes).value()), "a time without seconds or Z");
    } else if (type.kind == Kind::bits && bytes.size() > 1) {
      require(bytes.back() == last_used_bits({bytes.subspan(1), bytes[0]}),
              "unused bits that are not 0");
    }
  }

  Bytes input_;
  std::optional<Error> odd_length_;
  std::vector<Level> open_;
  FieldPath path_;
};

}  // namespace

Result<void> check_der(TypeId type, Bytes input, const DecodeOptions& options) {
  return guarded([&] {
    decode_whole({nullptr, type, nullptr}, input, options).value();
    DerCheck check(input);
    Machine machine(type, {options.limits, options.tag, options.memory});
    machine.bypass_fast_path([&](const Trace& value) { check.visit(value); });
    machine.decode(input).value();
    check.finish();
  });
}

}  // namespace fontwire::detail
