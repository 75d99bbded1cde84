// ITU-T's modules require most of the fields that are only expected here.
#pragma once

#include "tree/arena.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

class ItuFields {
 public:
  explicit ItuFields(Memory memory) : arena_(memory) {}

  /// `value` is `root` or a part of it. If it has those fields, it is returned and nothing is
  /// allocated. Otherwise the result is a copy, valid until the next call, with 0 for a resource's
  /// ex and ey and with each name that is only a prefix in full. Raises if it lacks any other.
  Node complete(Node value, Node root);

  /// For a member that is absent.
  static Error refusal(std::string path);

 private:
  Arena arena_;
};

}  // namespace fontwire::detail
