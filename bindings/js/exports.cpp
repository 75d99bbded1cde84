// What the WebAssembly module exports. The script knows none of our structures: each function here
// takes its arguments from the script one by one, and gives its results in the same way. It returns
// false if what it gave last is an error. src/module.js is the other side, and src/index.js passes
// the arguments in the order in which they are taken here.
#include <variant>

#include "base/error_names.hpp"
#include "common/measuring.hpp"
#include "fontwire/session.hpp"
#include "imports.hpp"

#define FONTWIRE_EXPORT(name) extern "C" [[clang::export_name(name)]]

namespace {

using namespace fontwire;

/// What a Font or a Receiver of the script holds. Its handle is its address.
using Held = std::variant<Metrics, Receiver>;

std::size_t take_count() { return static_cast<std::size_t>(take_number()); }
bool take_flag() { return take_number() != 0; }
// NOLINTNEXTLINE(performance-no-int-to-ptr)
Held* take_held() { return reinterpret_cast<Held*>(take_count()); }

Receiver& take_receiver() {
  auto* receiver = std::get_if<Receiver>(take_held());
  if (receiver == nullptr) throw Exception({ErrorKind::usage, "this font is not a receiver"});
  return *receiver;
}

Metrics take_metrics() {
  const Held* held = take_held();
  const auto* receiver = std::get_if<Receiver>(held);
  return receiver != nullptr ? receiver->metrics().value() : std::get<Metrics>(*held);
}

std::string take_string() {
  std::string text(next_size(), '\0');
  text.resize(take_bytes(text.data(), text.size()));
  return text;
}

template <class Take>
auto take_list(Take take) {
  std::vector<decltype(take())> items;
  for (std::size_t count = take_count(); count != 0; --count) items.push_back(take());
  return items;
}

bindings::Request take_request() {
  return {.mode = take_string(),
          .size = take_string(),
          .fit = take_string(),
          .script = take_string(),
          .adjustments = take_list(take_string),
          .adjust = take_flag(),
          .ligatures = take_flag(),
          .nearest = take_flag(),
          .skip_missing = take_flag(),
          .fallback = take_list(take_metrics)};
}

void give_text(std::string_view text) { give_utf8(text.data(), text.size()); }
void give_count(std::uint64_t count) { give_number(static_cast<double>(count)); }
void give_held(const Held* held) { give_count(reinterpret_cast<std::uintptr_t>(held)); }
void give_all(const std::vector<std::uint8_t>& bytes) { give_bytes(bytes.data(), bytes.size()); }
void give_offset(std::optional<std::uint64_t> at) {
  give_number(at ? static_cast<double>(*at) : -1);
}

void give_error(const Error& error) {
  const std::string message = printable(error.message);
  const std::string path = printable(error.path);
  give_text(detail::error_name(error.kind));
  give_text(detail::error_name(error.code));
  give_text(message);
  give_text(path);
  give_offset(error.offset);
}

bool answer(void (*work)()) try {
  try {
    work();
    return true;
  } catch (const Exception& failure) {
    give_error(failure.error());
    return false;
  }
} catch (const std::exception&) {  // An allocation failed, or was too large to be tried.
  give_error(detail::out_of_memory());
  return false;
}

}  // namespace

FONTWIRE_EXPORT("load") bool load_metrics() {
  return answer([] {
    const Limits limits = {.max_memory = take_count()};
    const std::string bytes = take_string();
    give_held(new Held(Metrics::decode(bytes, {.limits = limits}).value()));
  });
}

FONTWIRE_EXPORT("createReceiver") bool create_receiver() {
  return answer([] { give_held(new Held(Receiver({.max_memory = take_count()}))); });
}

FONTWIRE_EXPORT("release") bool release_held() {
  return answer([] { delete take_held(); });
}

FONTWIRE_EXPORT("measure") bool measure_line() {
  return answer([] {
    const Metrics font = take_metrics();
    const bindings::Request request = take_request();
    const bindings::Line line = measure(font, take_string(), request, bindings::Unit::utf16);
    give_number(line.width.width.to_double());
    give_count(line.width.exact ? 1 : 0);
    give_count(line.glyphs.size());
    for (const bindings::Glyph& glyph : line.glyphs) {
      give_text(glyph.name);
      for (const double number : {glyph.x, glyph.y, glyph.scale_x, glyph.scale_y})
        give_number(number);
      give_count(glyph.cluster);
      give_count(glyph.font);
    }
    for (const Note& doubt : line.doubts) {
      give_text(detail::error_name(doubt.code));
      give_text(printable(doubt.message));
      give_offset(doubt.offset);
    }
  });
}

FONTWIRE_EXPORT("widths") bool measure_widths() {
  return answer([] {
    const Metrics font = take_metrics();
    const bindings::Request request = take_request();
    const std::vector<std::string> texts = take_list(take_string);
    const std::vector<std::string_view> views(texts.begin(), texts.end());
    const std::vector<TextWidth> found = widths(font, views, request, bindings::Unit::utf16);
    for (const TextWidth& each : found) give_number(each.width.to_double());
    for (std::size_t i = 0; i < found.size(); ++i) {
      if (!found[i].exact) give_count(i);
    }
  });
}

FONTWIRE_EXPORT("lineSpacing") bool line_spacing() {
  return answer([] {
    const Metrics font = take_metrics();
    const std::optional<LineMetrics> line = font.choose_mode(take_string())->line_spacing();
    if (!line) return;
    for (const Fraction* length : {&line->ascent, &line->descent, &line->gap})
      give_number(length->to_double());
  });
}

FONTWIRE_EXPORT("feed") bool feed_receiver() {
  return answer([] {
    Receiver& receiver = take_receiver();
    const std::string bytes = take_string();
    receiver.feed(bytes).value();
  });
}

FONTWIRE_EXPORT("finish") bool finish_connection() {
  return answer([] { take_receiver().finish().value(); });
}

FONTWIRE_EXPORT("missing") bool missing_characters() {
  return answer([] {
    const Receiver& receiver = take_receiver();
    give_text(receiver.missing(take_string()).value());
  });
}

FONTWIRE_EXPORT("statement") bool state_holdings() {
  return answer([] { give_all(take_receiver().statement().value()); });
}

FONTWIRE_EXPORT("toBytes") bool holdings_to_bytes() {
  return answer([] { give_all(take_receiver().to_bytes().value()); });
}
