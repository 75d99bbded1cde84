#include <memory>

#include "fontwire/fontwire.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/gzip.hpp"
#include "fontwire/specimen.hpp"
#include "growth.hpp"

namespace growth {
namespace {

using namespace fontwire;
using Status = Result<void>;

template <class T>
Status status_of(const Result<T>& result) {
  return result ? Status() : Status(result.error());
}

bool discard(Bytes /*bytes*/) { return true; }

Result<std::string> written(const FontResource& font, Format format) {
  std::string text;
  const auto keep = [&](Bytes bytes) {
    text += bytes.chars();
    return true;
  };
  const Status status = write_document(keep, font, {.format = format, .lossy = true});
  return status ? Result<std::string>(text) : status.error();
}

/// `run(sample, prepared)` is counted, and `make(sample)` is not.
template <class Make, class Run>
Operation operation(std::string_view name, Make make, Run run) {
  return {name, [=](const Sample& sample) -> std::function<Status()> {
            return [&sample, run, prepared = make(sample)] {
              return status_of(run(sample, prepared));
            };
          }};
}

template <class Run>
Operation on_tree(std::string_view name, Run run) {
  return operation(
      name, [](const Sample& sample) { return sample.font; },
      [=](const Sample& sample, const FontResource& copy) { return run(sample, copy); });
}

template <class Run>
Operation on_file(std::string_view name, Format format, Run run) {
  return operation(
      name, [=](const Sample& sample) { return written(sample.font, format).value(); }, run);
}

template <class Run>
Operation on_metrics(std::string_view name, Run run) {
  return on_file(name, Format::ber, [=](const Sample& sample, const std::string& bytes) {
    return run(sample, Metrics::decode(bytes).value());
  });
}

Operation writing(std::string_view name, Format format) {
  Operation writer = on_tree(name, [=](auto&, auto& font) { return written(font, format); });
  writer.needs_bitmaps = format == Format::bdf || format == Format::dots;
  return writer;
}

Operation reading(std::string_view name, Format format) {
  Operation reader = on_file(name, format, [](auto&, auto& bytes) { return read_document(bytes); });
  reader.needs_bitmaps = format == Format::bdf;
  return reader;
}

Status holds(bool condition) {
  return condition ? Status() : Error{ErrorKind::malformed, "the answer is wrong"};
}

Status relay(const Sample& /*sample*/, const std::string& bytes) {
  StreamEncoder encoder(discard);
  Relay relay(encoder);
  EventDecoder decoder(relay);
  return decoder.decode(bytes);
}

Status feed_bytes(const Sample& /*sample*/, const std::string& bytes) {
  SyntaxChecker<FontResource> checker;
  for (std::size_t i = 0; i < bytes.size(); i += 7) checker.feed(bytes.substr(i, 7)).value();
  return checker.finish();
}

Status select_glyphs(const Sample& /*sample*/, const std::string& bytes) {
  EventHandler handler;
  EventDecoder decoder(handler);
  decoder.select_glyphs([](GlobalName) { return true; });
  return decoder.decode(bytes);
}

Status pack_and_unpack(const Sample& /*sample*/, const std::string& bytes) {
  Gunzip unpacker(discard);
  Gzip packer([&](Bytes packed) { return static_cast<bool>(unpacker.write(packed)); });
  packer.write(bytes).value();
  packer.finish().value();
  return unpacker.finish();
}

Status look_up_every_glyph(const Sample& /*sample*/, const Metrics& font) {
  for (const ModeMetrics& mode : font.modes()) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < mode.fields().glyphs().size(); ++i)
      names.emplace_back(mode.glyph(mode.glyph_at(i).name()).value().name());
    if (const Result<Measurement> line = mode.measure_glyphs(names); !line) return line.error();
  }
  return {};
}

Status cut_and_merge(const Sample& sample, const Metrics& font) {
  const Result<FontResource> first = subset(font, {.text = "B"});
  if (!first) return first.error();
  const Result<FontResource> rest =
      subset(font, {.text = sample.text, .after = Metrics::of(*first).value()});
  return rest ? status_of(merge({*first, *rest})) : rest.error();
}

// Each message brings a few characters.
Status hold_session(const Sample& sample, const Metrics& font) {
  Result<Sender> sender = Sender::start(font);
  if (!sender) return sender.error();
  Receiver receiver;
  for (std::string_view rest = sample.text; !rest.empty();) {
    std::size_t length = std::min<std::size_t>(rest.size(), 30);
    while (length < rest.size() && (rest[length] & 0xC0) == 0x80) ++length;
    const Result<std::vector<std::uint8_t>> message = sender->message_for(rest.substr(0, length));
    if (!message) return message.error();
    if (Status fed = receiver.feed(*message); !fed) return fed;
    if (const auto line = receiver.measure(rest.substr(0, length)); !line) return line.error();
    rest.remove_prefix(length);
  }
  return status_of(receiver.to_bytes());
}

