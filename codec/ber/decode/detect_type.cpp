// Finds which of the three types an input holds, by trying each.
#include "base/raise.hpp"
#include "fontwire/decode.hpp"

namespace fontwire {
namespace {

// Notes are dropped, because those from trying the wrong type would mislead.
template <class T>
Result<void> check_as(const Feed& feed, DecodeOptions options) {
  options.on_note = nullptr;
  SyntaxChecker<T> checker(options);
  Result<void> status = feed(checker);
  if (status) status = checker.finish();
  // An I/O or memory failure says nothing about the type, so it ends the search.
  const bool unread = !status && (status.error().kind == ErrorKind::io ||
                                  status.error().kind == ErrorKind::out_of_memory);
  if (unread) detail::raise(status.error());
  return status;
}

template <class T>
void try_as(detail::Reading& best, ValueType type, const char* remark, const Feed& feed,
            const DecodeOptions& options) {
  if (best.status) return;
  Result<void> status = check_as<T>(feed, options);
  if (!status) {
    Error error = std::move(status).error();
    if (error.offset <= best.status.error().offset || error.code == ErrorCode::shape_in_reference)
      return;
    error.message += remark;
    status = std::move(error);
  }
  best = {type, std::move(status)};
}

}  // namespace

Result<detail::Reading> detail::best_reading(const Feed& feed, const DecodeOptions& options) {
  return guarded([&] {
    Reading best = {ValueType::resource, check_as<FontResource>(feed, options)};
    try_as<FontReference>(best, ValueType::reference, " (read as a font reference)", feed, options);
    try_as<StructuredName>(best, ValueType::name, " (read as a structured name)", feed, options);
    return best;
  });
}

Result<ValueType> detect_type(const Feed& feed, const DecodeOptions& options) {
  Result<detail::Reading> best = detail::best_reading(feed, options);
  if (!best) return std::move(best).error();
  if (!best->status) return std::move(best->status).error();
  return best->type;
}

}  // namespace fontwire
