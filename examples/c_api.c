#include <fontwire/asn1c.h>
#include <fontwire/fontwire.h>
#include <inttypes.h>
#include <stdio.h>

int main(void) {
  static unsigned char bytes[4096];
  FILE* file = fopen("tiny.ber", "rb");
  if (file == NULL) return 2;
  size_t size = fread(bytes, 1, sizeof bytes, file);
  fclose(file);

  fontwire_value* value;
  fontwire_error error;
  if (fontwire_decode(FONTWIRE_RESOURCE, bytes, size, NULL, NULL, &value, &error) != FONTWIRE_OK) {
    fprintf(stderr, "byte %" PRIu64 ": %s: %s\n", error.offset, error.path, error.message);
    return 1;
  }
  const Fw_Font_Resource_t* font = fontwire_value_structure(value);
  printf("weight %ld, ", font->iso_standard_9541_fontdescription.iso_standard_9541_weight);
  if (fontwire_encode(value, FONTWIRE_DER, NULL, bytes, sizeof bytes, &size, NULL) == FONTWIRE_OK) {
    printf("%zu bytes of DER\n", size);
  }
  fontwire_value_free(value);
  return 0;
}
