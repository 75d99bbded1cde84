/* A C program written against what release 1.2 added. It must compile and pass, unchanged, in every
 * later release. Its argument is tests/data/release-1.0/small.ber. */
#include <fontwire/fontwire.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, __LINE__)
#define OK(call) expect((call) == FONTWIRE_OK, __LINE__)

static fontwire_error error;

static void expect(int holds, int line) {
  if (holds) return;
  fprintf(stderr, "line %d does not hold; the last error was: %s\n", line, error.message);
  abort();
}

static double exact_width(const fontwire_metrics* font, const char* text) {
  fontwire_line* line;
  OK(fontwire_measure(font, text, strlen(text), NULL, &line, &error));
  EXPECT(fontwire_line_exact(line) && fontwire_line_doubt(line, 0) == NULL);
  const double width = fontwire_line_advance(line).x.value;
  fontwire_line_free(line);
  return width;
}

static void doubts(const fontwire_metrics* font) {
  const fontwire_subset_options wanted = {
      .size = sizeof wanted, .text = "A", .text_size = 1, .widths_only = 1};
  const fontwire_measure_options skipping = {.size = sizeof skipping, .skip_missing = 1};
  fontwire_value* subset;
  fontwire_metrics* widths;
  fontwire_line* line;
  OK(fontwire_subset(font, &wanted, &subset, &error));
  OK(fontwire_metrics_new(subset, &widths, &error));
  EXPECT(fontwire_measure(widths, "AV", 2, NULL, &line, &error) == FONTWIRE_NOT_FOUND);
  EXPECT(error.code == FONTWIRE_CODE_NOT_SENT);
  OK(fontwire_measure(widths, "AV", 2, &skipping, &line, &error));
  const fontwire_doubt* doubt = fontwire_line_doubt(line, 0);
  EXPECT(!fontwire_line_exact(line) && fontwire_line_doubt(line, 1) == NULL);
  EXPECT(doubt->code == FONTWIRE_CODE_NOT_SENT && doubt->offset == 1 && doubt->message[0] != 0);
  fontwire_line_free(line);
  fontwire_metrics_free(widths);
  fontwire_value_free(subset);
}

static void fallback(const fontwire_metrics* font) {
  const fontwire_subset_options wanted = {.size = sizeof wanted, .text = "A", .text_size = 1};
  fontwire_value* subset;
  fontwire_metrics* part;
  fontwire_line* line;
  OK(fontwire_subset(font, &wanted, &subset, &error));
  OK(fontwire_metrics_new(subset, &part, &error));
  const fontwire_metrics* const others[] = {font, NULL};
  const fontwire_measure_options options = {.size = sizeof options, .fallback = others};
  OK(fontwire_measure(part, "AA", 2, &options, &line, &error));
  EXPECT(fontwire_line_glyph_count(line) == 2 && fontwire_line_font(line, 1) == 0);
  fontwire_line_free(line);
  /* The whole font may have a glyph that a subset was not sent, so that does not fall back. */
  EXPECT(fontwire_measure(part, "AV", 2, &options, &line, &error) == FONTWIRE_NOT_FOUND);
  fontwire_metrics_free(part);
  fontwire_value_free(subset);
}

static void count_annotation(void* count, const fontwire_annotation* annotation) {
  *(size_t*)count += annotation->rotation == 0;
}

/* This font does not say where ruby or dots go. */
static void annotations(const fontwire_metrics* font) {
  fontwire_line* line;
  fontwire_point scale;
  size_t count = 0;
  OK(fontwire_measure(font, "A", 1, NULL, &line, &error));
  OK(fontwire_line_scale(line, 0, &scale, &error));
  EXPECT(scale.x.value == 1 && scale.y.value == 1);
  EXPECT(fontwire_line_ruby(line, "V", 1, NULL, count_annotation, &count, &error) ==
         FONTWIRE_NOT_FOUND);
  EXPECT(fontwire_line_kendots(line, count_annotation, &count, &error) == FONTWIRE_NOT_FOUND);
  EXPECT(error.code == FONTWIRE_CODE_MISSING_ITEM && count == 0);
  fontwire_line_free(line);
}

static void line_spacing(const fontwire_metrics* font) {
  fontwire_fraction ascent;
  fontwire_fraction descent;
  fontwire_fraction gap;
  OK(fontwire_metrics_line_spacing(font, &ascent, &descent, &gap, &error));
  EXPECT(ascent.value > descent.value && descent.value >= 0 && gap.value == 0);
}

static void widths(const void* bytes, size_t size) {
  const char* const texts[] = {"AV", "VA"};
  fontwire_metrics* font;
  fontwire_width one;
  fontwire_width both[2];
  OK(fontwire_metrics_view(bytes, size, NULL, &font, &error));
  OK(fontwire_measure_width(font, "AV", 2, NULL, &one, &error));
  OK(fontwire_measure_widths(font, texts, NULL, 2, NULL, both, &error));
  EXPECT(one.exact && one.width.value == exact_width(font, "AV"));
  EXPECT(both[1].exact && both[1].width.value == exact_width(font, "VA"));
  fontwire_metrics_free(font);
}

static void send_text(fontwire_sender* sender, fontwire_receiver* receiver, const char* text) {
  const char* missing;
  const void* bytes;
  size_t size;
  OK(fontwire_receiver_missing(receiver, text, strlen(text), &missing, &size, &error));
  EXPECT(size == 1);
  OK(fontwire_sender_message(sender, missing, size, &bytes, &size, &error));
  OK(fontwire_receiver_feed(receiver, bytes, size, &error));
}

