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

void dump_ber(Input& input, Output& output) {
  const DecodeOptions options = input.decode_options();
  const Bytes bytes = input.bytes();
  const ValueType type = input.likeliest_type();
  const Result<void> as_asked =
      type == input.type() ? Result<void>() : check_syntax(bytes, options);
  // A value that is whole as another type is shown only if it is a reference, and with a remark.
  const auto is_whole = [&]<class T>(T*) { return !!check_syntax<T>(bytes, options); };
  if (!as_asked && with_type(type, is_whole)) input.fall_back_to_reference(as_asked.error());
  const Result<void> status = dump_as(type, bytes, output, options, input.origin());
  output.require({}, "");
  if (!status) input.require(as_asked);  // That gives the error of the furthest reading.
  input.require(status);
}

}  // namespace

int dump(const Arguments& arguments) {
  Input input(arguments.input, arguments.read, arguments.embedding);
  input.allow_mapping();
  Output output("-");
  const DecodeOptions options = input.decode_options();
  if (input.is_plain_ber()) {
    dump_ber(input, output);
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
