/* A C program written against what release 1.1 added. It must compile and pass, unchanged, in every
 * later release. Its argument is tests/data/release-1.0/small.ber. */
#include <fontwire/asn1c.h>
#include <fontwire/fontwire.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, __LINE__)
#define OK(call) expect((call) == FONTWIRE_OK, __LINE__)

static fontwire_error error;
static fontwire_setup setup;
static unsigned char input[8192];
static size_t input_size;

static void expect(int holds, int line) {
  if (holds) return;
  fprintf(stderr, "line %d does not hold; the last error was: %s\n", line, error.message);
  abort();
}

static void* allocate(void* blocks, size_t size) {
  ++*(int*)blocks;
  return malloc(size);
}

static void release(void* blocks, void* block, size_t size) {
  (void)size;
  --*(int*)blocks;
  free(block);
}

static void count_note(void* notes, const char* message, const char* path, uint64_t offset) {
  (void)offset;
  *(int*)notes += message != NULL && path != NULL;
}

static void own_allocator(void) {
  int blocks = 0;
  fontwire_setup own = {.size = sizeof own, .options = {0}, .on_note = NULL, .context = NULL};
  fontwire_decoder* decoder;
  OK(fontwire_memory_new(allocate, release, &blocks, &own.memory, &error));
  OK(fontwire_decoder_new_with(FONTWIRE_NAME, &own, &decoder, &error));
  EXPECT(blocks > 1 && fontwire_memory_peak(own.memory) >= fontwire_memory_used(own.memory));
  fontwire_decoder_free(decoder);
  fontwire_memory_free(own.memory);
  EXPECT(blocks == 0);
}

static void strings(const fontwire_value* font) {
  const Fw_Font_Resource_t* fields = fontwire_value_structure(font);
  const Fw_Font_Description_t* description = &fields->iso_standard_9541_fontdescription;
  char text[128];
  size_t size;
  fontwire_value* name;
  fontwire_value* copy;
  OK(fontwire_match_string_utf8(description->iso_standard_9541_fontfamily, NULL, text, sizeof text,
                                &size, &error));
  EXPECT(strcmp(text, "Small") == 0 && size == 5);
  EXPECT(fontwire_message_utf8(NULL, NULL, text, sizeof text, NULL, NULL) == FONTWIRE_NOT_FOUND);
  OK(fontwire_global_name_short(&fields->iso_standard_9541_fontname, font, text, sizeof text, NULL,
                                &error));
  EXPECT(strncmp(text, "Small", 5) == 0);
  OK(fontwire_global_name_string(&fields->iso_standard_9541_fontname, font, text, sizeof text, NULL,
                                 &error));
  EXPECT(strncmp(text, "UNREGISTERED::", 14) == 0);
  OK(fontwire_name_parse("A//B", &setup, &name, &error));
  OK(fontwire_value_from_structure_with(FONTWIRE_NAME, fontwire_value_structure(name), &setup,
                                        &copy, &error));
  OK(fontwire_name_string(fontwire_value_structure(copy), NULL, text, sizeof text, NULL, &error));
  EXPECT(strcmp(text, "A//B") == 0);
  fontwire_value_free(name);
  fontwire_value_free(copy);
}

static void checking(const fontwire_value* font) {
  fontwire_report* report;
  fontwire_value* name;
  OK(fontwire_check_syntax(FONTWIRE_RESOURCE, input, input_size, &setup, &error));
  EXPECT(fontwire_check_der(FONTWIRE_REFERENCE, "\x30\x80\0", 4, NULL, NULL) == FONTWIRE_MALFORMED);
  OK(fontwire_check(font, &report, &error));
  EXPECT(fontwire_report_conforms(report) != 0);
  fontwire_report_free(report);
  OK(fontwire_name_parse("Ownerless", NULL, &name, &error));
  OK(fontwire_check(name, &report, &error));
  const fontwire_finding* found = fontwire_report_finding(report, 0);
  EXPECT(!found->is_error && strcmp(found->rule, "no-owner") == 0 && found->count == 1);
  EXPECT(found->clause != NULL && found->path != NULL && found->message != NULL);
  fontwire_report_free(report);
  fontwire_value_free(name);
}

static int count_bytes(void* total, const void* bytes, size_t size) {
  (void)bytes;
  *(size_t*)total += size;
  return 0;
}

static fontwire_flow on_description(void* encoder, const fontwire_value* font) {
  return fontwire_encoder_open(encoder, font, &error) ? FONTWIRE_STOP : FONTWIRE_PROCEED;
}

