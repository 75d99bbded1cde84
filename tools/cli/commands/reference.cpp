#include "commands.hpp"
#include "fontwire/match.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

int reference(const Arguments& arguments) {
  const WriteOptions options = write_options(arguments);
  const FontResource font = Input(arguments.input, arguments.read).read_font();
  save(require(reference_to(font), arguments.input), arguments, options);
  return 0;
}

}  // namespace cli
