#include "ber/framing.hpp"

#include <algorithm>
#include <new>

#include "base/messages.hpp"

namespace fontwire::detail {
namespace {

constexpr std::uint64_t most_counted = std::uint64_t{16} << 20;

}  // namespace

bool TrailingBytes::add(Bytes more) noexcept {
  more = more.first(
      static_cast<std::size_t>(std::min<std::uint64_t>(more.size(), most_counted + 1 - count_)));
  if (count_ == 0 && !more.empty()) first_ = more[0];
  all_zero_ = all_zero_ && std::ranges::all_of(more, [](std::uint8_t byte) { return byte == 0; });
  count_ += more.size();
  return count_ <= most_counted;
}

Error TrailingBytes::error(std::uint64_t offset) const noexcept try {
  std::string text = "more bytes follow the value: ";
  if (count_ > most_counted || open_) text += "at least ";
  text += std::to_string(std::min(count_, most_counted));
  text.append(all_zero_ ? " zero byte" : " byte").append(count_ == 1 ? "" : "s");
  const bool is_value = first_ == sequence_octet && count_ > 1;
  if (is_value) text += ", which look like the start of another value";
  return error_of(is_value ? ErrorCode::another_value : ErrorCode::trailing_bytes, std::move(text),
                  "", offset);
} catch (const std::bad_alloc&) {
  return out_of_memory();
}

}  // namespace fontwire::detail
