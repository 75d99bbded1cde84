// A host that has its own asn1c runtime, and its own Value and Code, carries a font reference.
#include <Value.h>

#include <fontwire/asn1c.hpp>
#include <fontwire/fontwire.hpp>

int main() {
  fontwire::FontReference sent;
  sent.edit_properties().add().set_name("X//Y").edit_value().set_code(7);
  const std::vector<std::uint8_t> font = fontwire::encode(sent).value();

  Value_t message = {};
  message.code = 40000;
  OCTET_STRING_fromBuf(&message.font, reinterpret_cast<const char*>(font.data()),
                       static_cast<int>(font.size()));
  std::array<std::uint8_t, 200> wire = {};
  const ssize_t size =
      der_encode_to_buffer(&asn_DEF_Value, &message, wire.data(), wire.size()).encoded;
  ASN_STRUCT_FREE_CONTENTS_ONLY(asn_DEF_Value, &message);

  void* decoded = nullptr;
  if (size <= 0 ||
      ber_decode(nullptr, &asn_DEF_Value, &decoded, wire.data(), static_cast<std::size_t>(size))
              .code != RC_OK)
    return 1;
  const auto* received = static_cast<const Value_t*>(decoded);
  const auto reference = fontwire::decode<fontwire::FontReference>(
                             {received->font.buf, static_cast<std::size_t>(received->font.size)})
                             .value();
  const bool arrived = received->code == 40000 && reference == sent;
  ASN_STRUCT_FREE(asn_DEF_Value, decoded);

  // The host's runtime also takes fontwire's structures.
  auto* structure = const_cast<Fw_Font_Attribute_Set_t*>(fontwire::to_c(reference));
  const ssize_t again =
      der_encode_to_buffer(&asn_DEF_Fw_Font_Attribute_Set, structure, wire.data(), wire.size())
          .encoded;
  return arrived && again > 0 &&
                 fontwire::Bytes(wire.data(), static_cast<std::size_t>(again)) ==
                     fontwire::Bytes(font)
             ? 0
             : 1;
}
