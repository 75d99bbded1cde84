#include "ber/decode/fast_decode_impl.hpp"

namespace fontwire::detail {

const FastPath* checking_paths() noexcept {
  static constexpr auto paths = Fast<false>::paths();
  return paths.data();
}

}  // namespace fontwire::detail
