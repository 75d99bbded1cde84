// Usage: generator NAMES OUTPUT_FOLDER. Run by tools/regenerate, linked with asn1c's output.
#include <fstream>
#include <iostream>
#include <stdexcept>

#include "model.hpp"

namespace {

void write(const std::filesystem::path& path, const std::string& text) {
  std::filesystem::create_directories(path.parent_path());
  std::ofstream out(path);
  if (!(out << text).flush()) throw std::runtime_error("cannot write " + path.string());
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) throw std::runtime_error("usage: generator NAMES OUTPUT_FOLDER");
  const std::filesystem::path folder = argv[2];
  const generator::Model model = generator::load_model(argv[1], folder / "asn1c");
  write(folder / "include/fontwire/detail/type_ids.hpp", generator::type_ids_header(model));
  const generator::Views views = generator::views(model);
  write(folder / "include/fontwire/fields.hpp", views.header);
  write(folder / "fields.cpp", views.source);
  write(folder / "labels.hpp", generator::labels_header(model));
  write(folder / "tables.hpp", generator::tables_header(model));
  return 0;
} catch (const std::exception& failure) {
  std::cerr << "generator: " << failure.what() << '\n';
  return 1;
}
