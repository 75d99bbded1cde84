#include "commands.hpp"
#include "fontwire/match.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

int reference(const Arguments& arguments) {
  const WriteOptions options = write_options(arguments);
  NamedInput input(arguments.input, arguments.read);
  input.expect_resource();
  FontReference described;
  if (arguments.with_metrics) {
    described = require(reference_with_widths(input.read_metrics()), arguments.input);
  } else if (const Feed feed = input->feed()) {
    described = input.require(reference_from(feed, input->decode_options()));
  } else {
    described = require(reference_to(input.read_font()), arguments.input);
  }
  save(std::move(described), arguments, options);
  return 0;
}

}  // namespace cli
