// Finds which of the three types an input holds, by trying each.
#include "base/raise.hpp"
#include "fontwire/decode.hpp"

namespace fontwire {
namespace {

// The notes of a reading that fails would mislead, so none are passed on.
template <class T>
Result<void> check_as(const Feed& feed, const DecodeOptions& options) {
  SyntaxChecker<T> checker({options.limits, options.tag, options.memory});
  Result<void> status = feed(checker);
  if (status) status = checker.finish();
  // These say nothing of the type.
  const bool unread = !status && (status.error().kind == ErrorKind::io ||
                                  status.error().kind == ErrorKind::out_of_memory);
  if (unread) detail::raise(status.error());
  return status;
}

}  // namespace

Result<ValueType> detect_type(const Feed& feed, const DecodeOptions& options) {
  return detail::guarded([&] {
    const Result<void> as_resource = check_as<FontResource>(feed, options);
    if (as_resource) return ValueType::resource;
    Error furthest = as_resource.error();
    const auto succeeds = [&](const Result<void>& status, const char* remark) {
      if (status || status.error().offset <= furthest.offset) return static_cast<bool>(status);
      furthest = status.error();
      furthest.message += remark;
      return false;
    };
    if (succeeds(check_as<FontReference>(feed, options), " (read as a font reference)"))
      return ValueType::reference;
    if (succeeds(check_as<StructuredName>(feed, options), " (read as a structured name)"))
      return ValueType::name;
    detail::raise(furthest);
  });
}

Result<ValueType> detect_type(Bytes input, const DecodeOptions& options) {
  return detect_type([&input](PushDecoder& decoder) { return decoder.decode(input); }, options);
}

}  // namespace fontwire
