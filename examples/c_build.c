// Builds a font of two glyphs and a reference that asks for it, and writes each to a file.
#include <fontwire/fontwire.h>
#include <stdio.h>

static fontwire_error error;

static int finish_and_save(fontwire_builder* builder, const char* path) {
  static unsigned char bytes[4096];
  fontwire_value* value;
  size_t size;
  fontwire_status status = fontwire_builder_finish(builder, &value, &error);
  fontwire_builder_free(builder);
  if (status == FONTWIRE_OK)
    status = fontwire_encode(value, FONTWIRE_BER, NULL, bytes, sizeof bytes, &size, &error);
  fontwire_value_free(value);
  if (status != FONTWIRE_OK) {
    fprintf(stderr, "%s: %s\n", error.path, error.message);
    return 0;
  }
  FILE* file = fopen(path, "wb");
  return file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0;
}

int main(void) {
  fontwire_builder* font;
  if (fontwire_builder_new_resource("Tiny-Bold", 1000, NULL, &font, &error) != FONTWIRE_OK)
    return 1;
  fontwire_builder_set(font, "fontfamily", "Tiny Größe");
  fontwire_builder_set(font, "weight", "bold");
  fontwire_builder_add_glyph(font, "A", 722, &(fontwire_box){15, 0, 706, 674});
  fontwire_builder_add_glyph(font, "V", 722, &(fontwire_box){16, -11, 697, 662});
  fontwire_builder_add_kerning(font, "A", "V", -135);
  if (!finish_and_save(font, "built.ber")) return 1;

  fontwire_builder* wanted;
  if (fontwire_builder_new_reference(NULL, &wanted, &error) != FONTWIRE_OK) return 1;
  fontwire_builder_set(wanted, "fontfamily", "Tiny Größe");
  fontwire_builder_set(wanted, "weight", "bold");
  if (!finish_and_save(wanted, "wanted.ber")) return 1;
  printf("wrote built.ber and wanted.ber\n");
  return 0;
}