static fontwire_flow on_mode_start(void* encoder, const fontwire_value* font,
                                   const struct Fw_Writing_Mode* mode) {
  (void)font;
  OK(fontwire_encoder_open_mode(encoder, mode, &error));
  return FONTWIRE_PROCEED;
}

static fontwire_flow on_glyph(void* encoder, const fontwire_value* font,
                              const struct Fw_Glyph_Property_List* glyph) {
  (void)font;
  OK(fontwire_encoder_add_glyph(encoder, glyph, &error));
  return FONTWIRE_SKIP;
}

static fontwire_flow on_mode_end(void* encoder, const fontwire_value* font,
                                 const struct Fw_Writing_Mode* mode) {
  (void)font;
  (void)mode;
  OK(fontwire_encoder_close_mode(encoder, &error));
  return FONTWIRE_PROCEED;
}

static fontwire_flow on_shape(void* encoder, const fontwire_value* font,
                              const struct Fw_Glyph_Shape* shape) {
  (void)font;
  OK(fontwire_encoder_add_shape(encoder, shape, &error));
  return FONTWIRE_PROCEED;
}

static void on_end(void* encoder, const fontwire_value* font) {
  (void)font;
  OK(fontwire_encoder_flush(encoder, &error));
  OK(fontwire_encoder_close(encoder, &error));
}

static void streaming(void) {
  size_t written = 0;
  const fontwire_sink sink = count_bytes;
  fontwire_encoder* encoder;
  fontwire_decoder* decoder;
  OK(fontwire_encoder_new(sink, &written, &setup, &encoder, &error));
  const fontwire_events events = {.size = sizeof events,
                                  .context = encoder,
                                  .on_description = on_description,
                                  .on_mode_start = on_mode_start,
                                  .on_glyph = on_glyph,
                                  .on_mode_end = on_mode_end,
                                  .on_shape = on_shape,
                                  .on_end = on_end};
  OK(fontwire_decoder_new_events(&events, &setup, &decoder, &error));
  OK(fontwire_decoder_feed(decoder, input, input_size, NULL, &error));
  OK(fontwire_decoder_finish(decoder, NULL, &error));
  EXPECT(written > 0 && written < input_size);
  fontwire_decoder_free(decoder);
  fontwire_encoder_free(encoder);
}

static void looking_up(void) {
  fontwire_decoder* decoder;
  fontwire_metrics* font;
  fontwire_metrics* mode;
  fontwire_glyph glyph;
  fontwire_point offset;
  fontwire_point scale;
  fontwire_fraction thickness;
  const struct Fw_Writing_Mode* fields;
  OK(fontwire_decoder_new_metrics(&setup, &decoder, &error));
  OK(fontwire_decoder_feed(decoder, input, input_size, NULL, &error));
  OK(fontwire_decoder_finish_metrics(decoder, &font, &error));
  OK(fontwire_metrics_mode(font, "LEFT-TO-RIGHT", &mode, &error));
  OK(fontwire_metrics_fields(mode, &fields, &error));
  EXPECT(fontwire_metrics_description(mode) != NULL && fontwire_metrics_glyph_count(mode) > 3);
  OK(fontwire_metrics_glyph(mode, "A", &glyph, &error));
  EXPECT(glyph.advance.x.numerator == 361 && glyph.advance.x.denominator == 500);
  EXPECT(glyph.position.y.value == 0 && glyph.min.x.value < glyph.max.x.value && glyph.fields);
  OK(fontwire_metrics_glyph_at(mode, glyph.index, &glyph, &error));
  EXPECT(glyph.character_count == 1 && glyph.characters[0] == 'A');
  OK(fontwire_metrics_glyph_for(mode, 'V', &glyph, &error));
  EXPECT(strcmp(glyph.name, "V") == 0);
  OK(fontwire_metrics_score(mode, "RIGHTSCORE", &offset, &thickness, &error));
  EXPECT(offset.y.value < 0 && thickness.value > 0);
  EXPECT(fontwire_metrics_script(mode, "X", &offset, &scale, NULL) == FONTWIRE_NOT_FOUND);
  EXPECT(fontwire_metrics_alignment(mode, "X", &offset, &scale, NULL) == FONTWIRE_NOT_FOUND);
  fontwire_metrics_free(mode);
  fontwire_metrics_free(font);
  fontwire_decoder_free(decoder);
}

static const char* glyph_for(void* context, uint32_t character) {
  (void)context;
  return character == 'W' ? "V" : NULL;
}

