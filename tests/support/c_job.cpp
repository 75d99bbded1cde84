#include "support/c_job.hpp"

#include <array>

#include "fontwire/asn1c.h"

namespace support {
namespace {

template <auto Call, class Item>
fontwire_flow pass_on(void* encoder, const fontwire_value* /*font*/, const Item* item) {
  const fontwire_status status = Call(static_cast<fontwire_encoder*>(encoder), item, nullptr);
  return status == FONTWIRE_OK ? FONTWIRE_PROCEED : FONTWIRE_STOP;
}

fontwire_status close_mode(fontwire_encoder* encoder, const Fw_Writing_Mode* /*mode*/,
                           fontwire_error* error) {
  return fontwire_encoder_close_mode(encoder, error);
}

int append_to_string(void* text, const void* bytes, std::size_t size) {
  static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  return 0;
}

}  // namespace

fontwire_status relay_in_c(std::string_view font, const fontwire_setup* setup,
                           std::string& stream) {
  CDecoder decoder;
  CEncoder encoder;
  fontwire_status status =
      fontwire_encoder_new(append_to_string, &stream, setup, encoder.output(), nullptr);
  const fontwire_events events = {sizeof events,
                                  encoder,
                                  [](void* context, const fontwire_value* head) {
                                    return pass_on<fontwire_encoder_open>(context, head, head);
                                  },
                                  pass_on<fontwire_encoder_open_mode>,
                                  pass_on<fontwire_encoder_add_glyph>,
                                  pass_on<close_mode>,
                                  pass_on<fontwire_encoder_add_shape>,
                                  nullptr};
  if (status == FONTWIRE_OK)
    status = fontwire_decoder_new_events(&events, setup, decoder.output(), nullptr);
  for (std::size_t at = 0; at < font.size() && status == FONTWIRE_OK; at += 100) {
    const std::string_view piece = font.substr(at, 100);
    status = fontwire_decoder_feed(decoder, piece.data(), piece.size(), nullptr, nullptr);
  }
  if (status == FONTWIRE_OK) status = fontwire_decoder_finish(decoder, nullptr, nullptr);
  return status == FONTWIRE_OK ? fontwire_encoder_close(encoder, nullptr) : status;
}

CJob::CJob(fontwire_memory* memory) {
  setup_.size = sizeof setup_;
  setup_.memory = memory;
  setup_.context = &answers;
  setup_.on_note = [](void* text, const char* message, const char* /*path*/, std::uint64_t /*at*/) {
    static_cast<std::string*>(text)->append(message);
  };
}

bool CJob::note(fontwire_status status) {
  if (after_call) after_call();
  answers += " " + std::to_string(status) + " ";
  ran_out_of_memory = ran_out_of_memory || status == FONTWIRE_OUT_OF_MEMORY;
  return status == FONTWIRE_OK;
}

void CJob::note(const fontwire_point& point) {
  answers += std::to_string(point.x.value) + "," + std::to_string(point.y.value);
}

CJob& CJob::with_font(std::string_view font, std::string_view text) {
  note(fontwire_check_der(FONTWIRE_RESOURCE, font.data(), font.size(), &setup_, &error_));
  note(relay_in_c(font, &setup_, answers));

  CValue value;
  CValue derived;
  note(fontwire_decode_with(FONTWIRE_RESOURCE, font.data(), font.size(), &setup_, nullptr,
                            value.output(), &error_));
  encode_and_check(value);
  read_names(value);
  note(fontwire_value_from_structure_with(FONTWIRE_RESOURCE, fontwire_value_structure(value),
                                          &setup_, derived.output(), &error_));
  note(fontwire_compact(value, derived.output(), &error_));
  encode_and_check(derived);
  note(fontwire_reference_to(value, derived.output(), &error_));
  match(derived, value, font);
  const char* const alike[] = {"Sample", "Oak", "serif"};
  CValue widened;
  note(fontwire_reference_with_alike_families(derived, alike, 3, widened.output(), &error_));

  CMetrics metrics;
  note(fontwire_metrics_new(value, metrics.output(), &error_));
  value.output();
  measure(metrics, text);
  CDecoder decoder;
  note(fontwire_decoder_new_metrics(&setup_, decoder.output(), &error_));
  note(fontwire_decoder_feed(decoder, font.data(), font.size(), nullptr, &error_));
  note(fontwire_decoder_finish_metrics(decoder, metrics.output(), &error_));
  decoder.output();
  measure(metrics, text);
  send(metrics, text);
  return *this;
}

CJob& CJob::with_reference(std::string_view reference, std::string_view font) {
  CDecoder decoder;
  CValue wanted;
  CValue value;
  note(fontwire_decoder_new_with(FONTWIRE_REFERENCE, &setup_, decoder.output(), &error_));
  note(fontwire_decoder_feed(decoder, reference.data(), reference.size(), nullptr, &error_));
  note(fontwire_decoder_finish(decoder, wanted.output(), &error_));
  encode_and_check(wanted);
  note(fontwire_value_from_structure_with(FONTWIRE_REFERENCE, fontwire_value_structure(wanted),
                                          &setup_, value.output(), &error_));
  note(fontwire_decode_with(FONTWIRE_RESOURCE, font.data(), font.size(), &setup_, nullptr,
                            value.output(), &error_));
  match(wanted, value, font);
  return *this;
}

CJob& CJob::with_builder(const char* family) {
  CBuilder builder;
  CValue font;
  CValue wanted;
  const fontwire_box box = {10, -5, 690, 680};
  const std::array<const char*, 3> parts = {"A", "A", nullptr};
  note(fontwire_builder_new_resource("Built", 1000, &setup_, builder.output(), &error_));
  fontwire_builder_set(builder, "fontfamily", family);
  fontwire_builder_set(builder, "dsnsize", "12pt");
  fontwire_builder_add_glyph(builder, "A", 700, &box);
  fontwire_builder_add_glyph(builder, "double_A", 1300, &box);
  fontwire_builder_set_characters(builder, "double_A", "\uA732");
  fontwire_builder_add_kerning(builder, "A", "A", -20);
  fontwire_builder_add_ligature(builder, parts.data(), "double_A");
  note(fontwire_builder_finish(builder, font.output(), &error_));
  encode_and_check(font);
  note(fontwire_builder_new_reference(&setup_, builder.output(), &error_));
  fontwire_builder_set(builder, "fontname", "Acme//Fonts::Other");
  fontwire_builder_set(builder, "fontfamily", family);
  note(fontwire_builder_finish(builder, wanted.output(), &error_));
  encode_and_check(wanted);
  match(wanted, font, "");
  return *this;
}

void CJob::encode_and_check(const fontwire_value* value) {
  std::size_t size = 0;
  note(fontwire_encode(value, FONTWIRE_DER, nullptr, nullptr, 0, &size, &error_));
  std::string der(size, '\0');
  if (note(fontwire_encode(value, FONTWIRE_DER, nullptr, der.data(), size, &size, &error_)))
    answers += der;
  CReport report;
  note(fontwire_check(value, report.output(), &error_));
  for (std::size_t i = 0; const fontwire_finding* finding = fontwire_report_finding(report, i);
       ++i) {
    answers.append(finding->rule).append(finding->path);
  }
}

void CJob::read_names(const fontwire_value* font) {
  const auto* fields = static_cast<const Fw_Font_Resource_t*>(fontwire_value_structure(font));
  if (fields == nullptr) return;
  std::array<char, 300> text = {};
  note(fontwire_match_string_utf8(
      fields->iso_standard_9541_fontdescription.iso_standard_9541_fontfamily, setup_.memory,
      text.data(), text.size(), nullptr, &error_));
  answers += text.data();
  note(fontwire_global_name_string(&fields->iso_standard_9541_fontname, font, text.data(),
                                   text.size(), nullptr, &error_));
  CValue name;
  note(fontwire_name_parse(text.data(), &setup_, name.output(), &error_));
  note(fontwire_name_string(static_cast<const Fw_Structured_Name*>(fontwire_value_structure(name)),
                            setup_.memory, text.data(), text.size(), nullptr, &error_));
  answers += text.data();
}

void CJob::measure(const fontwire_metrics* metrics, std::string_view text) {
  CMetrics mode;
  CLine line;
  note(fontwire_metrics_mode(metrics, "left-to-right", mode.output(), &error_));
  note(fontwire_measure(mode, text.data(), text.size(), nullptr, line.output(), &error_));
  mode.output();
  note(fontwire_line_advance(line));
  fontwire_measure_options lenient = {};
  lenient.size = sizeof lenient;
  lenient.fit = {3, 1, 0};
  lenient.nearest = lenient.skip_missing = 1;
  CLine fitted;
  note(fontwire_measure(metrics, text.data(), text.size(), &lenient, fitted.output(), &error_));
  note(fontwire_line_advance(fitted));
  fontwire_glyph glyph = {};
  fontwire_point point = {};
  for (std::size_t i = 0; note(fontwire_line_glyph(line, i, &glyph, &point, &error_)); ++i) {
    answers += glyph.name;
    note(point);
  }
  if (note(fontwire_metrics_glyph_at(metrics, 0, &glyph, &error_))) {
    const std::array<const char*, 3> names = {glyph.name, glyph.name, nullptr};
    note(fontwire_measure_glyphs(metrics, names.data(), nullptr, line.output(), &error_));
    note(fontwire_line_advance(line));
  }
  fontwire_fraction thickness = {};
  if (note(fontwire_metrics_score(metrics, "RIGHTSCORE", &point, &thickness, &error_))) note(point);
  const Fw_Writing_Mode* fields = nullptr;
  note(fontwire_metrics_fields(metrics, &fields, &error_));
}

void CJob::send(const fontwire_metrics* metrics, std::string_view text) {
  fontwire_subset_options options = {};
  options.size = sizeof options;
  options.text = text.data();
  options.text_size = text.size() / 2;
  options.skip_missing = options.lossy = 1;
  options.on_note = setup_.on_note;
  options.context = setup_.context;
  CValue first;
  CValue second;
  CValue both;
  CMetrics received;
  note(fontwire_subset(metrics, &options, first.output(), &error_));
  note(fontwire_metrics_new(first, received.output(), &error_));
  options.after = received;
  options.text_size = text.size();
  note(fontwire_subset(metrics, &options, second.output(), &error_));
  const std::array<const fontwire_value*, 2> parts = {first, second};
  note(fontwire_merge(parts.data(), parts.size(), both.output(), &error_));
  encode_and_check(both);
  hold_session(metrics, text);
}

void CJob::hold_session(const fontwire_metrics* metrics, std::string_view text) {
  CHandle<fontwire_receiver, fontwire_receiver_free> receiver;
  note(fontwire_receiver_new(&setup_, receiver.output(), &error_));
  fontwire_sender_options options = {sizeof options, nullptr, nullptr, 0, 1};
  const void* bytes = nullptr;
  std::size_t size = 0;
  for (const std::size_t length : {text.size() / 2, text.size()}) {
    CHandle<fontwire_sender, fontwire_sender_free> sender;
    CMetrics held;
    CLine line;
    const char* missing = nullptr;
    std::size_t missing_size = 0;
    note(fontwire_receiver_statement(receiver, &options.statement, &options.statement_size,
                                     &error_));
    note(fontwire_sender_new(metrics, &options, sender.output(), &error_));
    note(
        fontwire_receiver_missing(receiver, text.data(), length, &missing, &missing_size, &error_));
    note(fontwire_sender_message(sender, missing, missing_size, &bytes, &size, &error_));
    note(fontwire_receiver_feed(receiver, bytes, size, &error_));
    note(fontwire_receiver_metrics(receiver, held.output(), &error_));
    note(fontwire_measure(held, text.data(), length, nullptr, line.output(), &error_));
  }
  note(fontwire_receiver_to_bytes(receiver, &bytes, &size, &error_));
}

void CJob::match(const fontwire_value* reference, const fontwire_value* font,
                 std::string_view bytes) {
  CMatch of_tree;
  CMatch of_bytes;
  note(fontwire_match_new(reference, font, of_tree.output(), &error_));
  note(fontwire_match_decode(reference, bytes.data(), bytes.size(), &setup_, of_bytes.output(),
                             &error_));
  answers += std::to_string(fontwire_match_compare(of_tree, of_bytes));
  for (std::size_t i = 0; const auto* difference = fontwire_match_difference(of_tree, i); ++i) {
    answers.append(difference->path).append(difference->wanted).append(difference->found);
  }
}

}  // namespace support
