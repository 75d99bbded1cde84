// Clang must warn of each view that outlives its temporary, and of nothing else here.
#include <fontwire/fontwire.hpp>

using namespace fontwire;

bool dangle(const FontResource& font, Bytes ber) {
  const Bytes bytes = encode(font).value();                       // expected-warning {{destroyed}}
  const Name name = parse_name("A//B").value();                   // expected-warning {{destroyed}}
  const auto about = Metrics::decode(ber).value().description();  // expected-warning {{destroyed}}
  const Bytes arcs = ObjectIdentifier(ber).contents();            // expected-warning {{destroyed}}
  const NameText text = std::string("A//B");                      // expected-warning {{destroyed}}
  const auto kept = Encoder().encode(font);                       // expected-warning {{destroyed}}
  return bytes == arcs && name.owner() && about.family() && text.prefix && kept;
}

Bytes stay_valid(const std::string& owner) {
  const Bytes whole = std::string_view(owner);
  const Bytes part = whole.subspan(1);
  return part;
}