static void measuring(const fontwire_metrics* font) {
  int notes = 0;
  const char* const kern[] = {"KERN", NULL};
  const char* const names[] = {"A", "V", NULL};
  const fontwire_measure_options options = {.size = sizeof options,
                                            .body_size = {4, 1, 0},
                                            .adjustments = kern,
                                            .no_adjustments = 0,
                                            .no_ligatures = 1,
                                            .fit = {0},
                                            .nearest = 0,
                                            .skip_missing = 1,
                                            .script = NULL,
                                            .glyph_for = glyph_for,
                                            .on_note = count_note,
                                            .context = &notes};
  fontwire_line* line;
  fontwire_glyph glyph;
  fontwire_point pen;
  OK(fontwire_measure(font, "A?W", 3, &options, &line, &error));
  OK(fontwire_line_glyph(line, 1, &glyph, &pen, &error));
  EXPECT(notes == 1 && fontwire_line_glyph_count(line) == 2 && fontwire_line_cluster(line, 1) == 2);
  fontwire_line_free(line);
  OK(fontwire_measure_glyphs(font, names, NULL, &line, &error));
  EXPECT(fontwire_line_advance(line).x.numerator == 1287);
  fontwire_line_free(line);
}

static void matching(const fontwire_value* font, const fontwire_metrics* metrics) {
  fontwire_value* plain;
  fontwire_value* with_widths;
  fontwire_match* first;
  fontwire_match* second;
  OK(fontwire_reference_to(font, &plain, &error));
  OK(fontwire_reference_with_widths(metrics, &with_widths, &error));
  OK(fontwire_match_new(plain, font, &first, &error));
  OK(fontwire_match_decode(with_widths, input, input_size, &setup, &second, &error));
  const fontwire_difference* difference = fontwire_match_difference(second, 0);
  EXPECT(difference == NULL || !(difference->path && difference->wanted && difference->found));
  EXPECT(fontwire_match_compare(first, second) == 0 && fontwire_match_line_ratio(first) == 0);
  fontwire_match_free(first);
  fontwire_match_free(second);
  fontwire_value_free(plain);
  fontwire_value_free(with_widths);
}

static void sending(const fontwire_metrics* font) {
  const char* const glyphs[] = {"V", NULL};
  fontwire_subset_options options = {.size = sizeof options,
                                     .text = "A",
                                     .text_size = 1,
                                     .glyphs = NULL,
                                     .modes = NULL,
                                     .after = NULL,
                                     .skip_missing = 0,
                                     .lossy = 0,
                                     .on_note = NULL,
                                     .context = NULL};
  fontwire_value* made[4];
  fontwire_metrics* had;
  fontwire_metrics* whole;
  OK(fontwire_subset(font, &options, &made[0], &error));
  OK(fontwire_metrics_new(made[0], &had, &error));
  options.after = had;
  options.glyphs = glyphs;
  OK(fontwire_subset(font, &options, &made[1], &error));
  const fontwire_value* const parts[] = {made[0], made[1]};
  OK(fontwire_merge(parts, 2, &made[2], &error));
  OK(fontwire_compact(made[2], &made[3], &error));
  OK(fontwire_metrics_new(made[3], &whole, &error));
  measuring(whole);
  fontwire_metrics_free(had);
  fontwire_metrics_free(whole);
  for (int i = 0; i < 4; ++i) fontwire_value_free(made[i]);
}

int main(int argc, char** argv) {
  static unsigned char buffer[1 << 20];
  FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (file == NULL) return 2;
  input_size = fread(input, 1, sizeof input, file);
  fclose(file);

  fontwire_value* font;
  fontwire_metrics* metrics;
  setup.size = sizeof setup;
  OK(fontwire_memory_from_buffer(buffer, sizeof buffer, &setup.memory, &error));
  OK(fontwire_decode_with(FONTWIRE_RESOURCE, input, input_size, &setup, NULL, &font, &error));
  OK(fontwire_metrics_decode(input, input_size, &setup, &metrics, &error));
  EXPECT(FONTWIRE_IO == 7 && FONTWIRE_UNSUPPORTED == 8 && FONTWIRE_NOT_FOUND == 9);
  own_allocator();
  strings(font);
  checking(font);
  streaming();
  looking_up();
  measuring(metrics);
  matching(font, metrics);
  sending(metrics);
  fontwire_metrics_free(metrics);
  fontwire_value_free(font);
  fontwire_memory_free(setup.memory);
  return 0;
}
