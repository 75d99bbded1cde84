// A host whose module, Printer.asn1, imports the font reference. It puts the reference on standard
// input into a print job, sends that to itself, and writes the reference that arrives as DER.
#include <Print-Job.h>
#include <fontwire/fontwire.h>
#include <stdio.h>

static unsigned char bytes[1 << 16];
static fontwire_error error;

// asn1c splits the reference into its fields, and looks no further.
static int put_reference(Print_Job_t* job, const void* reference, size_t size) {
  void* field = &job->font;
  return ber_decode(NULL, &asn_DEF_Font_Attribute_Set, &field, reference, size).code == RC_OK;
}

static int feed_fontwire(const void* piece, size_t size, void* decoder) {
  return fontwire_decoder_feed(decoder, piece, size, NULL, &error) == FONTWIRE_OK ? 0 : -1;
}

// asn1c writes the fields out as they came, and fontwire decodes them.
static fontwire_status take_reference(Print_Job_t* job, fontwire_value** reference) {
  fontwire_decoder* decoder;
  fontwire_status status = fontwire_decoder_new(FONTWIRE_REFERENCE, NULL, &decoder, &error);
  if (status != FONTWIRE_OK) return status;
  der_encode(&asn_DEF_Font_Attribute_Set, &job->font, feed_fontwire, decoder);
  status = fontwire_decoder_finish(decoder, reference, &error);
  fontwire_decoder_free(decoder);
  return status;
}

int main(void) {
  Print_Job_t sent = {.copies = 1};
  size_t size = fread(bytes, 1, sizeof bytes, stdin);
  if (!put_reference(&sent, bytes, size)) return 1;
  const ssize_t on_the_wire =
      der_encode_to_buffer(&asn_DEF_Print_Job, &sent, bytes, sizeof bytes).encoded;
  ASN_STRUCT_FREE_CONTENTS_ONLY(asn_DEF_Print_Job, &sent);

  void* received = NULL;
  if (on_the_wire < 0 ||
      ber_decode(NULL, &asn_DEF_Print_Job, &received, bytes, (size_t)on_the_wire).code != RC_OK)
    return 1;
  fontwire_value* reference = NULL;
  fontwire_status status = take_reference(received, &reference);
  ASN_STRUCT_FREE(asn_DEF_Print_Job, received);
  if (status == FONTWIRE_OK)
    status = fontwire_encode(reference, FONTWIRE_DER, NULL, bytes, sizeof bytes, &size, &error);
  fontwire_value_free(reference);
  if (status == FONTWIRE_OK) return fwrite(bytes, 1, size, stdout) != size;
  fprintf(stderr, "%s: %s\n", error.path, error.message);
  return 1;
}
