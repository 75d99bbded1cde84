#include "fontwire/dump.hpp"

#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

namespace {

Result<void> dump_as(ValueType type, Bytes bytes, Output& output, const DecodeOptions& options,
                     std::uint64_t origin = 0) {
  return with_type(type, [&]<class T>(T*) {
    return dump_up_to_error<T>(output.sink(), bytes, options, origin);
  });
}

// Without --type, it is shown as the type that reads furthest.
void dump_ber(Input& input, bool type_given, Output& output) {
  const DecodeOptions options = input.decode_options();
  const Bytes bytes = input.bytes();
  ValueType type = input.type();
  const Result<void> as_resource = type_given ? Result<void>() : check_syntax(bytes, options);
  if (!as_resource) {
    const detail::Reading best = input.require(detail::best_reading(input.feed(), options));
    if (best.status) input.fall_back_to_reference(as_resource.error());
    type = best.type;
  }
  const Result<void> status = dump_as(type, bytes, output, options, input.origin());
  output.require({}, "");
  // From the error as a resource, Input finds the furthest one again, and says which it is.
  if (!status) input.require(as_resource ? status : as_resource);
}

}  // namespace

int dump(const Arguments& arguments) {
  Input input(arguments.input, arguments.read, arguments.embedding);
  input.allow_mapping();
  Output output("-");
  const DecodeOptions options = input.decode_options();
  if (input.is_plain_ber()) {
    dump_ber(input, arguments.read.type.has_value(), output);
    return 0;
  }
  const Document document = input.read(true);
  const auto encoded = require(
      std::visit([](const auto& value) { return encode(value); }, document), arguments.input);
  say(arguments.input,
      "this is not plain BER, so the offsets are those that it would have after convert");
  output.require(dump_as(static_cast<ValueType>(document.index()), encoded, output, options),
                 arguments.input);
  return 0;
}

}  // namespace cli
