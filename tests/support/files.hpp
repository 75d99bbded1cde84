// Test data, and bytes written as hexadecimal.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/encode.hpp"

namespace support {

/// Below tests/data.
std::filesystem::path data_path(const std::string& name);
/// Throws if it cannot.
std::string read_file(const std::filesystem::path& path);
/// Spaces are skipped.
std::string hex(std::string_view digits);

/// Appends to `bytes`, which must outlive it.
inline std::function<bool(fontwire::Bytes)> sink_into(std::string& bytes) {
  return [&bytes](fontwire::Bytes more) {
    bytes += more.chars();
    return true;
  };
}

template <class T>
std::string encoded(const T& value, const fontwire::EncodeOptions& options = {}) {
  const std::vector<std::uint8_t> bytes = fontwire::encode(value, options).value();
  return {bytes.begin(), bytes.end()};
}

template <class T>
std::string der(const T& value) {
  return encoded(value, {.form = fontwire::Form::der});
}

/// A row of vectors/MANIFEST.tsv.
struct Vector {
  std::string file;
  std::string type;
  std::string bytes;
  std::string der;  // empty if it must be refused
};

const std::vector<Vector>& vectors();

/// Calls `test` with a blank value of the type that a row names.
template <class Test>
void with_type(const std::string& type, Test test) {
  if (type == "resource") test(fontwire::FontResource());
  if (type == "reference") test(fontwire::FontReference());
  if (type == "name") test(fontwire::StructuredName());
}

}  // namespace support
