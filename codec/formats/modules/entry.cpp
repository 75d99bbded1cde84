// All that a module exports. FONTWIRE_ENTRY is one of the functions that loader.cpp stands in for.
#include "formats/json/json.hpp"
#include "formats/markup/read/tag_cursor.hpp"
#include "formats/opentype/driver.hpp"

extern "C" FONTWIRE_API const auto fontwire_module_entry = &fontwire::detail::FONTWIRE_ENTRY;
