// A document as a run of tags, whichever parser found them.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace fontwire::detail {

struct MarkupTag {
  bool start = false;
  /// Of a start tag. These two last as long as the source.
  std::string_view name = {};
  std::string_view xml_namespace = {};
  /// The characters between the previous tag and this one. These two last until the next tag.
  std::string_view text = {};
  /// The vocabulary has one attribute, which it calls `value` or `type`.
  std::optional<std::string_view> attribute = {};
  /// The name of an attribute that it lacks.
  std::string_view unknown_attribute = {};
  std::uint64_t line = 1;
};

class TagSource {
 public:
  virtual ~TagSource() = default;
  /// Omitted tags are supplied, and ends match starts. Raises the parser's errors, with their line.
  virtual const MarkupTag& next() = 0;
  /// Reads what follows the root element.
  virtual void finish() = 0;
};

/// Entities may add this many characters to a document of `size` bytes.
constexpr std::uint64_t expansion_allowance(std::uint64_t size) { return (1U << 20) + 4 * size; }
inline constexpr const char* too_much_expansion =
    "entities expand to more than 1 MB and four times the document";

/// Steps through elements. Every call raises on text that was not taken with text().
class TagCursor {
 public:
  explicit TagCursor(TagSource& source) : source_(source) {}

  const MarkupTag& peek() {
    if (next_ == nullptr) {
      next_ = &source_.next();
      text_taken_ = false;
    }
    return *next_;
  }
  /// Whether the open element has another child.
  bool more();
  bool at(std::string_view element) { return more() && peek().name == element; }
  /// The characters before the next tag. They last until the cursor passes it.
  std::string_view text();

  void open(std::string_view element);
  /// Opens the element if it comes next.
  bool accept(std::string_view element) {
    if (!at(element)) return false;
    open(element);
    return true;
  }
  /// Passes an element with no content, and gives its attribute.
  std::optional<std::string> take_empty(std::string_view element);
  void close();
  /// Passes <gshapes>, and gives its text, which in XML is a copy of the whole element.
  std::string take_copied();

  /// The namespace of the root, which every element must have unless it has that of names.
  void set_namespace(std::string_view name) { namespace_ = name; }
  /// Of the tag last passed.
  [[nodiscard]] std::uint64_t line() const { return line_; }
  /// Raises at the line of the next tag.
  [[noreturn]] void fail(std::string message);
  /// Raises "expected WHAT, not" the next tag.
  [[noreturn]] void expected(const std::string& what);

 private:
  void check_start(std::string_view element);
  void pass();

  TagSource& source_;
  const MarkupTag* next_ = nullptr;
  bool text_taken_ = false;
  std::string_view namespace_;
  std::uint64_t line_ = 1;
};

/// "<name>".
std::string tag_name(std::string_view element);

/// `text` is UTF-8 without an XML declaration, starts on line `first_line`, and must outlive the
/// source. Nothing else is ever read: an external DTD is ignored, an external entity refused.
std::unique_ptr<TagSource> open_xml(std::string_view text, std::uint64_t first_line);

/// `text` is UTF-8 without an SGML declaration, starts on line `first_line`, and must outlive the
/// source. OpenSP is not safe for threads, so a second source waits until the first is destroyed.
std::unique_ptr<TagSource> open_sgml(std::string_view text, std::uint64_t first_line);

}  // namespace fontwire::detail
