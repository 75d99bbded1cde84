// What a font and a receiver both answer.
#include "common/measuring.hpp"

#include <set>

#include "types.hpp"

namespace bindings::python {
namespace {

using namespace fontwire;

/// Measuring fewer bytes than this takes some microseconds at most.
constexpr std::size_t long_text = 256;

/// The options of measure() and widths().
class Call {
 public:
  Call(const Measurer& font, const py::dict& given) : fonts_{&font} {
    Options options(given);
    request_.mode = options.text("mode");
    if (const py::object size = options.take("size"); !size.is_none()) {
      if (!py::isinstance<py::str>(size)) refuse_type(size, "size", "a str such as '12pt'");
      request_.size = text_of(size, "size");
    }
    if (const py::object fit = options.take("fit"); !fit.is_none()) {
      if (PyNumber_Check(fit.ptr()) == 0) refuse_type(fit, "fit", "a number");
      request_.fit = py::str(fit);
    }
    request_.script = options.text("script");
    request_.adjustments = options.texts("adjustments");
    request_.adjust = options.flag("adjust", true);
    request_.ligatures = options.flag("ligatures", true);
    request_.nearest = options.flag("nearest");
    request_.skip_missing = options.flag("skip_missing");
    if (const py::object list = options.take("fallback"); !list.is_none()) {
      for (const py::handle item : items_of(list, "fallback")) {
        const py::object& other = kept_.emplace_back(py::getattr(item, "_native", py::none()));
        if (!py::isinstance<Measurer>(other))
          refuse_type(item, "each of fallback", "a Font or a Receiver");
        fonts_.push_back(other.cast<const Measurer*>());
      }
    }
    options.finish();
  }

  /// Calls `work` with the metrics and the request, while no receiver among the fonts can change.
  template <class Work>
  auto run(std::size_t bytes, Work work) {
    std::set<std::mutex*> mutexes;  // Every thread locks them in this order.
    for (const Measurer* font : fonts_) {
      if (font->mutex() != nullptr) mutexes.insert(font->mutex());
    }
    const OtherThreadsRun others(bytes >= long_text || !mutexes.empty());
    std::vector<std::unique_lock<std::mutex>> locks;
    locks.reserve(mutexes.size());
    for (std::mutex* mutex : mutexes) locks.emplace_back(*mutex);
    Request request = std::move(request_);
    for (const Measurer* font : std::span(fonts_).subspan(1))
      request.fallback.push_back(font->metrics());
    return work(fonts_[0]->metrics(), request);
  }

 private:
  std::vector<const Measurer*> fonts_;  // the one that is asked, and then its fallbacks
  std::vector<py::object> kept_;
  Request request_;
};

py::tuple measure_line(const Measurer& font, const py::object& text, const py::dict& options) {
  const std::string_view utf8 = text_of(text, "the text");
  const Line line =
      Call(font, options).run(utf8.size(), [&](const Metrics& metrics, const Request& request) {
        return measure(metrics, utf8, request, Unit::code_point);
      });
  py::list glyphs;
  for (const bindings::Glyph& glyph : line.glyphs) {
    glyphs.append(py::make_tuple(glyph.name, glyph.x, glyph.y, glyph.scale_x, glyph.scale_y,
                                 glyph.cluster, glyph.font));
  }
  return py::make_tuple(line.width.width.to_double(), line.width.exact, glyphs,
                        to_python(line.doubts), to_string(line.width.width));
}

py::tuple measure_widths(const Measurer& font, const py::object& texts, const py::dict& options) {
  const py::tuple items = items_of(texts, "the texts");
  std::vector<std::string_view> views;
  views.reserve(items.size());
  std::size_t bytes = 0;
  for (const py::handle item : items)
    bytes += views.emplace_back(text_of(item, "each text")).size();
  const std::vector<TextWidth> found =
      Call(font, options).run(bytes, [&](const Metrics& metrics, const Request& request) {
        return widths(metrics, views, request, Unit::code_point);
      });
  py::list lengths(found.size());
  py::list inexact;
  for (std::size_t i = 0; i < found.size(); ++i) {
    PyList_SET_ITEM(lengths.ptr(), static_cast<Py_ssize_t>(i),
                    py::float_(found[i].width.to_double()).release().ptr());
    if (!found[i].exact) inexact.append(i);
  }
  return py::make_tuple(lengths, inexact);
}

/// Calls `work` with the metrics, while they cannot change.
template <class Work>
auto ask(const Measurer& font, Work work) {
  const OtherThreadsRun others(font.mutex() != nullptr);
  std::unique_lock<std::mutex> lock;
  if (font.mutex() != nullptr) lock = std::unique_lock(*font.mutex());
  return work(font.metrics());
}

std::optional<std::tuple<double, double, double>> line_spacing(const Measurer& font,
                                                               const py::object& mode) {
  const std::string_view name = text_of(mode, "the mode");
  const std::optional<LineMetrics> line =
      ask(font, [&](const Metrics& metrics) { return metrics.choose_mode(name)->line_spacing(); });
  if (!line) return std::nullopt;
  return {{line->ascent.to_double(), line->descent.to_double(), line->gap.to_double()}};
}

std::vector<std::string> mode_names(const Metrics& metrics) {
  std::vector<std::string> names;
  for (const ModeMetrics& mode : metrics.modes()) names.push_back(printable(mode.name()));
  return names;
}

std::optional<std::string> readable(const std::optional<Text>& text) {
  if (!text) return std::nullopt;
  const Result<std::string> utf8 = text->utf8();
  return utf8 ? *utf8 : to_string(*text);
}

auto describe(const Metrics& metrics) {
  const Description font = metrics.description();
  const auto in_ems = [&](const std::optional<RelRational>& length) -> std::optional<double> {
    if (!length) return std::nullopt;
    return Fraction(*length, font.units_per_em()).to_double();
  };
  const std::optional<Rational> angle = font.posture_angle();
  return std::tuple(
      readable(font.typeface()), readable(font.family()), to_string(font.weight()),
      to_string(font.posture()), angle ? std::optional(Fraction(*angle).to_double()) : std::nullopt,
      to_string(font.width()), font.units_per_em(), in_ems(font.cap_height()),
      in_ems(font.x_height()),
      readable(font.design_copyright() ? font.design_copyright() : font.data_copyright()));
}

}  // namespace

void add_measuring(py::module_& module) {
  py::class_<Measurer>(module, "Measurer", py::module_local())
      .def("measure", measure_line)
      .def("widths", measure_widths)
      .def("line_spacing", line_spacing)
      .def("modes", [](const Measurer& font) { return ask(font, mode_names); })
      .def("description", [](const Measurer& font) { return ask(font, describe); });
}

}  // namespace bindings::python
