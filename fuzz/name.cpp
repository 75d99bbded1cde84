#include "properties.hpp"

void fuzz::run(fontwire::Bytes input) { decode_and_encode<fontwire::StructuredName>(input); }
