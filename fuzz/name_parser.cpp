#include "fontwire/fontwire.hpp"
#include "harness.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  const std::string_view text = input.chars();
  if (const Result<StructuredName> name = parse_name(text)) {
    // A registered owner that was written as its identifier prints under its name.
    const std::string printed = to_string(*name);
    const bool renamed = text.starts_with("1.") && printed.starts_with('I');
    require(renamed || printed == text, "a name prints as it was written");
    require(parse_name(printed).value() == *name, "a name prints and parses back");
    require(check(*name).conforms(), "what the parser accepts conforms");
    require_round_trip(*name);
  } else {
    require(name.error().offset <= text.size(), "a refusal lies within the text");
  }
  if (const auto identifier = ObjectIdentifier::parse(text)) {
    require(ObjectIdentifier::parse(to_string(*identifier)).value() == *identifier,
            "an identifier prints and parses back");
  }
  if (const auto number = Fraction::parse(text)) {
    const auto again = Fraction::parse(to_string(*number));
    require(again ? again == number : to_string(*number).size() > 100,
            "a number prints and parses back");
  }
}
