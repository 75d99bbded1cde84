// Re-encodes tiny.ber one glyph at a time, and prints the name of each glyph as it passes.
#include <fontwire/asn1c.h>
#include <fontwire/fontwire.h>
#include <stdio.h>

static fontwire_flow flow_after(fontwire_status status) {
  return status == FONTWIRE_OK ? FONTWIRE_PROCEED : FONTWIRE_STOP;
}

static fontwire_flow on_description(void* encoder, const fontwire_value* font) {
  return flow_after(fontwire_encoder_open(encoder, font, NULL));
}

static fontwire_flow on_mode_start(void* encoder, const fontwire_value* font,
                                   const Fw_Writing_Mode_t* mode) {
  (void)font;
  return flow_after(fontwire_encoder_open_mode(encoder, mode, NULL));
}

static fontwire_flow on_glyph(void* encoder, const fontwire_value* font,
                              const Fw_Glyph_Property_List_t* glyph) {
  char name[128];
  fontwire_global_name_short(&glyph->iso_standard_9541_gname, font, name, sizeof name, NULL, NULL);
  printf("%s\n", name);
  return flow_after(fontwire_encoder_add_glyph(encoder, glyph, NULL));
}

static fontwire_flow on_mode_end(void* encoder, const fontwire_value* font,
                                 const Fw_Writing_Mode_t* mode) {
  (void)font;
  (void)mode;
  return flow_after(fontwire_encoder_close_mode(encoder, NULL));
}

static fontwire_flow on_shape(void* encoder, const fontwire_value* font,
                              const struct Fw_Glyph_Shape* shape) {
  (void)font;
  return flow_after(fontwire_encoder_add_shape(encoder, shape, NULL));
}

static int write_to_file(void* file, const void* bytes, size_t size) {
  return fwrite(bytes, 1, size, file) == size ? 0 : 1;
}

static fontwire_status relay(FILE* input, FILE* output, fontwire_error* error) {
  fontwire_encoder* encoder;
  fontwire_decoder* decoder = NULL;
  fontwire_status status = fontwire_encoder_new(write_to_file, output, NULL, &encoder, error);
  const fontwire_events events = {.size = sizeof events,
                                  .context = encoder,
                                  .on_description = on_description,
                                  .on_mode_start = on_mode_start,
                                  .on_glyph = on_glyph,
                                  .on_mode_end = on_mode_end,
                                  .on_shape = on_shape};
  if (status == FONTWIRE_OK) status = fontwire_decoder_new_events(&events, NULL, &decoder, error);
  while (status == FONTWIRE_OK && !fontwire_decoder_done(decoder)) {
    unsigned char piece[1460];
    const size_t size = fread(piece, 1, sizeof piece, input);
    if (size == 0) break;
    status = fontwire_decoder_feed(decoder, piece, size, NULL, error);
  }
  if (status == FONTWIRE_OK) status = fontwire_decoder_finish(decoder, NULL, error);
  // If the encoder stopped the events, this gives its error again.
  if (status == FONTWIRE_OK) status = fontwire_encoder_close(encoder, error);
  fontwire_encoder_free(encoder);
  fontwire_decoder_free(decoder);
  return status;
}

int main(void) {
  FILE* input = fopen("tiny.ber", "rb");
  FILE* output = fopen("tiny.stream", "wb");
  if (input == NULL || output == NULL) return 2;
  fontwire_error error;
  const fontwire_status status = relay(input, output, &error);
  if (status != FONTWIRE_OK) fprintf(stderr, "%s: %s\n", error.path, error.message);
  fclose(input);
  return fclose(output) == 0 && status == FONTWIRE_OK ? 0 : 1;
}
