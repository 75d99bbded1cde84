#include "ber/decode/fast_decode_impl.hpp"

namespace fontwire::detail {

const FastPath* building_paths() noexcept {
  static constexpr auto paths = Fast<true>::paths();
  return paths.data();
}

}  // namespace fontwire::detail
