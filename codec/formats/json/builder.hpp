// Builds a tree from the tokens of a JSON text, as the field tables direct.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/common/text/tree_builder.hpp"

namespace fontwire::detail {

/// The tokens must come in an order that JSON's grammar allows. Errors are raised without a line
/// or a path.
class JsonBuilder {
 public:
  explicit JsonBuilder(const ReadOptions& options) : options_(options) {}

  void begin_object();
  void key(std::string_view name);
  void end_object();
  void begin_array();
  void end_array();
  void string(std::string_view text);
  /// Empty for a number of more than 64 bits.
  void integer(std::optional<std::int64_t> value);
  void boolean(bool value);
  void null();
  /// A token that no field takes, such as "the number 1.5".
  [[noreturn]] void unexpected(const std::string& token);

  [[nodiscard]] std::string path() const { return tree_ ? tree_->path() : ""; }
  Document finish() && { return std::move(document_); }

 private:
  // An open object or array, and the key whose value comes next.
  struct Frame {
    Place place;
    std::uint64_t seen = 0;
    std::size_t key = 0;
  };

  void choose_type(std::string_view first_key);
  Place begin_value();
  [[nodiscard]] bool in_notation() const;
  void notation_string(Frame& frame, std::string_view text);
  void end_bits(Place place);
  void set_string(Place place, std::string_view text);
  [[noreturn]] static void mismatch(Place place, const std::string& token);

  const ReadOptions& options_;
  Document document_;
  std::optional<TreeBuilder> tree_;
  std::vector<Frame> frames_;
  bool opened_ = false;   // the outermost brace has been read
  bool wrapped_ = false;  // it is the one around the type's name
  std::int64_t bit_length_ = 0;
};

}  // namespace fontwire::detail
