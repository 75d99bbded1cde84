/* The C API, for C99 and later. docs/c-api.md has the overview.
 *
 * - A function that can fail returns a status. If `error` is not null it is filled in on failure.
 *   On failure an output handle is set to null.
 * - Every handle has a free function, which accepts null. A handle keeps alive what it needs of
 *   other handles, so they can be freed in any order. Only a fontwire_memory must be freed last.
 * - A structure whose first member is `size` can grow in later releases. Zero it, and set `size` to
 *   its sizeof. A member that is zero takes its default, and so does all of a null pointer.
 * - A list of names ends with a null pointer. Text is UTF-8.
 * - A callback must return: no longjmp, and no C++ exception.
 */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "fontwire/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The release that this header is from. CMake reads it here too. */
#define FONTWIRE_VERSION_MAJOR 1
#define FONTWIRE_VERSION_MINOR 2
#define FONTWIRE_VERSION_PATCH 0
#define FONTWIRE_VERSION_NUMBER \
  (FONTWIRE_VERSION_MAJOR * 10000 + FONTWIRE_VERSION_MINOR * 100 + FONTWIRE_VERSION_PATCH)

/* The FONTWIRE_VERSION_NUMBER of the library that the program runs with. */
FONTWIRE_API int fontwire_version(void);

/* <fontwire/asn1c.h> defines these. */
struct Fw_Font_Description;
struct Fw_Global_Name;
struct Fw_Glyph_Property_List;
struct Fw_Glyph_Shape;
struct Fw_Match_String;
struct Fw_Message;
struct Fw_Structured_Name;
struct Fw_Writing_Mode;

typedef enum fontwire_status {
  FONTWIRE_OK = 0,
  FONTWIRE_TRUNCATED = 1,
  FONTWIRE_MALFORMED = 2,
  FONTWIRE_OUT_OF_RANGE = 3,
  FONTWIRE_LIMIT = 4,
  FONTWIRE_OUT_OF_MEMORY = 5,
  FONTWIRE_USAGE = 6,
  FONTWIRE_IO = 7,          /* the sink failed */
  FONTWIRE_UNSUPPORTED = 8, /* the input is valid, but the result cannot hold it */
  FONTWIRE_NOT_FOUND = 9    /* the font has no such mode, glyph, character or adjustment */
} fontwire_status;

/* The cause of an error. ErrorCode in <fontwire/error.hpp> describes each. A later release may give
 * a new code to what is FONTWIRE_CODE_OTHER today. */
typedef enum fontwire_code {
  FONTWIRE_CODE_OTHER = 0,
  FONTWIRE_CODE_EMPTY_INPUT = 1,
  FONTWIRE_CODE_CUT_SHORT = 2,
  FONTWIRE_CODE_BAD_FRAMING = 3,
  FONTWIRE_CODE_WRONG_OUTER_TAG = 4,
  FONTWIRE_CODE_UNEXPECTED_TAG = 5,
  FONTWIRE_CODE_SHAPE_IN_REFERENCE = 6,
  FONTWIRE_CODE_MISSING_FIELD = 7,
  FONTWIRE_CODE_MISPLACED_FIELD = 8,
  FONTWIRE_CODE_BAD_CONTENTS = 9,
  FONTWIRE_CODE_INTEGER_OUT_OF_RANGE = 10,
  FONTWIRE_CODE_TRAILING_BYTES = 11,
  FONTWIRE_CODE_ANOTHER_VALUE = 12,
  FONTWIRE_CODE_NOT_DER = 13,
  FONTWIRE_CODE_SHAPE_NOT_DER = 14,
  FONTWIRE_CODE_TIME_NOT_FOR_DER = 15,
  FONTWIRE_CODE_MAX_DEPTH = 16,
  FONTWIRE_CODE_MAX_MEMORY = 17,
  FONTWIRE_CODE_MAX_ELEMENT = 18,
  FONTWIRE_CODE_TOO_MANY_ITEMS = 19,
  FONTWIRE_CODE_MISSING_GLYPH = 20,
  FONTWIRE_CODE_MISSING_MODE = 21,
  FONTWIRE_CODE_MISSING_ITEM = 22,
  FONTWIRE_CODE_WOULD_LOSE = 23,
  FONTWIRE_CODE_DIFFERENT_FONTS = 24,
  FONTWIRE_CODE_CONTRADICTION = 25,
  FONTWIRE_CODE_NOT_SENT = 26,
  FONTWIRE_CODE_OUT_OF_TURN = 27,
  FONTWIRE_CODE_MISSING_PART = 28,
  FONTWIRE_CODE_NEEDS_SHAPER = 29,
  FONTWIRE_CODE_RULE_LEFT_OUT = 30,
  FONTWIRE_CODE_MISSING_CONVERTER = 31,
  FONTWIRE_CODE_OUTSIDE_SIZE_RANGE = 32
} fontwire_code;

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

typedef enum fontwire_tag_class {
  FONTWIRE_NO_TAG = 0,
  FONTWIRE_TAG_APPLICATION = 1,
  FONTWIRE_TAG_CONTEXT = 2, /* as in [1] */
  FONTWIRE_TAG_PRIVATE = 3
} fontwire_tag_class;