FontResource with_ruby_and_dots(const Sample& sample) {
  FontResource font = sample.font;
  for (ModeEditor mode : font.edit_modes()) {
    mode.edit_scripts().add().set_name("ISO/IEC 9541-1//RUBY-VSCRIPT");
    mode.edit_scores().add().set_name("ISO/IEC 9541-1//KENDOT");
  }
  return font;
}

Status annotate(const Sample& sample, const FontResource& font) {
  const Result<Measurement> line = Metrics::of(font)->measure(sample.text);
  if (!line) return line.error();
  const Status ruby = status_of(line->ruby(sample.text));
  return ruby ? status_of(line->kendots()) : ruby;
}

Status edit(const Sample& /*sample*/, FontResource font) {
  Status status = rename_glyph(font, "A", "first");
  if (status) status = status_of(add_glyph(font, {.name = "added"}));
  if (status) status = remove_glyphs(font, {"B"});
  return status ? derive_totals(font) : status;
}

}  // namespace

std::vector<Operation> operations() {
  using enum Format;
  using Text = const std::string&;
  using Font = const FontResource&;
  using In = const Sample&;
  return {
      on_tree("encode", [](In, Font font) { return encode(font); }),
      on_tree("encode as DER", [](In, Font font) { return encode(font, Form::der); }),
      on_tree("copy and compare",
              [](In in, Font font) { return holds(FontResource(font) == in.font); }),
      on_tree("same_meaning", [](In in, Font font) { return holds(same_meaning(in.font, font)); }),
      on_tree("check", [](In, Font font) { return holds(check(font).conforms()); }),
      on_tree("diff", [](In in, Font font) { return diff(in.font, font); }),
      on_tree("compact", [](In, Font font) { return compact(font); }),
      on_tree("edit", edit),
      on_tree("specimen", [](In in, Font font) { return specimen_svg(font, {.text = in.text}); }),
      on_tree("match",
              [](In, Font font) { return holds(match(reference_to(font).value(), font).exact()); }),
      on_file("decode", ber, [](In, Text bytes) { return decode<FontResource>(bytes); }),
      on_file("check the syntax in pieces", ber, feed_bytes),
      on_file("relay events", ber, relay),
      on_file("select glyphs", ber, select_glyphs),
      on_file("gzip", ber, pack_and_unpack),
      on_file("extract_value", ber,
              [](In, Text bytes) { return extract_value(bytes, {.offset = 0}); }),
      operation(
          "check_der", [](In in) { return encode(in.font, Form::der).value(); },
          [](In, Bytes bytes) { return check_der(bytes); }),
      on_file("detect_type", ber, [](In, Text bytes) { return detect_type(bytes); }),
      on_file("dump", ber, [](In, Text bytes) { return dump<FontResource>(discard, bytes); }),
      on_file("summarize", ber, [](In, Text bytes) { return summarize(bytes); }),
      on_file("match bytes", ber,
              [](In, Text bytes) { return match(reference_from(bytes).value(), bytes); }),
      on_metrics("as_substitute",
                 [](In in, const Metrics& font) {
                   return holds(
                       as_substitute(reference_with_widths(font).value(), in.font).exact());
                 }),
      on_metrics("look up every glyph", look_up_every_glyph),
      on_metrics("measure", [](In in, const Metrics& font) { return font.measure(in.text); }),
      on_metrics("fit",
                 [](In in, const Metrics& font) {
                   return font.measure(in.text, {.fit = Fraction(in.text.size()), .nearest = true});
                 }),
      on_metrics(
          "fall back",
          [](In in, const Metrics& font) { return font.measure(in.text, {.fallback = {font}}); }),
      operation("ruby and dots", with_ruby_and_dots, annotate),
      on_metrics("subset",
                 [](In in, const Metrics& font) { return subset(font, {.text = in.text}); }),
      on_metrics("widths only",
                 [](In in, const Metrics& font) {
                   return subset(font, {.text = in.text, .widths_only = true});
                 }),
      on_metrics("a later part and merge", cut_and_merge),
      on_metrics("session", hold_session),
      writing("write AFM", afm),
      writing("write BDF", bdf),
      writing("write dot-matrix records", dots),
      writing("write JSON", json),
      writing("write XML", xml),
      writing("write SGML", sgml),
      reading("read AFM", afm),
      reading("read BDF", bdf),
      reading("read JSON", json),
      reading("read XML", xml),
      reading("read SGML", sgml),
  };
}

}  // namespace growth
