// Supplies the fields that ITU-T's modules require and ours leave optional (Member::expected).
#pragma once

#include "tree/arena.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

class ItuFields {
 public:
  explicit ItuFields(Memory memory) : arena_(memory) {}

  /// `value` is `root` or a part of it. If it has every required field, it is returned and nothing
  /// is allocated. Otherwise the result is a copy, valid until the next call, in which a resource's
  /// absent ex and ey are 0 and each prefix-only name is written in full. Any other gap raises.
  Node complete(Node value, Node root);

  /// The error for a required member that is absent.
  static Error refusal(std::string path);

 private:
  Arena arena_;
};

}  // namespace fontwire::detail