typedef struct fontwire_error {
  fontwire_status status;
  uint64_t offset;   /* from the start of the input, or of the output if a sink failed; else 0 */
  char path[256];    /* the field, cut to fit */
  char message[256]; /* one sentence, cut to fit; its wording may change */
  fontwire_code code;
} fontwire_error;

/* All zero, or a null pointer, gives the defaults. */
typedef struct fontwire_options {
  size_t max_depth;
  size_t max_memory;
  size_t max_element;
  /* An implicit tag in place of the outermost one. Its class is a fontwire_tag_class. A number
   * without a class is FONTWIRE_USAGE. */
  uint32_t tag_class;
  uint32_t tag_number;
  /* When encoding: not 0 to follow ITU-T's modules, which also require more fields. See Dialect in
   * <fontwire/options.hpp>. */
  int itu_dialect;
} fontwire_options;

/* Owns a tree, and does not refer to the input. Any number of threads may read it. */
typedef struct fontwire_value fontwire_value;
/* One thread at a time. */
typedef struct fontwire_decoder fontwire_decoder;

/* Decodes BER. With `used` null, the input must hold exactly one value. Otherwise more may follow,
 * and `used` gets the size of the first. */
FONTWIRE_API fontwire_status fontwire_decode(fontwire_type type, const void* bytes, size_t size,
                                             const fontwire_options* options, size_t* used,
                                             fontwire_value** value, fontwire_error* error);

/* Makes a decoder for input that comes in pieces. */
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
/* Ends the input, hands over the value, and prepares for the next. An error in the input stands
 * until fontwire_decoder_reset. */
FONTWIRE_API fontwire_status fontwire_decoder_finish(fontwire_decoder* decoder,
                                                     fontwire_value** value, fontwire_error* error);
/* Clears an error or an unfinished value. */
FONTWIRE_API void fontwire_decoder_reset(fontwire_decoder* decoder);
FONTWIRE_API void fontwire_decoder_free(fontwire_decoder* decoder);

/* Encodes a value. `size` gets the size of the encoding, also when `capacity` is too small
 * (FONTWIRE_LIMIT). With `buffer` null, only the size is found. */
FONTWIRE_API fontwire_status fontwire_encode(const fontwire_value* value, fontwire_form form,
                                             const fontwire_options* options, void* buffer,
                                             size_t capacity, size_t* size, fontwire_error* error);

/* The value's own structure, valid until the value is freed. <fontwire/asn1c.h> declares it. */
FONTWIRE_API const void* fontwire_value_structure(const fontwire_value* value);
/* A checked, deep copy of the caller's structure. */
FONTWIRE_API fontwire_status fontwire_value_from_structure(fontwire_type type,
                                                           const void* structure,
                                                           fontwire_value** value,
                                                           fontwire_error* error);
FONTWIRE_API void fontwire_value_free(fontwire_value* value);

/* ---- The host's own memory -------------------------------------------------------------------
 *
 * A handle that is made with a fontwire_memory keeps everything there, and so does every handle
 * that is made from that one. Work that grows with the input is done there too. The heap is used
 * only for a few small things, such as messages, which docs/embedding.md lists. A host that has no
 * heap links fontwire-memory, whose operator new takes those that are fontwire's own from the
 * memory as well. Any number of threads may share a memory. */

typedef struct fontwire_memory fontwire_memory;

/* Makes a memory from your own allocator. `allocate` gives a block that is aligned as malloc's are,
 * or null. Calls of the two functions never overlap. The first block holds the handle itself.
 * With fontwire-memory, this and the next are FONTWIRE_UNSUPPORTED if another operator new is in
 * use. */
FONTWIRE_API fontwire_status fontwire_memory_new(void* (*allocate)(void* context, size_t size),
                                                 void (*release)(void* context, void* block,
                                                                 size_t size),
                                                 void* context, fontwire_memory** memory,
                                                 fontwire_error* error);
/* Makes a memory that lives inside `buffer`, and reuses the blocks that are freed. */
FONTWIRE_API fontwire_status fontwire_memory_from_buffer(void* buffer, size_t size,
                                                         fontwire_memory** memory,
                                                         fontwire_error* error);
/* The bytes that are allocated now. */
FONTWIRE_API size_t fontwire_memory_used(const fontwire_memory* memory);
/* The most bytes that were allocated at any time. A buffer needs more than this, for its own tables
 * and for the gaps between blocks. */
FONTWIRE_API size_t fontwire_memory_peak(const fontwire_memory* memory);
FONTWIRE_API void fontwire_memory_free(fontwire_memory* memory);

/* ---- Making values ------------------------------------------------------------------------- */

/* Is told of something unusual that was accepted. The strings are valid during the call. */
typedef void (*fontwire_note_handler)(void* context, const char* message, const char* path,
                                      uint64_t offset);

/* fontwire_options plus a memory and a handler for notes. A function that neither reads nor writes
 * BER uses only `memory`. */