static void session(const fontwire_metrics* font) {
  fontwire_sender_options options = {.size = sizeof options, .modes = NULL, .widths_only = 1};
  fontwire_sender* sender;
  fontwire_receiver* receivers[2];
  fontwire_metrics* held;
  const void* bytes;
  size_t size;
  OK(fontwire_sender_new(font, &options, &sender, &error));
  for (int i = 0; i < 2; ++i) OK(fontwire_receiver_new(NULL, &receivers[i], &error));
  send_text(sender, receivers[0], "A");
  OK(fontwire_receiver_finish(receivers[0], &error));
  OK(fontwire_receiver_to_bytes(receivers[0], &bytes, &size, &error));
  OK(fontwire_receiver_feed(receivers[1], bytes, size, &error));
  fontwire_sender_free(sender);

  OK(fontwire_receiver_statement(receivers[1], &options.statement, &options.statement_size,
                                 &error));
  OK(fontwire_sender_new(font, &options, &sender, &error));
  OK(fontwire_receiver_metrics(receivers[1], &held, &error));
  send_text(sender, receivers[1], "AV");
  for (int i = 0; i < 2; ++i) fontwire_receiver_free(receivers[i]);
  EXPECT(exact_width(held, "AVA") == exact_width(font, "AVA"));
  fontwire_metrics_free(held);
  fontwire_sender_free(sender);
}

static void building(void) {
  const fontwire_setup tagged = {.size = sizeof tagged,
                                 .options = {.tag_class = FONTWIRE_TAG_CONTEXT, .tag_number = 1}};
  const fontwire_box box = {.min_x = 0, .min_y = 0, .max_x = 300, .max_y = 700};
  const char* parts[] = {"f", "f", NULL};
  fontwire_builder* builder;
  fontwire_value* value;
  fontwire_metrics* font;
  EXPECT(fontwire_version() >= 10200 && FONTWIRE_VERSION_NUMBER >= 10200);
  OK(fontwire_builder_new_resource("Built", 1000, NULL, &builder, &error));
  fontwire_builder_add_mode(builder, FONTWIRE_LEFT_TO_RIGHT);
  fontwire_builder_add_glyph(builder, "f", 300, &box);
  fontwire_builder_add_glyph(builder, "ff", 550, &box);
  fontwire_builder_add_glyph(builder, "gap", 200, NULL);
  fontwire_builder_set_characters(builder, "gap", " ");
  fontwire_builder_add_kerning(builder, "gap", "f", -50);
  fontwire_builder_add_ligature(builder, parts, "ff");
  OK(fontwire_builder_finish(builder, &value, &error));
  fontwire_builder_free(builder);
  OK(fontwire_metrics_new(value, &font, &error));
  EXPECT(exact_width(font, "ff f") == 1.0);
  fontwire_metrics_free(font);
  fontwire_value_free(value);

  char bytes[16];
  size_t size;
  OK(fontwire_builder_new_reference(NULL, &builder, &error));
  fontwire_builder_set(builder, "weight", "bold");
  OK(fontwire_builder_finish(builder, &value, &error));
  OK(fontwire_encode_with(value, FONTWIRE_DER, &tagged, bytes, sizeof bytes, &size, &error));
  EXPECT(size == 7 && memcmp(bytes, "\xA1\x05\xA2\x03\x8B\x01\x07", size) == 0);
  fontwire_builder_free(builder);
  fontwire_value_free(value);
}

static fontwire_match* match_of_family(const fontwire_value* reference, const char* family) {
  fontwire_builder* builder;
  fontwire_value* font;
  fontwire_match* match;
  OK(fontwire_builder_new_resource("Font", 1000, NULL, &builder, &error));
  fontwire_builder_set(builder, "fontfamily", family);
  fontwire_builder_add_mode(builder, FONTWIRE_LEFT_TO_RIGHT);
  fontwire_builder_add_glyph(builder, "A", 600, NULL);
  OK(fontwire_builder_finish(builder, &font, &error));
  OK(fontwire_match_new(reference, font, &match, &error));
  fontwire_builder_free(builder);
  fontwire_value_free(font);
  return match;
}

static void choosing(void) {
  const char* const alike[] = {"Corporate", "Oak"};
  fontwire_builder* builder;
  fontwire_value* plain;
  fontwire_value* wanted;
  OK(fontwire_builder_new_reference(NULL, &builder, &error));
  fontwire_builder_set(builder, "fontfamily", "Corporate");
  OK(fontwire_builder_finish(builder, &plain, &error));
  OK(fontwire_reference_with_alike_families(plain, alike, 2, &wanted, &error));
  fontwire_match* oak = match_of_family(wanted, "Oak");
  fontwire_match* usual = match_of_family(wanted, "DejaVu Sans");
  EXPECT(fontwire_match_compare(oak, usual) < 0 && fontwire_match_compare(usual, oak) > 0);
  fontwire_match_free(oak);
  fontwire_match_free(usual);
  fontwire_value_free(wanted);
  fontwire_value_free(plain);
  fontwire_builder_free(builder);
}

int main(int argc, char** argv) {
  static unsigned char input[8192];
  FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (file == NULL) return 2;
  const size_t size = fread(input, 1, sizeof input, file);
  fclose(file);
  fontwire_metrics* font;
  OK(fontwire_metrics_decode(input, size, NULL, &font, &error));
  building();
  choosing();
  doubts(font);
  fallback(font);
  line_spacing(font);
  annotations(font);
  session(font);
  widths(input, size);
  fontwire_metrics_free(font);
  return 0;
}
