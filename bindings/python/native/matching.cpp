// Ranking fonts as substitutes. fontwire/_matching.py finds the candidates and sorts them.
#include "source.hpp"
#include "types.hpp"

namespace bindings::python {
namespace {

using namespace fontwire;

/// A font that is wanted gives its widths too, but only its description decides what is exact.
struct Wanted {
  FontReference reference;
  bool widths_only_rank = false;
};

Wanted like_font(const Font& font) {
  const OtherThreadsRun others;
  return {reference_with_widths(font.metrics()).value(), true};
}

Wanted from_source(const py::object& from, const py::dict& options, bool is_reference) {
  const Source source(from, options);
  const OtherThreadsRun others;
  Input input = source.open();
  if (is_reference) input.expect(ValueType::reference);
  Document document = input.document().value();
  if (const auto* font = std::get_if<FontResource>(&document))
    return {reference_with_widths(Metrics::of(*font).value()).value(), true};
  if (auto* reference = std::get_if<FontReference>(&document)) return {std::move(*reference)};
  FontReference by_name;
  by_name.edit_name().set_value(Name(std::get<StructuredName>(document)));
  return {std::move(by_name)};
}

void add_alike(Wanted& wanted, const py::object& families) {
  std::vector<std::string> names;
  for (const py::handle name : items_of(families, "each of alike"))
    names.emplace_back(text_of(name, "each family"));
  add_alike_families(wanted.reference, names).value();
}

MatchedFace compare_font(const Wanted& wanted, const Font& font) {
  const OtherThreadsRun others;
  MatchedFace face = {as_substitute(wanted.reference, font.ber(), font.options()).value(), 0, ""};
  if (wanted.widths_only_rank) face.judge_by_description();
  return face;
}

/// A file that was only found in a folder need not be a font.
py::tuple compare_source(const Wanted& wanted, const py::object& from, bool is_named) {
  const Source source(from, {});
  std::vector<MatchedFace> faces = while_others_run([&]() -> std::vector<MatchedFace> {
    Input input = source.open();
    if (!is_named && !input.format()) return {};
    if (is_named) input.expect(ValueType::resource);
    return input.match_faces(wanted.reference).value();
  });
  for (MatchedFace& face : faces) {
    if (wanted.widths_only_rank) face.judge_by_description();
  }
  return py::make_tuple(std::move(faces), to_python(source.notes()));
}

py::tuple fields_of(const MatchedFace& face) {
  py::list differences;
  for (const Difference& one : face.differences)
    differences.append(
        py::make_tuple(printable(one.path), printable(one.wanted), printable(one.found)));
  // The name must open the instance again, so its control characters stay as they are.
  const py::object instance = py::bytes(face.instance).attr("decode")("utf-8", "replace");
  return py::make_tuple(face.face, instance, differences, face.line_ratio);
}

}  // namespace

void add_matching(py::module_& module) {
  py::class_<MatchedFace>(module, "MatchedFace", py::module_local())
      .def("fields", fields_of)
      .def("__lt__", [](const MatchedFace& a, const MatchedFace& b) { return a < b; });
  py::class_<Wanted>(module, "Wanted", py::module_local())
      .def_static("like_font", like_font)
      .def_static("from_source", from_source)
      .def("add_alike", add_alike)
      .def("compare_font", compare_font)
      .def("compare_source", compare_source);
}

}  // namespace bindings::python
