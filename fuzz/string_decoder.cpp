// The first byte chooses the string type.
#include "base/utf8.hpp"
#include "harness.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  if (input.empty()) return;
  const std::string_view bytes = input.chars().substr(1);
  const Text text(static_cast<StringType>(input[0] % 8), bytes);
  const std::string shown = to_string(text);
  require(printable(shown) == shown, "what is shown is UTF-8 without control characters");
  if (const Result<std::string> utf8 = text.utf8()) {
    require(detail::is_utf8(*utf8) && printable(*utf8) == shown, "what is read is UTF-8");
  } else {
    require(utf8.error().offset < bytes.size(), "a refusal lies within the string");
  }
  if (!detail::is_utf8(bytes)) return;
  require(Text(bytes).utf8().value() == bytes, "any UTF-8 is written and read back");
  require(Text::from_utf8(StringType::teletex, bytes).utf8().value() == bytes,
          "and so it is in a Teletex string");
}
