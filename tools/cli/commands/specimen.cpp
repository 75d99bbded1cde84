#include "fontwire/specimen.hpp"

#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

int specimen(const Arguments& arguments) {
  const std::filesystem::path extension = std::filesystem::path(arguments.output).extension();
  if (!extension.empty() && extension != ".svg" && extension != ".SVG") {
    usage_error("a specimen is always SVG, so the name '" + arguments.output +
                "' must end in .svg");
  }
  const fontwire::FontResource font = NamedInput(arguments.input, arguments.read).read_font();
  fontwire::SpecimenOptions options = {.text = arguments.text,
                                       .mode = arguments.mode,
                                       .ruby = arguments.ruby,
                                       .kendots = arguments.kendots};
  options.max_glyphs = arguments.max_glyphs.value_or(options.max_glyphs);
  const std::string svg = require(specimen_svg(font, options), arguments.input);
  Output output(arguments.output);
  output.sink()(svg);
  output.require({}, arguments.input);
  output.commit();
  return 0;
}

}  // namespace cli
