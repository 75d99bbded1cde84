// Passes the tokens that simdjson finds to the builder. It reports nothing: at the first thing that
// it cannot take, reader.cpp starts again with a slower parser that knows causes and positions.
#include <simdjson.h>

#include "formats/json/builder.hpp"
#include "formats/json/json.hpp"

namespace fontwire::detail {
namespace {

namespace json = simdjson::ondemand;

// The builder refuses what nests deeper than BER may, and that bounds this recursion.
constexpr std::size_t deepest_json = 2 * deepest_nesting;

void read_value(json::value value, JsonBuilder& builder);

void read_object(json::object object, JsonBuilder& builder) {
  builder.begin_object();
  for (json::field field : object) {
    builder.key(field.unescaped_key().value());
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
  json::parser parser;
  if (parser.allocate(text.size(), deepest_json) != simdjson::SUCCESS) return std::nullopt;
  const simdjson::padded_string padded(text);
  if (padded.size() != text.size() || padded.data() == nullptr) return std::nullopt;
  json::document document = parser.iterate(padded).value();
  JsonBuilder builder(options);
  read_object(document.get_object().value(), builder);
  const bool ended = document.current_location().error() == simdjson::OUT_OF_BOUNDS;
  if (!ended) return std::nullopt;
  return std::move(builder).finish();
} catch (const simdjson::simdjson_error&) {
  return std::nullopt;
} catch (const Exception&) {
  return std::nullopt;
}

}  // namespace fontwire::detail