typedef struct fontwire_setup {
  size_t size;
  fontwire_options options;
  fontwire_memory* memory; /* the heap if null */
  fontwire_note_handler on_note;
  void* context;
} fontwire_setup;

/* fontwire_decode, with your own memory and a handler for notes. */
FONTWIRE_API fontwire_status fontwire_decode_with(fontwire_type type, const void* bytes,
                                                  size_t size, const fontwire_setup* setup,
                                                  size_t* used, fontwire_value** value,
                                                  fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_decoder_new_with(fontwire_type type,
                                                       const fontwire_setup* setup,
                                                       fontwire_decoder** decoder,
                                                       fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_value_from_structure_with(fontwire_type type,
                                                                const void* structure,
                                                                const fontwire_setup* setup,
                                                                fontwire_value** value,
                                                                fontwire_error* error);

/* fontwire_encode, with its work done in the setup's memory, or without one in the value's. */
FONTWIRE_API fontwire_status fontwire_encode_with(const fontwire_value* value, fontwire_form form,
                                                  const fontwire_setup* setup, void* buffer,
                                                  size_t capacity, size_t* size,
                                                  fontwire_error* error);

/* ---- Building a resource or a reference ------------------------------------------------------
 *
 * The functions that change a builder return nothing. Their first error is kept, and
 * fontwire_builder_finish returns it. They do nothing to a builder that is null or has failed. One
 * thread at a time may use a builder. */

typedef struct fontwire_builder fontwire_builder;

typedef enum fontwire_direction {
  FONTWIRE_LEFT_TO_RIGHT = 0,
  FONTWIRE_RIGHT_TO_LEFT = 1,
  FONTWIRE_TOP_TO_BOTTOM = 2
} fontwire_direction;

/* A glyph's bounding box in units, measured from the point that is put on the pen. */
typedef struct fontwire_box {
  int32_t min_x;
  int32_t min_y;
  int32_t max_x;
  int32_t max_y;
} fontwire_box;

/* Starts an upright, medium, solid font of 10 pt. `name` is its "fontname", and the last component
 * of that is its family too. Lengths are in units, of which `units_per_em` make the body size. */
FONTWIRE_API fontwire_status fontwire_builder_new_resource(const char* name, uint32_t units_per_em,
                                                           const fontwire_setup* setup,
                                                           fontwire_builder** builder,
                                                           fontwire_error* error);
/* Starts a reference that asks for nothing. It takes fields, but no modes or glyphs. */
FONTWIRE_API fontwire_status fontwire_builder_new_reference(const fontwire_setup* setup,
                                                            fontwire_builder** builder,
                                                            fontwire_error* error);
/* Sets "fontname", or a field of the description or of the latest mode. `field` is its label in the
 * ASN.1 modules, such as "fontfamily", "weight" or "minlinesp.minlinesp-left". `value` is any UTF-8
 * for a string, the string form for a name, the name or number of a code ("bold"), or a number
 * ("718", "-12.5", "127/36"). A size is in millimetres, unless it has a unit ("12pt"). A "fontname"
 * without an owner, such as "Tiny-Bold", gets "UNREGISTERED::fontwire//Fonts::" before it. */
FONTWIRE_API void fontwire_builder_set(fontwire_builder* builder, const char* field,
                                       const char* value);
/* Starts a writing mode. The first is the nominal one. A glyph that comes before any mode starts
 * one that runs from left to right. */
FONTWIRE_API void fontwire_builder_add_mode(fontwire_builder* builder,
                                            fontwire_direction direction);
/* Adds a glyph to the latest mode. `box` is null for a blank glyph. A name such as "A", "space" or
 * "uni20AC" gives the glyph its character. */
FONTWIRE_API void fontwire_builder_add_glyph(fontwire_builder* builder, const char* name,
                                             int32_t advance, const fontwire_box* box);
/* Makes the glyph stand for each character of `text`, whatever its name. */
FONTWIRE_API void fontwire_builder_set_characters(fontwire_builder* builder, const char* glyph,
                                                  const char* text);
/* Adds `amount` between two glyphs, along the mode's line. `left` must have been added. If a pair
 * is added twice, the last amount counts. */
FONTWIRE_API void fontwire_builder_add_kerning(fontwire_builder* builder, const char* left,
                                               const char* right, int32_t amount);
/* Makes `ligature` replace the list of glyphs `parts`, whose first must have been added. */
FONTWIRE_API void fontwire_builder_add_ligature(fontwire_builder* builder, const char* const* parts,
                                                const char* ligature);
/* Hands over the value. For a resource it first works out the glyph complement, and each mode's
 * averages, maximum extents and, unless it is set, line spacing. After this the builder can only be
 * freed. */
FONTWIRE_API fontwire_status fontwire_builder_finish(fontwire_builder* builder,
                                                     fontwire_value** value, fontwire_error* error);
FONTWIRE_API void fontwire_builder_free(fontwire_builder* builder);

/* ---- Strings and names -----------------------------------------------------------------------
 *
 * These write a string and a zero byte. `size` gets the length without that byte, also when
 * `capacity` is too small (FONTWIRE_LIMIT). With `buffer` null, only the length is found. `size`
 * may be null, but a string from a file can hold a zero byte of its own. A field that is absent,
 * which is a null pointer, gives FONTWIRE_NOT_FOUND. */

/* Converts ISO 2022 text to UTF-8. `memory` is for the work, and may be null. */
FONTWIRE_API fontwire_status fontwire_message_utf8(const struct Fw_Message* text,
                                                   fontwire_memory* memory, char* buffer,
                                                   size_t capacity, size_t* size,
                                                   fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_match_string_utf8(const struct Fw_Match_String* text,
                                                        fontwire_memory* memory, char* buffer,
                                                        size_t capacity, size_t* size,
                                                        fontwire_error* error);
/* The string form, "owner//object". Its bytes are those of the file. */
FONTWIRE_API fontwire_status fontwire_name_string(const struct Fw_Structured_Name* name,
                                                  fontwire_memory* memory, char* buffer,
                                                  size_t capacity, size_t* size,
                                                  fontwire_error* error);
/* The same for a name in the resource or reference `value`, resolved against its prefixes. */
FONTWIRE_API fontwire_status fontwire_global_name_string(const struct Fw_Global_Name* name,
                                                         const fontwire_value* value, char* buffer,
                                                         size_t capacity, size_t* size,
                                                         fontwire_error* error);
/* Only its last component, such as "A" or "KERN". */
FONTWIRE_API fontwire_status fontwire_global_name_short(const struct Fw_Global_Name* name,
                                                        const fontwire_value* value, char* buffer,
                                                        size_t capacity, size_t* size,
                                                        fontwire_error* error);
/* A value of type FONTWIRE_NAME from its string form. */
FONTWIRE_API fontwire_status fontwire_name_parse(const char* text, const fontwire_setup* setup,
                                                 fontwire_value** name, fontwire_error* error);

/* ---- A resource one glyph at a time -------------------------------------------------------- */

typedef enum fontwire_flow {
  FONTWIRE_PROCEED = 0,
  /* The decoder is then done, and finishing it succeeds, but the rest of the input is not checked.
   * Only on_end says that a resource is valid. */
  FONTWIRE_STOP = 1,
  FONTWIRE_SKIP = 2 /* as Flow::skip in <fontwire/stream.hpp>, which says what is skipped */
} fontwire_flow;

/* Any function may be null. `font` has no modes or shapes, and belongs to the decoder. You, or an
 * encoder opened with it, may use it until an error or a reset. A mode is valid until on_mode_end
 * returns, and has only its name before that. A glyph or shape is valid during the call. */
typedef struct fontwire_events {
  size_t size;
  void* context;
  fontwire_flow (*on_description)(void* context, const fontwire_value* font);
  fontwire_flow (*on_mode_start)(void* context, const fontwire_value* font,
                                 const struct Fw_Writing_Mode* mode);
  fontwire_flow (*on_glyph)(void* context, const fontwire_value* font,
                            const struct Fw_Glyph_Property_List* glyph);
  fontwire_flow (*on_mode_end)(void* context, const fontwire_value* font,
                               const struct Fw_Writing_Mode* mode);
  fontwire_flow (*on_shape)(void* context, const fontwire_value* font,
                            const struct Fw_Glyph_Shape* shape);
  /* The resource is complete and valid. */
  void (*on_end)(void* context, const fontwire_value* font);
} fontwire_events;

/* A decoder that sends events and builds no value. Finish it with `value` null, which leaves `font`
 * valid, and reset it before the next resource. */
FONTWIRE_API fontwire_status fontwire_decoder_new_events(const fontwire_events* events,
                                                         const fontwire_setup* setup,
                                                         fontwire_decoder** decoder,
                                                         fontwire_error* error);

/* Writes a resource in the form FONTWIRE_STREAM, for one thread at a time:
 *
 *     open  (open_mode  add_glyph...  close_mode)...  add_shape...  close
 *
 * Every later call returns the first error again, and nothing more is written. */
typedef struct fontwire_encoder fontwire_encoder;
/* Takes all of the bytes and returns 0, or else fails the encoder with FONTWIRE_IO. */
typedef int (*fontwire_sink)(void* context, const void* bytes, size_t size);

FONTWIRE_API fontwire_status fontwire_encoder_new(fontwire_sink sink, void* context,
                                                  const fontwire_setup* setup,
                                                  fontwire_encoder** encoder,
                                                  fontwire_error* error);
/* Writes the prefixes, name, description and any modes of `font`; close writes the rest. */
FONTWIRE_API fontwire_status fontwire_encoder_open(fontwire_encoder* encoder,
                                                   const fontwire_value* font,
                                                   fontwire_error* error);
/* Writes the name and any glyphs. close_mode reads the other fields, so keep `mode` until then. */
FONTWIRE_API fontwire_status fontwire_encoder_open_mode(fontwire_encoder* encoder,
                                                        const struct Fw_Writing_Mode* mode,
                                                        fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_encoder_add_glyph(fontwire_encoder* encoder,
                                                        const struct Fw_Glyph_Property_List* glyph,
                                                        fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_encoder_close_mode(fontwire_encoder* encoder,
                                                         fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_encoder_add_shape(fontwire_encoder* encoder,
                                                        const struct Fw_Glyph_Shape* shape,
                                                        fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_encoder_close(fontwire_encoder* encoder,
                                                    fontwire_error* error);
/* Hands the sink what is buffered. Without this, the encoder holds up to 64 KB. */
FONTWIRE_API fontwire_status fontwire_encoder_flush(fontwire_encoder* encoder,
                                                    fontwire_error* error);
FONTWIRE_API void fontwire_encoder_free(fontwire_encoder* encoder);

/* ---- Checking ------------------------------------------------------------------------------ */

typedef struct fontwire_report fontwire_report;

/* One fault, at the first place where it occurs. */
typedef struct fontwire_finding {
  int is_error;       /* 0 for a warning */
  const char* rule;   /* a stable identifier, such as "repeated-name" */
  const char* clause; /* such as "9541-1 5.4" */
  const char* path;
  const char* message;
  uint64_t count; /* how often the rule is broken in this field */
} fontwire_finding;

/* Conformance to the standard. A value that does not conform is no failure of this call. */
FONTWIRE_API fontwire_status fontwire_check(const fontwire_value* value, fontwire_report** report,
                                            fontwire_error* error);
/* Not 0 if nothing worse than a warning was found. */
FONTWIRE_API int fontwire_report_conforms(const fontwire_report* report);
/* Null past the last one. Valid until the report is freed. */
FONTWIRE_API const fontwire_finding* fontwire_report_finding(const fontwire_report* report,
                                                             size_t index);
FONTWIRE_API void fontwire_report_free(fontwire_report* report);

/* The verdict of fontwire_decode, without building anything. So max_memory does not apply. */
FONTWIRE_API fontwire_status fontwire_check_syntax(fontwire_type type, const void* bytes,
                                                   size_t size, const fontwire_setup* setup,
                                                   fontwire_error* error);
/* fontwire_check_syntax, and then an error for the first thing that is not DER. */
FONTWIRE_API fontwire_status fontwire_check_der(fontwire_type type, const void* bytes, size_t size,
                                                const fontwire_setup* setup, fontwire_error* error);

/* ---- Metrics and measuring ----------------------------------------------------------------- */

/* In lowest terms. If they do not fit, both are 0 and only `value` is given. As an input, only the
 * terms are read, and a denominator of 0 means that none is given. */
typedef struct fontwire_fraction {
  int64_t numerator;
  int64_t denominator;
  double value;
} fontwire_fraction;

/* In fractions of the body size. */
typedef struct fontwire_point {
  fontwire_fraction x;
  fontwire_fraction y;
} fontwire_point;

/* Its pointers are valid for as long as the handle that it came from. */
typedef struct fontwire_glyph {
  size_t index;     /* in the mode's list of glyphs */
  const char* name; /* the short one */
  const uint32_t* characters;
  size_t character_count;
  fontwire_point advance;
  fontwire_point position; /* the point of the glyph that is put on the pen */
  fontwire_point min;      /* its extents, measured from that point */
  fontwire_point max;
  const struct Fw_Glyph_Property_List* fields;
} fontwire_glyph;

/* One writing mode of a font: at first the nominal one. Any number of threads may use it. A name
 * that it is asked for is either the short one ("A", "RIGHTSCORE") or the full string form. */
typedef struct fontwire_metrics fontwire_metrics;

/* Indexes a decoded resource. */
FONTWIRE_API fontwire_status fontwire_metrics_new(const fontwire_value* font,
                                                  fontwire_metrics** metrics,
                                                  fontwire_error* error);
/* Indexes a resource in BER. It checks every glyph, and builds only those that are asked for. */
FONTWIRE_API fontwire_status fontwire_metrics_decode(const void* bytes, size_t size,
                                                     const fontwire_setup* setup,
                                                     fontwire_metrics** metrics,
                                                     fontwire_error* error);
/* The same, but it copies no glyph. The bytes must stay, unchanged, until these metrics and every
 * handle that came from them are freed. */
FONTWIRE_API fontwire_status fontwire_metrics_view(const void* bytes, size_t size,
                                                   const fontwire_setup* setup,
                                                   fontwire_metrics** metrics,
                                                   fontwire_error* error);
/* As fontwire_metrics_decode, for input that comes in pieces. */
FONTWIRE_API fontwire_status fontwire_decoder_new_metrics(const fontwire_setup* setup,
                                                          fontwire_decoder** decoder,
                                                          fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_decoder_finish_metrics(fontwire_decoder* decoder,
                                                             fontwire_metrics** metrics,
                                                             fontwire_error* error);
/* A new handle for another mode of the same font. */
FONTWIRE_API fontwire_status fontwire_metrics_mode(const fontwire_metrics* metrics,
                                                   const char* name, fontwire_metrics** mode,
                                                   fontwire_error* error);
FONTWIRE_API void fontwire_metrics_free(fontwire_metrics* metrics);

FONTWIRE_API const struct Fw_Font_Description* fontwire_metrics_description(
    const fontwire_metrics* metrics);
/* All of the mode's fields. For metrics that were read from BER, this builds all its glyphs. */
FONTWIRE_API fontwire_status fontwire_metrics_fields(const fontwire_metrics* metrics,
                                                     const struct Fw_Writing_Mode** fields,
                                                     fontwire_error* error);
FONTWIRE_API size_t fontwire_metrics_glyph_count(const fontwire_metrics* metrics);
/* These three find a glyph by name, by Unicode character, and by index. */
FONTWIRE_API fontwire_status fontwire_metrics_glyph(const fontwire_metrics* metrics,
                                                    const char* name, fontwire_glyph* glyph,
                                                    fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_metrics_glyph_for(const fontwire_metrics* metrics,
                                                        uint32_t character, fontwire_glyph* glyph,
                                                        fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_metrics_glyph_at(const fontwire_metrics* metrics,
                                                       size_t index, fontwire_glyph* glyph,
                                                       fontwire_error* error);
/* The room that a line needs, and what the font adds between two lines. Any output may be null. */
FONTWIRE_API fontwire_status fontwire_metrics_line_spacing(const fontwire_metrics* metrics,
                                                           fontwire_fraction* ascent,
                                                           fontwire_fraction* descent,
                                                           fontwire_fraction* gap,
                                                           fontwire_error* error);
/* An underline or the like: where its middle lies, and how thick it is. */
FONTWIRE_API fontwire_status fontwire_metrics_score(const fontwire_metrics* metrics,
                                                    const char* name, fontwire_point* offset,
                                                    fontwire_fraction* thickness,
                                                    fontwire_error* error);
/* A variant script, such as a superscript, and an alignment. */
FONTWIRE_API fontwire_status fontwire_metrics_script(const fontwire_metrics* metrics,
                                                     const char* name, fontwire_point* offset,
                                                     fontwire_point* scale, fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_metrics_alignment(const fontwire_metrics* metrics,
                                                        const char* name, fontwire_point* offset,
                                                        fontwire_point* scale,
                                                        fontwire_error* error);

typedef struct fontwire_measure_options {
  size_t size;
  fontwire_fraction body_size;    /* in millimetres; by default the design size */
  const char* const* adjustments; /* by default KERN, where the mode has it */
  int no_adjustments;
  int no_ligatures;
  /* Justifies the line to this length, in body sizes. Beyond the font's limits that is
   * FONTWIRE_OUT_OF_RANGE, or with `nearest` the nearest length that they allow. */
  fontwire_fraction fit;
  int nearest;
  int skip_missing;   /* a note in place of FONTWIRE_NOT_FOUND */
  const char* script; /* "super", "sub", "ruby", or the name of any variant script */
  /* The name of the glyph for a character that the font itself maps to none, or else null. */
  const char* (*glyph_for)(void* context, uint32_t character);
  fontwire_note_handler on_note; /* told of doubts, and of a size outside the font's range */
  void* context;
  /* Fonts for the clusters that this one lacks, in the same memory. The list ends with null. */
  const fontwire_metrics* const* fallback;
} fontwire_measure_options;

/* How far the pen moves along the line, and whether that is exact, as for fontwire_line_exact. */
typedef struct fontwire_width {
  fontwire_fraction width;
  int exact;
} fontwire_width;

/* Gives only the width of a text. For plain text of up to 256 bytes, whose glyphs have been met
 * before, it allocates nothing. */
FONTWIRE_API fontwire_status fontwire_measure_width(const fontwire_metrics* metrics,
                                                    const char* text, size_t size,
                                                    const fontwire_measure_options* options,
                                                    fontwire_width* width, fontwire_error* error);
/* The same for `count` texts. If `sizes` is null, each text ends with a zero. The path of an error
 * is the index of its text, as in "[7]", and the widths before that are set. */
FONTWIRE_API fontwire_status fontwire_measure_widths(const fontwire_metrics* metrics,
                                                     const char* const* texts, const size_t* sizes,
                                                     size_t count,
                                                     const fontwire_measure_options* options,
                                                     fontwire_width* widths, fontwire_error* error);

/* A measured line of glyphs, after ligatures. Any number of threads may read it. */
typedef struct fontwire_line fontwire_line;

/* Sets a line of UTF-8 text, with ligatures and kerning. */
FONTWIRE_API fontwire_status fontwire_measure(const fontwire_metrics* metrics, const char* text,
                                              size_t size, const fontwire_measure_options* options,
                                              fontwire_line** line, fontwire_error* error);
/* The same for glyphs that are given by name. */
FONTWIRE_API fontwire_status fontwire_measure_glyphs(const fontwire_metrics* metrics,
                                                     const char* const* names,
                                                     const fontwire_measure_options* options,
                                                     fontwire_line** line, fontwire_error* error);
/* Where the pen ends. */
FONTWIRE_API fontwire_point fontwire_line_advance(const fontwire_line* line);
FONTWIRE_API size_t fontwire_line_glyph_count(const fontwire_line* line);
/* Gives a glyph, and where the pen is when it is set, in fractions of the body size. Either output
 * may be null. */
FONTWIRE_API fontwire_status fontwire_line_glyph(const fontwire_line* line, size_t index,
                                                 fontwire_glyph* glyph, fontwire_point* pen,
                                                 fontwire_error* error);
/* The byte of the text at which that glyph starts, and past the last glyph the end of the text.
 * After fontwire_measure_glyphs it counts names. */
FONTWIRE_API size_t fontwire_line_cluster(const fontwire_line* line, size_t index);
/* The font of that glyph: 0 for the one that measured, and 1 for the first fallback. */
FONTWIRE_API size_t fontwire_line_font(const fontwire_line* line, size_t index);
/* The factors by which that glyph is drawn. A script or a fallback's alignment changes them. */
FONTWIRE_API fontwire_status fontwire_line_scale(const fontwire_line* line, size_t index,
                                                 fontwire_point* scale, fontwire_error* error);
/* Not 0 if the line is sure to be the one that the whole font gives in a renderer. */
FONTWIRE_API int fontwire_line_exact(const fontwire_line* line);

/* A reason why a line may not be exact. */
typedef struct fontwire_doubt {
  fontwire_code code;
  uint64_t offset; /* the byte of the text, or 0 if the doubt is about all of it */
  const char* message;
} fontwire_doubt;

/* Null past the last one. Valid until the line is freed. */
FONTWIRE_API const fontwire_doubt* fontwire_line_doubt(const fontwire_line* line, size_t index);

/* A glyph of ruby, or an emphasis dot, in the coordinates of the line that it belongs to. */
typedef struct fontwire_annotation {
  /* Null for a plain dot. Its position is then its centre, and its scale its diameter. */
  const fontwire_glyph* glyph;
  fontwire_point position;
  fontwire_point scale;
  uint32_t rotation; /* 0, 90, 180 or 270 degrees clockwise */
  size_t cluster;    /* in the ruby's own text, or that of the glyph that has the dot */
  size_t font;
} fontwire_annotation;

/* The annotation is valid during the call. */
typedef void (*fontwire_annotation_handler)(void* context, const fontwire_annotation* annotation);

/* Sets a text as ruby for the whole line, and calls `handler` for each of its glyphs. The size and
 * place come from the mode, so the options' size, fit and script are not read. FONTWIRE_NOT_FOUND
 * means that the mode says nothing of ruby, or lacks a character. */
FONTWIRE_API fontwire_status fontwire_line_ruby(const fontwire_line* line, const char* text,
                                                size_t size,
                                                const fontwire_measure_options* options,
                                                fontwire_annotation_handler handler, void* context,
                                                fontwire_error* error);
/* Calls `handler` with an emphasis dot for each glyph that is neither a mark nor a space. */
FONTWIRE_API fontwire_status fontwire_line_kendots(const fontwire_line* line,
                                                   fontwire_annotation_handler handler,
                                                   void* context, fontwire_error* error);
FONTWIRE_API void fontwire_line_free(fontwire_line* line);

/* ---- Choosing a font ----------------------------------------------------------------------- */

/* How near a font comes to a reference. */
typedef struct fontwire_match fontwire_match;

/* Something that a reference states and a font does not have. */
typedef struct fontwire_difference {
  const char* path; /* in the reference */
  const char* wanted;
  const char* found;
} fontwire_difference;

/* Compares a font with what a reference asks for, in the memory of the reference. */
FONTWIRE_API fontwire_status fontwire_match_new(const fontwire_value* reference,
                                                const fontwire_value* font, fontwire_match** match,
                                                fontwire_error* error);
/* The same for a resource in BER. It reads only as much as the reference asks about. It uses the
 * setup's memory, or without one the reference's. */
FONTWIRE_API fontwire_status fontwire_match_decode(const fontwire_value* reference,
                                                   const void* bytes, size_t size,
                                                   const fontwire_setup* setup,
                                                   fontwire_match** match, fontwire_error* error);
/* Below 0 if `a` is the better substitute, above 0 if `b` is, else 0. Null is worse than any. */
FONTWIRE_API int fontwire_match_compare(const fontwire_match* a, const fontwire_match* b);
/* The most important first, and null past the last one: an exact match has none. */
FONTWIRE_API const fontwire_difference* fontwire_match_difference(const fontwire_match* match,
                                                                  size_t index);
/* The length of typical text in this font, over its length with the reference's widths. 0 unless
 * the reference states widths, and the font has the characters for most of that text. */
FONTWIRE_API double fontwire_match_line_ratio(const fontwire_match* match);
FONTWIRE_API void fontwire_match_free(fontwire_match* match);

/* A copy of `reference` which tells matching that these families, in UTF-8, may stand in for each
 * other, as it knows of Arial and Liberation Sans. "serif", "sans-serif" or "monospace" among them
 * gives their kind. They count only if one is the reference's family or stands in for that. */
FONTWIRE_API fontwire_status fontwire_reference_with_alike_families(const fontwire_value* reference,
                                                                    const char* const* families,
                                                                    size_t count,
                                                                    fontwire_value** copy,
                                                                    fontwire_error* error);

/* A reference that `font` matches exactly. */
FONTWIRE_API fontwire_status fontwire_reference_to(const fontwire_value* font,
                                                   fontwire_value** reference,
                                                   fontwire_error* error);
/* The same with the widths of about 30 common characters, so that the nearest widths win. */
FONTWIRE_API fontwire_status fontwire_reference_with_widths(const fontwire_metrics* font,
                                                            fontwire_value** reference,
                                                            fontwire_error* error);

/* ---- Sending only what a document uses ----------------------------------------------------- */

typedef struct fontwire_subset_options {
  size_t size;
  const char* text; /* its characters and `glyphs` add up */
  size_t text_size; /* in bytes: 0 means no text, not a zero-terminated one */
  const char* const* glyphs;
  const char* const* modes; /* by default those of `after`, or all */
  /* What the receiver has of this font, in the same memory as the font. The result then has only
   * what that lacks, and is for fontwire_merge. */
  const fontwire_metrics* after;
  int skip_missing; /* a note in place of FONTWIRE_NOT_FOUND */
  int lossy;        /* leave out shapes, with a note in place of FONTWIRE_UNSUPPORTED */
  fontwire_note_handler on_note;
  void* context;
  int widths_only; /* not 0 to keep only what measuring and line spacing use */
} fontwire_subset_options;

/* Cuts out the chosen glyphs. Any text that they can measure comes out as in the whole font. */
FONTWIRE_API fontwire_status fontwire_subset(const fontwire_metrics* font,
                                             const fontwire_subset_options* options,
                                             fontwire_value** subset, fontwire_error* error);
/* Joins a subset and the parts that were cut after it, in the memory of the first. If a part is
 * missing, fontwire_check warns of the result, and no line that it measures is exact. */
FONTWIRE_API fontwire_status fontwire_merge(const fontwire_value* const* parts, size_t count,
                                            fontwire_value** font, fontwire_error* error);
/* The same font in fewer bytes, or at worst as many. */
FONTWIRE_API fontwire_status fontwire_compact(const fontwire_value* font, fontwire_value** compact,
                                              fontwire_error* error);

/* ---- Sessions --------------------------------------------------------------------------------
 *
 * These are Sender and Receiver, and <fontwire/session.hpp> has their rules. One thread at a time
 * may use each. The bytes or text that a function gives belong to the handle, and are valid until
 * the next call that gives any. */

typedef struct fontwire_sender fontwire_sender;
typedef struct fontwire_receiver fontwire_receiver;

typedef struct fontwire_sender_options {
  size_t size;
  const char* const* modes; /* by default all */
  const void* statement;    /* from a receiver, to go on from what that holds */
  size_t statement_size;
  int widths_only;
} fontwire_sender_options;

FONTWIRE_API fontwire_status fontwire_sender_new(const fontwire_metrics* font,
                                                 const fontwire_sender_options* options,
                                                 fontwire_sender** sender, fontwire_error* error);
/* The message that the receiver needs to measure the text. Its size is 0 if it needs none. */
FONTWIRE_API fontwire_status fontwire_sender_message(fontwire_sender* sender, const char* text,
                                                     size_t text_size, const void** bytes,
                                                     size_t* size, fontwire_error* error);
FONTWIRE_API void fontwire_sender_free(fontwire_sender* sender);

/* It uses the setup's memory and limits. A tag is FONTWIRE_USAGE. */
FONTWIRE_API fontwire_status fontwire_receiver_new(const fontwire_setup* setup,
                                                   fontwire_receiver** receiver,
                                                   fontwire_error* error);
/* Takes any number of bytes. A message that is refused changes nothing. */
FONTWIRE_API fontwire_status fontwire_receiver_feed(fontwire_receiver* receiver, const void* bytes,
                                                    size_t size, fontwire_error* error);
/* Says that a connection has ended, and drops a message that was cut short. */
FONTWIRE_API fontwire_status fontwire_receiver_finish(fontwire_receiver* receiver,
                                                      fontwire_error* error);
/* The characters of the text that must be asked for, followed by a zero byte. */
FONTWIRE_API fontwire_status fontwire_receiver_missing(fontwire_receiver* receiver,
                                                       const char* text, size_t text_size,
                                                       const char** missing, size_t* size,
                                                       fontwire_error* error);
/* A handle for fontwire_measure, which grows with each message. No thread may use it, or what was
 * made from it, during fontwire_receiver_feed. */
FONTWIRE_API fontwire_status fontwire_receiver_metrics(const fontwire_receiver* receiver,
                                                       fontwire_metrics** metrics,
                                                       fontwire_error* error);
FONTWIRE_API fontwire_status fontwire_receiver_statement(fontwire_receiver* receiver,
                                                         const void** bytes, size_t* size,
                                                         fontwire_error* error);
/* All that the receiver holds. Feed it to a new receiver to load it. */
FONTWIRE_API fontwire_status fontwire_receiver_to_bytes(fontwire_receiver* receiver,
                                                        const void** bytes, size_t* size,
                                                        fontwire_error* error);
FONTWIRE_API void fontwire_receiver_free(fontwire_receiver* receiver);

#ifdef __cplusplus
}
#endif
