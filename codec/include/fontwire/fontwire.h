/* The C API: decode, feed, encode, and the asn1c structure of a value.
 *
 * A function that can fail returns a status. If `error` is not null it is filled in on failure.
 * On failure an output handle is set to null. Every free function accepts null.
 */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "fontwire/export.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum fontwire_status {
  FONTWIRE_OK = 0,
  FONTWIRE_TRUNCATED = 1,
  FONTWIRE_MALFORMED = 2,
  FONTWIRE_OUT_OF_RANGE = 3,
  FONTWIRE_LIMIT = 4,
  FONTWIRE_OUT_OF_MEMORY = 5,
  FONTWIRE_USAGE = 6
} fontwire_status;

typedef enum fontwire_type {
  FONTWIRE_RESOURCE = 0,  /* Fw_Font_Resource_t */
  FONTWIRE_REFERENCE = 1, /* Fw_Font_Attribute_Set_t */
  FONTWIRE_NAME = 2       /* Fw_Structured_Name_t */
} fontwire_type;

typedef enum fontwire_form {
  FONTWIRE_BER = 0,
  FONTWIRE_DER = 1,
  FONTWIRE_STREAM = 2
} fontwire_form;

typedef struct fontwire_error {
  fontwire_status status;
  uint64_t offset;   /* from the start of the input; 0 when encoding */
  char path[256];    /* the field, cut to fit */
  char message[256]; /* one sentence, cut to fit */
} fontwire_error;

/* All zero, or a null pointer, gives the defaults. */
typedef struct fontwire_options {
  size_t max_depth;
  size_t max_memory;
  size_t max_element;
  /* An implicit tag in place of the outermost one. Its class: 0 for none, 1 for application,
   * 2 for context-specific, 3 for private. */
  uint32_t tag_class;
  uint32_t tag_number;
  /* When encoding: not 0 for the two spellings of ITU-T's modules. */
  int itu_dialect;
} fontwire_options;

/* Owns a tree, and does not refer to the input. Any number of threads may read it. */
typedef struct fontwire_value fontwire_value;
/* One thread at a time. */
typedef struct fontwire_decoder fontwire_decoder;

/* With `used` null the input must hold exactly one value. Otherwise more may follow, and `used`
 * gets the size of the first. */
FONTWIRE_API fontwire_status fontwire_decode(fontwire_type type, const void* bytes, size_t size,
                                             const fontwire_options* options, size_t* used,
                                             fontwire_value** value, fontwire_error* error);

FONTWIRE_API fontwire_status fontwire_decoder_new(fontwire_type type,
                                                  const fontwire_options* options,
                                                  fontwire_decoder** decoder,
                                                  fontwire_error* error);
/* Uses all of the bytes, which need not be kept, unless the value ends. `used` may be null. */
FONTWIRE_API fontwire_status fontwire_decoder_feed(fontwire_decoder* decoder, const void* bytes,
                                                   size_t size, size_t* used,
                                                   fontwire_error* error);
/* Not 0 once the value is complete. */
FONTWIRE_API int fontwire_decoder_done(const fontwire_decoder* decoder);
/* Ends the input, hands over the value, and prepares for the next. */
FONTWIRE_API fontwire_status fontwire_decoder_finish(fontwire_decoder* decoder,
                                                     fontwire_value** value, fontwire_error* error);
/* Clears an error or an unfinished value. */
FONTWIRE_API void fontwire_decoder_reset(fontwire_decoder* decoder);
FONTWIRE_API void fontwire_decoder_free(fontwire_decoder* decoder);

/* `size` gets the size of the encoding, also when `capacity` is too small (FONTWIRE_LIMIT).
 * With `buffer` null, only the size is found. */
FONTWIRE_API fontwire_status fontwire_encode(const fontwire_value* value, fontwire_form form,
                                             const fontwire_options* options, void* buffer,
                                             size_t capacity, size_t* size, fontwire_error* error);

/* The value's own structure, valid until it is freed. <fontwire/asn1c.h> declares it. */
FONTWIRE_API const void* fontwire_value_structure(const fontwire_value* value);
/* A checked, deep copy of the caller's structure. */
FONTWIRE_API fontwire_status fontwire_value_from_structure(fontwire_type type,
                                                           const void* structure,
                                                           fontwire_value** value,
                                                           fontwire_error* error);
FONTWIRE_API void fontwire_value_free(fontwire_value* value);

#ifdef __cplusplus
}
#endif
