/* Not for direct use. A host has included its own asn1c headers, and they will describe fontwire's
 * structures too. Later versions and forks lay them out differently under the same version number,
 * so the layout itself is compared with that of 0.9.28. */
#pragma once

#include <stddef.h>

struct fontwire_expected_descriptor {
  const char* names[2];
  void (*functions[10])(void);
  const void* tags;
  int tags_count;
  const void* all_tags;
  int all_tags_count;
  const void* per_constraints;
  const void* elements;
  int elements_count;
  const void* specifics;
};

struct fontwire_expected_member {
  int numbers[5];
  const void* type;
  void (*check)(void);
  const void* per_constraints;
  int (*default_value)(void);
  const char* name;
};

#define FONTWIRE_HAS_EXPECTED_LAYOUT                                                               \
  (sizeof(asn_TYPE_descriptor_t) == sizeof(struct fontwire_expected_descriptor) &&                 \
   offsetof(asn_TYPE_descriptor_t, tags) == offsetof(struct fontwire_expected_descriptor, tags) && \
   sizeof(asn_TYPE_member_t) == sizeof(struct fontwire_expected_member) &&                         \
   offsetof(asn_TYPE_member_t, type) == offsetof(struct fontwire_expected_member, type))

#define FONTWIRE_LAYOUT_ADVICE                                                          \
  "the asn1c headers in this file are not those of asn1c 0.9.28; use fontwire/asn1c.h " \
  "in a file that does not include them"

#if defined(__cplusplus)
static_assert(FONTWIRE_HAS_EXPECTED_LAYOUT, FONTWIRE_LAYOUT_ADVICE);
#elif defined(__GNUC__)
__extension__ _Static_assert(FONTWIRE_HAS_EXPECTED_LAYOUT, FONTWIRE_LAYOUT_ADVICE);
#else
typedef char use_fontwire_asn1c_h_in_a_file_without_other_asn1c_headers[FONTWIRE_HAS_EXPECTED_LAYOUT
                                                                            ? 1
                                                                            : -1];
#endif

#undef FONTWIRE_HAS_EXPECTED_LAYOUT
#undef FONTWIRE_LAYOUT_ADVICE
