// Reading and writing documents in memory, for the tests of the text forms.
#pragma once

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "fontwire/formats.hpp"
#include "fontwire/match.hpp"
#include "fontwire/names.hpp"
#include "support/files.hpp"
#include "support/hostile.hpp"
#include "support/random_value.hpp"

namespace text_support {

using namespace fontwire;
using support::repeated;

/// The notes of a read or a write, each as one line.
struct Notes {
  std::function<void(const Note&)> collector() {
    return [this](const Note& note) { lines.push_back(to_string(note)); };
  }
  std::vector<std::string> lines;
};

inline Result<std::string> try_write(const Document& document, const WriteOptions& options) {
  std::string text;
  const Sink sink = support::sink_into(text);
  if (auto done = write_document(sink, document, options); !done) return done.error();
  return text;
}

inline std::string written(const Document& document, Format format) {
  return try_write(document, {.format = format}).value();
}

template <class T>
T read_as(const std::string& text, const ReadOptions& options = {}) {
  return std::get<T>(read_document(text, options).value());
}

inline std::string sample(const std::string& name) {
  return support::read_file(support::data_path("text/" + name));
}

inline std::string der_of(const Document& document) {
  return std::visit([](const auto& value) { return support::der(value); }, document);
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

/// Checks that `text` is refused, and that the error's one line starts with `start`.
inline void check_refused(const std::string& text, ErrorKind kind, std::string_view start,
                          const ReadOptions& options = {}) {
  const Result<Document> result = read_document(text, options);
  BOOST_TEST_REQUIRE(!result, "not refused with: " << start);
  BOOST_TEST(to_string(result.error()).substr(0, start.size()) == start);
  BOOST_TEST((result.error().kind == kind), result.error() << " is of another kind");
}

/// A resource, a reference or a name, by the seed.
inline Document random_document(std::uint64_t seed, const support::Shape& shape) {
  support::Choices choices(seed);
  if (seed % 5 == 4) return support::random_value<StructuredName>(choices, shape);
  if (seed % 5 >= 2) return support::random_value<FontReference>(choices, shape);
  return support::random_value<FontResource>(choices, shape);
}

inline bool mean_the_same(const Document& a, const Document& b) {
  const auto root = [](const detail::Owner& value) { return node_of(value); };
  return a.index() == b.index() && detail::same_meaning(std::visit(root, a), std::visit(root, b));
}

}  // namespace text_support
