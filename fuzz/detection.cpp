// The format is found from the content, or the input is refused by name. What a format's reader
// then does is for that format's harness.
#include "fontwire/formats.hpp"
#include "harness.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  if (const std::optional<Format> format = detect_format(input)) {
    const bool plain_ber = input[0] == 0x30 && check_syntax<FontReference>(input);
    return require(!plain_ber || *format == Format::ber, "BER is taken for nothing else");
  }
  require(!check_syntax(input) && !check_syntax<FontReference>(input), "BER is recognised");
  const Result<Document> document = read_document(input, {.limits = {.max_memory = 1 << 20}});
  require(!document && document.error().offset, "an unknown format is refused, with a position");
}
