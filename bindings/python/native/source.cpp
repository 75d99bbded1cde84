#include "source.hpp"

#include <array>

namespace bindings::python {
namespace {

using namespace fontwire;

std::optional<Format> format_named(const std::string& name) {
  using enum Format;
  constexpr std::array<std::pair<std::string_view, Format>, 9> formats = {{
      {"ber", ber},
      {"json", json},
      {"xml", xml},
      {"sgml", sgml},
      {"afm", afm},
      {"bdf", bdf},
      {"pcf", pcf},
      {"opentype", opentype},
      {"dots", dots},
  }};
  if (name.empty()) return std::nullopt;
  std::string known;
  for (const auto& [word, format] : formats) {
    if (word == name) return format;
    known.append(known.empty() ? "" : ", ").append(word);
  }
  throw Exception({ErrorKind::usage, "there is no format '" + name + "'; there are " + known});
}

CellSize cell_of(py::handle pair) {
  const py::tuple sides = items_of(pair, "cell");
  if (sides.size() != 2) throw py::value_error("cell must be a width and a height");
  return {Options::count_of<std::uint32_t>(sides[0], "the cell's width"),
          Options::count_of<std::uint32_t>(sides[1], "the cell's height")};
}

std::vector<std::pair<std::string, std::string>> settings_of(const py::object& mapping) {
  if (!py::hasattr(mapping, "keys")) refuse_type(mapping, "settings", "a mapping");
  std::vector<std::pair<std::string, std::string>> settings;
  for (const auto& [field, value] : py::dict(mapping))
    settings.emplace_back(text_of(field, "each field"), text_of(value, "each field's value"));
  return settings;
}

}  // namespace

std::filesystem::path path_of(py::handle path) {
  PyObject* encoded = nullptr;
  if (PyUnicode_FSConverter(path.ptr(), &encoded) == 0) throw py::error_already_set();
  return std::string(py::reinterpret_steal<py::bytes>(encoded));
}

Source::Source(py::handle source, const py::dict& given) {
  if (!PyUnicode_Check(source.ptr()) && PyObject_CheckBuffer(source.ptr()) != 0) {
    kept_ = bytes_of(source, "the source");
    bytes_ = view_of(kept_);
  } else {
    path_ = path_of(source);
  }
  Options options(given);
  options_.format = format_named(options.text("format"));
  options_.limits = options.limits();
  options_.face = options.count("face", options_.face);
  options_.instance = options.text("instance");
  options_.language = options.text("language");
  options_.features = options.text("features");
  options_.variations = options.text("variations");
  if (const py::object cell = options.take("cell"); !cell.is_none()) options_.cell = cell_of(cell);
  if (const py::object table = options.take("heights"); !table.is_none())
    options_.heights = text_of(table, "heights");
  if (const py::object settings = options.take("settings"); !settings.is_none())
    options_.settings = settings_of(settings);
  options.finish();
  options_.on_note = [this](const Note& note) { notes_.push_back(note); };
}

Input Source::open() const {
  return (path_ ? Input::open(*path_, options_) : Input::of(bytes_, options_)).value();
}

}  // namespace bindings::python
