// The JSON reader and writer.
#include "text_form.hpp"

void fuzz::run(fontwire::Bytes input) { check_text_form(input, fontwire::Format::json); }
