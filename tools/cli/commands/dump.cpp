#include "fontwire/dump.hpp"

#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

namespace {

Result<void> dump_as(ValueType type, Bytes bytes, Output& output, const DecodeOptions& options) {
  return with_type(type,
                   [&]<class T>(T*) { return dump_up_to_error<T>(output.sink(), bytes, options); });
}

// Without --type, BER that is no resource is shown as the type that reads furthest.
void dump_ber(NamedInput& input, bool type_given, Output& output) {
  const DecodeOptions options = input->decode_options();
  const Bytes bytes = input.bytes();
  const Result<void> as_resource =
      type_given ? Result<void>() : fontwire::dump(output.sink(), bytes, options);
  output.require({}, "");
  if (as_resource && !type_given) return;
  ValueType type = input->type();
  if (!type_given) {
    const detail::Reading best = input.require(detail::best_reading(input->feed(), options));
    if (best.status && best.type != type) input.fall_back_to_reference(as_resource.error());
    type = best.type;
  }
  const Result<void> status = dump_as(type, bytes, output, options);
  output.require({}, "");
  // From the error as a resource, NamedInput finds the furthest one again, and says which it is.
  if (!status) input.require(type_given ? status : as_resource);
}

}  // namespace

int dump(const Arguments& arguments) {
  NamedInput input(arguments.input, for_one_input(arguments.read));
  Output output("-");
  if (input->feed()) {
    dump_ber(input, arguments.read.type.has_value(), output);
    return 0;
  }
  const Document document = input.read();
  const auto encoded = require(
      std::visit([](const auto& value) { return encode(value); }, document), arguments.input);
  say(arguments.input,
      "this is not plain BER, so the offsets are those that it would have after convert");
  output.require(
      dump_as(static_cast<ValueType>(document.index()), encoded, output, {arguments.read.limits}),
      arguments.input);
  return 0;
}

}  // namespace cli
