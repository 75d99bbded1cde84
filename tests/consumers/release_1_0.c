/* A C program written against release 1.0. It must compile and pass, unchanged, in every release.
 */
#include <fontwire/asn1c.h>
#include <fontwire/fontwire.h>

#define EXPECT(condition)                                   \
  if (!(condition)) {                                       \
    fprintf(stderr, "line %d: %s\n", __LINE__, #condition); \
    return 1;                                               \
  }

static int count_bytes(const void* bytes, size_t size, void* total) {
  (void)bytes;
  *(size_t*)total += size;
  return 0;
}

int main(void) {
  static const unsigned char bold[] = {0xA1, 0x05, 0xA2, 0x03, 0x8B, 0x01, 0x07};
  const fontwire_options options = {.max_depth = 64,
                                    .max_memory = 4096,
                                    .max_element = 64,
                                    .tag_class = 2,
                                    .tag_number = 1,
                                    .itu_dialect = 0};
  fontwire_decoder* decoder = NULL;
  fontwire_value* value = NULL;
  fontwire_value* copy = NULL;
  fontwire_error error;
  unsigned char output[16];
  size_t size = 0;

  EXPECT(FONTWIRE_OK == 0 && FONTWIRE_TRUNCATED == 1 && FONTWIRE_MALFORMED == 2 &&
         FONTWIRE_OUT_OF_RANGE == 3);
  EXPECT(FONTWIRE_LIMIT == 4 && FONTWIRE_OUT_OF_MEMORY == 5 && FONTWIRE_USAGE == 6);
  EXPECT(FONTWIRE_RESOURCE == 0 && FONTWIRE_NAME == 2 && FONTWIRE_DER == 1 && FONTWIRE_STREAM == 2);
  EXPECT(fontwire_decode(FONTWIRE_REFERENCE, bold, 6, &options, &size, &value, &error) ==
         FONTWIRE_TRUNCATED);
  EXPECT(error.status == FONTWIRE_TRUNCATED && error.offset == 6 && error.message[0] != '\0');
  EXPECT(strcmp(error.path, "fontdescription.weight") == 0);

  EXPECT(fontwire_decoder_new(FONTWIRE_REFERENCE, &options, &decoder, &error) == FONTWIRE_OK);
  fontwire_decoder_reset(decoder);
  EXPECT(fontwire_decoder_feed(decoder, bold, sizeof bold, &size, &error) == FONTWIRE_OK);
  EXPECT(size == sizeof bold && fontwire_decoder_done(decoder));
  EXPECT(fontwire_decoder_finish(decoder, &value, &error) == FONTWIRE_OK);
  fontwire_decoder_free(decoder);

  Fw_Font_Attribute_Set_t* structure = (Fw_Font_Attribute_Set_t*)fontwire_value_structure(value);
  asn_TYPE_descriptor_t* type = &asn_DEF_Fw_Font_Attribute_Set;
  EXPECT(*structure->iso_standard_9541_fontdescription->iso_standard_9541_weight ==
         Fw_Weight_Code_bold);
  EXPECT(asn_check_constraints(type, structure, NULL, NULL) == 0);
  EXPECT(der_encode_to_buffer(type, structure, output, sizeof output).encoded == 7);
  EXPECT(der_encode(type, structure, count_bytes, &size).encoded == 7);
  EXPECT(xer_encode(type, structure, XER_F_BASIC, count_bytes, &size).encoded > 7);
  EXPECT(xer_fprint(stdout, type, structure) == 0 && asn_fprint(stdout, type, structure) == 0);

  EXPECT(fontwire_value_from_structure(FONTWIRE_REFERENCE, structure, &copy, &error) ==
         FONTWIRE_OK);
  EXPECT(fontwire_encode(copy, FONTWIRE_BER, &options, output, sizeof output, &size, &error) ==
         FONTWIRE_OK);
  EXPECT(size == sizeof bold && memcmp(output, bold, size) == 0);
  fontwire_value_free(copy);
  fontwire_value_free(value);
  return 0;
}
