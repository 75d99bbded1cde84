// Loading, checking, cutting and writing fonts.
#include "fontwire/encode.hpp"
#include "fontwire/names.hpp"
#include "fontwire/summary.hpp"
#include "source.hpp"
#include "types.hpp"

namespace bindings::python {
namespace {

using namespace fontwire;

std::unique_ptr<Font> font_of(const FontResource& tree, const Limits& limits) try {
  return std::make_unique<Font>(encode(tree).value(), limits);
} catch (const Exception& failure) {
  Error error = failure.error();
  error.offset.reset();  // It lies in our own BER, which the caller has never seen.
  throw Exception(std::move(error));
}

// BER does not say which type it holds, so the error may come from reading it as the wrong one.
std::unique_ptr<Font> font_in(Bytes ber, const DecodeOptions& options) try {
  return std::make_unique<Font>(std::vector(ber.begin(), ber.end()), options.limits,
                                options.origin);
} catch (const Exception& failure) {
  Error error = failure.error();
  if (error.kind != ErrorKind::malformed) throw;
  const Result<ValueType> found = detect_type(ber, {.limits = options.limits});
  if (found && *found == ValueType::reference)
    error.message += "; this looks like a reference, but a font is needed here";
  throw Exception(std::move(error));
}

py::tuple load_source(const py::object& from, const py::dict& options) {
  const Source source(from, options);
  std::unique_ptr<Font> font = while_others_run([&] {
    Input input = source.open();
    input.expect(ValueType::resource);
    if (!input.feed()) return font_of(std::get<FontResource>(*input.document()), source.limits());
    return font_in(input.bytes().value(), input.decode_options());
  });
  return py::make_tuple(std::move(font), to_python(source.notes()));
}

py::tuple to_findings(const Report& report, const std::vector<Note>& notes) {
  py::list findings;
  for (const Finding& one : report.findings) {
    findings.append(py::make_tuple(one.severity == Severity::error ? "error" : "warning", one.rule,
                                   one.clause, printable(one.path), printable(one.message),
                                   one.count, one.offset, one.line));
  }
  return py::make_tuple(findings, to_python(notes));
}

std::optional<ValueType> type_named(const py::object& name) {
  if (name.is_none()) return std::nullopt;
  const std::string_view word = text_of(name, "type");
  if (word == "resource") return ValueType::resource;
  if (word == "reference") return ValueType::reference;
  if (word == "name") return ValueType::name;
  throw Exception({ErrorKind::usage, "the type must be resource, reference or name"});
}

py::tuple check_source(const py::object& from, const py::object& type, const py::dict& options) {
  const Source source(from, options);
  const std::optional<ValueType> expected = type_named(type);
  const Report report = while_others_run([&] {
    Input input = source.open();
    if (expected) input.expect(*expected);
    return input.check().value();
  });
  return to_findings(report, source.notes());
}

py::tuple check_font(const Font& font) {
  const ReadOptions options = {.format = Format::ber, .limits = font.options().limits};
  return to_findings(while_others_run([&] { return check_document(font.ber(), options).value(); }),
                     {});
}

std::string name_of_font(const Font& font) {
  const OtherThreadsRun others;
  const FontSummary summary = summarize(font.ber(), font.options()).value();
  return printable(NameTable(summary.font).to_string(summary.font.name()));
}

py::tuple cut_font(const Font& font, const py::object& text, const py::dict& given) {
  std::vector<Note> notes;
  Options options(given);
  const SubsetOptions chosen = {.text = std::string(text_of(text, "the text")),
                                .glyphs = options.texts("glyphs"),
                                .modes = options.texts("modes"),
                                .skip_missing = options.flag("skip_missing"),
                                .lossy = options.flag("lossy"),
                                .on_note = [&](const Note& note) { notes.push_back(note); },
                                .widths_only = options.flag("widths_only")};
  options.finish();
  std::unique_ptr<Font> cut = while_others_run(
      [&] { return font_of(subset(font.metrics(), chosen).value(), font.options().limits); });
  return py::make_tuple(std::move(cut), to_python(notes));
}

/// Calls `write` with the font and the options that `name` stands for. Returns what was left out.
template <class Write>
py::list write_font(const Font& font, const std::filesystem::path& name, const py::dict& given,
                    Write write) {
  std::optional<WriteOptions> writing = format_for_file(name);
  if (!writing) {
    throw Exception({ErrorKind::usage,
                     "the format, or the end of the file's name, must be one of ber, der, stream, "
                     "json, xml, sgml, afm, bdf and dots"});
  }
  std::vector<Note> notes;
  Options options(given);
  writing->lossy = options.flag("lossy");
  writing->on_note = [&](const Note& note) { notes.push_back(note); };
  const bool is_compact = options.flag("compact");
  options.finish();
  while_others_run([&] {
    Document document = decode<FontResource>(font.ber(), font.options()).value();
    if (is_compact) detail::compact_for(document, *writing, detail::is_named_gzip(name)).value();
    write(document, *writing).value();
  });
  return to_python(notes);
}

py::list save_font(const Font& font, const py::object& path, const py::dict& options) {
  const std::filesystem::path file = path_of(path);
  return write_font(font, file, options, [&](const Document& document, const WriteOptions& how) {
    return save_document(file, document, how);
  });
}

py::tuple font_to_bytes(const Font& font, const py::object& format, const py::dict& options) {
  const std::string word(text_of(format, "the format"));
  std::string bytes;
  const Sink sink = [&](Bytes more) {
    bytes += more.chars();
    return true;
  };
  // The names of the formats are their extensions, and "ber.gz" is not one.
  const std::string name = word.find('.') == std::string::npos ? "font." + word : "";
  const py::list notes =
      write_font(font, name, options, [&](const Document& document, const WriteOptions& how) {
        return write_document(sink, document, how);
      });
  return py::make_tuple(py::bytes(bytes), notes);
}

}  // namespace

void add_fonts(py::module_& module) {
  py::class_<Font, Measurer>(module, "Font", py::module_local())
      .def("name", name_of_font)
      .def("check", check_font)
      .def("subset", cut_font)
      .def("save", save_font)
      .def("to_bytes", font_to_bytes);
  module.def("load", load_source).def("check", check_source);
}

}  // namespace bindings::python
