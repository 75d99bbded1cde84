#include "fontwire/dump.hpp"

#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

namespace {

Result<void> dump_as(ValueType type, Bytes bytes, Output& output, const DecodeOptions& options) {
  return with_type(type,
                   [&]<class T>(T*) { return fontwire::dump<T>(output.sink(), bytes, options); });
}

}  // namespace

int dump(const Arguments& arguments) {
  Input input(arguments.input, arguments.read);
  input.allow_mapping();
  Output output("-");
  const DecodeOptions options = input.decode_options();
  if (input.is_plain_ber()) {
    const Result<void> status = dump_as(input.type(), input.bytes(), output, options);
    output.require({}, arguments.input);
    if (status) return 0;
    input.fall_back_to_reference(status.error());
    output.require(dump_as(input.type(), input.bytes(), output, options), arguments.input);
    return 0;
  }
  const Document document = input.read(true);
  const auto encoded = require(
      std::visit([](const auto& value) { return encode(value); }, document), arguments.input);
  say(arguments.input, "the offsets are those of its BER form");
  output.require(dump_as(static_cast<ValueType>(document.index()), encoded, output, options),
                 arguments.input);
  return 0;
}

}  // namespace cli
