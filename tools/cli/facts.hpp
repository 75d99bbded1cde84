// What `info` says about a value.
#pragma once

#include "fontwire/summary.hpp"
#include "reports.hpp"

namespace cli {

Summary facts_of(const fontwire::Document& document);
Summary facts_of(const fontwire::FontSummary& summary);

}  // namespace cli
