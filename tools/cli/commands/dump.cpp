#include "fontwire/dump.hpp"

#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

int dump(const Arguments& arguments) {
  Input input(arguments.input, arguments.read);
  const Document document = input.read(true);
  Output output("-");
  std::visit(
      [&]<class T>(const T& value) {
        std::vector<std::uint8_t> encoded;
        if (!input.is_ber() || !arguments.read.settings.empty()) {
          encoded = require(encode(value), arguments.input);
          say(arguments.input, "the offsets are those of its BER form");
        }
        const Bytes bytes = encoded.empty() ? input.bytes() : Bytes(encoded);
        output.require(fontwire::dump<T>(output.sink(), bytes, {.limits = arguments.read.limits}),
                       arguments.input);
      },
      document);
  return 0;
}

}  // namespace cli
