// Passes the tokens that simdjson finds to the builder. It reports nothing: at the first thing that
// it cannot take, reader.cpp starts again with a slower parser that knows causes and positions.
#include <simdjson.h>

#include <algorithm>
#include <cstring>

#include "formats/json/builder.hpp"
#include "formats/json/json.hpp"
#include "tree/memory.hpp"

namespace fontwire::detail {
namespace {

namespace json = simdjson::ondemand;

// The builder refuses what nests deeper than BER may, and that bounds this recursion.
constexpr std::size_t deepest_json = 2 * deepest_nesting;

// simdjson copies and indexes all of the text before the first token, and so before any limit.
constexpr std::size_t working_bytes_per_byte = 7;

void read_value(json::value value, JsonBuilder& builder);

// Unescaping copies, and keys are half of the text. The parser has found this one's closing quote.
std::string_view key_of(json::field& field) {
  const char* start = field.key().raw();
  const std::size_t size = std::strcspn(start, "\"\\");
  return start[size] == '"' ? std::string_view(start, size) : field.unescaped_key().value();
}

void read_object(json::object object, JsonBuilder& builder) {
  builder.begin_object();
  for (json::field field : object) {
    builder.key(key_of(field));
    read_value(field.value(), builder);
  }
  builder.end_object();
}

void read_value(json::value value, JsonBuilder& builder) {
  switch (value.type().value()) {
    case json::json_type::object: return read_object(value.get_object().value(), builder);
    case json::json_type::array:
      builder.begin_array();
      for (auto item : value.get_array()) read_value(item.value(), builder);
      return builder.end_array();
    case json::json_type::string: return builder.string(value.get_string().value());
    case json::json_type::number: return builder.integer(value.get_int64().value());
    case json::json_type::boolean: return builder.boolean(value.get_bool().value());
    default:
      if (!value.is_null().value()) throw simdjson::simdjson_error(simdjson::N_ATOM_ERROR);
      return builder.null();
  }
}

}  // namespace

std::optional<Document> read_json_quickly(std::string_view text, const ReadOptions& options) try {
  if (text.size() > options.limits.max_memory / working_bytes_per_byte) return std::nullopt;
  json::parser parser;
  if (parser.allocate(text.size(), deepest_json) != simdjson::SUCCESS) return std::nullopt;
  Stack<char, 8> padded{Memory(nullptr)};  // A large one is on huge pages.
  if (padded.extend(text.size() + simdjson::SIMDJSON_PADDING) == nullptr) return std::nullopt;
  std::fill(std::ranges::copy(text, padded.data()).out, padded.data() + padded.size(), ' ');
  json::document document = parser.iterate(padded.data(), text.size(), padded.size()).value();
  JsonBuilder builder(options);
  read_object(document.get_object().value(), builder);
  const bool ended = document.current_location().error() == simdjson::OUT_OF_BOUNDS;
  if (!ended) return std::nullopt;
  return std::move(builder).finish();
} catch (const simdjson::simdjson_error&) {
  return std::nullopt;
} catch (const Exception&) {
  return std::nullopt;
} catch (const std::bad_alloc&) {
  return std::nullopt;
}

}  // namespace fontwire::detail
