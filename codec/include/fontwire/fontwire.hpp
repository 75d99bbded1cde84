// All of fontwire::codec but the opt-in C structures, which are in <fontwire/asn1c.hpp>.
#pragma once

#include "fontwire/added_properties.hpp"
#include "fontwire/builder.hpp"
#include "fontwire/check.hpp"
#include "fontwire/decode.hpp"
#include "fontwire/diff.hpp"
#include "fontwire/dump.hpp"
#include "fontwire/edit.hpp"
#include "fontwire/embedded.hpp"
#include "fontwire/encode.hpp"
#include "fontwire/io.hpp"
#include "fontwire/match.hpp"
#include "fontwire/metrics.hpp"
#include "fontwire/names.hpp"
#include "fontwire/stream.hpp"
#include "fontwire/subset.hpp"
#include "fontwire/summary.hpp"
