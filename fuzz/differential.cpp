// asn1c reads our DER as we do. It sees only our output, never the input. The first byte is the
// type.
#include "properties.hpp"
#include "support/asn1c_peer.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  if (input.empty()) return;
  with_type(input[0], [&]<class T>(const T&) {
    Result<T> value = decode<T>(input.subspan(1));
    if (!value || !has_der(*value)) return;
    if constexpr (std::is_same_v<T, FontResource>) {
      // A shape's content keeps its sender's lengths and tags, and asn1c misreads some of those.
      for (std::size_t i = 0; i < value->shapes().size(); ++i) {
        if (value->shapes()[i].single_asn1_type())
          value->edit_shapes()[i].set_single_asn1_type(support::hex("0500"));
      }
    }
    const std::string der = support::der(*value);
    const std::optional<T> theirs = support::asn1c_decode<T>(der);
    require(theirs && *theirs == *value, "asn1c decodes our DER to the same value");
    require(support::asn1c_der(decode<T>(der).value()) == der,
            "asn1c encodes our structure to the same DER");
  });
}
