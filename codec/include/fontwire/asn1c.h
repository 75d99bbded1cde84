/* Opt-in: asn1c's C structures and descriptors for the three modules, for C and C++.
 *
 * Types and descriptors carry the prefix Fw_, and the runtime's symbols the prefix fontwire_, so
 * nothing collides with a host that has its own asn1c output. Macros keep the usual spellings
 * working: der_encode(&asn_DEF_Fw_Font_Resource, ...). In a file that has already included the
 * host's asn1c 0.9.28 headers, those spellings stay the host's, which accept these descriptors.
 * The headers of any other asn1c in their place are a compile error.
 *
 * A structure that fontwire hands out is for reading: der_encode, der_encode_to_buffer, xer_encode,
 * xer_fprint, asn_fprint and asn_check_constraints. Never free it, change it or decode into it. Its
 * _asn_ctx members, which only asn1c's decoder uses, have no storage of their own.
 */
#pragma once

#ifndef _CONSTR_TYPE_H_
#include "fontwire/asn1c/runtime_prefix.h"
#else
#include "fontwire/detail/asn1c_layout.h"
#endif

#include "fontwire/asn1c/Fw-Font-Attribute-Set.h"
#include "fontwire/asn1c/Fw-Font-Resource.h"
#include "fontwire/asn1c/Fw-Structured-Name.h"
