#include "support/files.hpp"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace support {

std::filesystem::path data_path(const std::string& name) {
  return std::filesystem::path(FONTWIRE_TEST_DATA) / name;
}

std::string read_file(const std::filesystem::path& path) {
  std::ifstream in(path, std::ios::binary);
  if (!in) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream bytes;
  bytes << in.rdbuf();
  return bytes.str();
}

std::string hex(std::string_view digits) {
  std::string packed(digits);
  std::erase(packed, ' ');
  std::string bytes;
  for (std::size_t i = 0; i < packed.size(); i += 2) {
    bytes += static_cast<char>(std::stoi(packed.substr(i, 2), nullptr, 16));
  }
  return bytes;
}

const std::vector<Vector>& vectors() {
  static const std::vector<Vector> rows = [] {
    std::vector<Vector> all;
    std::istringstream manifest(read_file(data_path("vectors/MANIFEST.tsv")));
    std::string line;
    std::getline(manifest, line);
    while (std::getline(manifest, line)) {
      Vector row;
      std::string expected;
      std::istringstream(line) >> row.file >> row.type >> expected;
      row.bytes = read_file(data_path("vectors/" + row.file));
      if (expected != "refuse") row.der = read_file(data_path("vectors/" + expected));
      all.push_back(row);
    }
    return all;
  }();
  return rows;
}

}  // namespace support
