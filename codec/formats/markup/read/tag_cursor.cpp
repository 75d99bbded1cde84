#include "formats/markup/read/tag_cursor.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/markup/mapping.hpp"

namespace fontwire::detail {

namespace {

constexpr auto is_space = [](char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; };

}  // namespace

std::string tag_name(std::string_view element) {
  return std::string("<").append(element.substr(0, 80)).append(">");
}

bool TagCursor::more() {
  const MarkupTag& tag = peek();
  if (!text_taken_ && !std::ranges::all_of(tag.text, is_space)) {
    fail("the text " + excerpt(trim(tag.text)) + " is where only elements are allowed");
  }
  text_taken_ = true;
  return tag.start;
}

std::string_view TagCursor::text() {
  const MarkupTag& tag = peek();
  text_taken_ = true;
  return tag.text;
}

void TagCursor::check_start(std::string_view element) {
  const MarkupTag& tag = peek();
  if (!text_taken_ && !std::ranges::all_of(tag.text, is_space)) {
    fail("expected " + tag_name(element) + ", not the text " + excerpt(trim(tag.text)));
  }
  if (!tag.start || tag.name != element) expected(tag_name(element));
  if (tag.xml_namespace != namespace_ && tag.xml_namespace != root_elements[2].xml_namespace) {
    fail(tag_name(element) + " is in the namespace " + excerpt(tag.xml_namespace) +
         ", not in that of the root");
  }
  if (!tag.unknown_attribute.empty()) {
    fail(tag_name(element) + " has no attribute " + excerpt(tag.unknown_attribute));
  }
}

void TagCursor::pass() {
  line_ = peek().line;
  next_ = nullptr;
}

void TagCursor::open(std::string_view element) {
  check_start(element);
  if (peek().attribute) fail(tag_name(element) + " takes no attribute");
  pass();
}

std::optional<std::string> TagCursor::take_empty(std::string_view element) {
  check_start(element);
  std::optional<std::string> attribute;
  if (const auto given = peek().attribute) attribute = trim(*given);
  pass();
  close();
  return attribute;
}

void TagCursor::close() {
  if (more()) expected("the end of the element");
  pass();
}

std::string TagCursor::take_copied() {
  pass();
  std::string copy(text());
  close();
  return copy;
}

void TagCursor::fail(std::string message) {
  raise({.kind = ErrorKind::malformed, .message = std::move(message), .line = peek().line});
}

void TagCursor::expected(const std::string& what) {
  fail("expected " + what + ", not " +
       (peek().start ? tag_name(peek().name) : "the end of the element"));
}

}  // namespace fontwire::detail
