#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <climits>
#include <set>

#include "support/asn1c_peer.hpp"
#include "support/outcome.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

BOOST_AUTO_TEST_SUITE(round_trips)

using namespace fontwire;
using namespace support;
using Types = std::tuple<FontResource, FontReference, StructuredName>;

constexpr std::uint64_t seeds = 150;

// The test encoder's bytes say what a value holds, without the library's encoder having a say.
template <class T>
bool identical(const T& a, const T& b) {
  return spell_plainly(node_of(a)) == spell_plainly(node_of(b));
}

BOOST_AUTO_TEST_CASE_TEMPLATE(every_form_and_dialect_decodes_to_the_value, T, Types) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Choices choices(seed);
    const Dialect dialect = choices.pick({Dialect::iso, Dialect::itu});
    const T value = random_value<T>(choices, {.expected_fields = dialect == Dialect::itu});
    BOOST_TEST((encoded(value) == spell_plainly(node_of(value))), "seed " << seed);
    for (const Form form : {Form::ber, Form::der, Form::stream}) {
      const EncodeOptions options{form, dialect};
      const std::string bytes = encoded(value, options);
      const T again = decode<T>(bytes).value();
      BOOST_TEST((again == value && (form == Form::der || identical(again, value))),
                 "seed " << seed);
      BOOST_TEST((encoded(again, options) == bytes), "seed " << seed);
      BOOST_TEST(encoded_size(value, options).value() == bytes.size());
    }
    BOOST_TEST(identical(T(value), value));
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(every_spelling_decodes_to_the_same_value, T, Types) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Choices choices(seed);
    const T value = random_value<T>(choices);
    for (const std::string& bytes :
         {spell_plainly(node_of(value), true), respell(node_of(value), choices, 3),
          respell(node_of(value), choices, 40)}) {
      const Result<T> again = decode<T>(bytes);
      BOOST_REQUIRE_MESSAGE(again, "seed " << seed << ": " << whole<T>(bytes));
      BOOST_TEST(identical(*again, value), "seed " << seed);
      BOOST_TEST((slowly<T>(bytes) == outcome(*again)), "seed " << seed);
      BOOST_TEST((in_pieces<T>(bytes, [&] { return choices.index(200); }) == outcome(*again)),
                 "seed " << seed);
      BOOST_TEST(!!check_syntax<T>(bytes));
    }
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(damage_and_limits_have_one_outcome_on_every_path, T, Types) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Choices choices(seed);
    const T value = random_value<T>(choices, {.budget = 100});
    std::string bytes = respell(node_of(value), choices, 30);
    DecodeOptions options;
    if (seed % 4 == 0) bytes[choices.index(bytes.size())] = static_cast<char>(choices.below(256));
    if (seed % 4 == 1) options.limits.max_memory = choices.index(value.memory_used());
    if (seed % 4 == 2) options.limits.max_element = choices.index(bytes.size() / 2);
    if (seed % 4 == 3) options.limits.max_depth = choices.index(30);
    const std::string expected = slowly<T>(bytes, options);
    BOOST_TEST((whole<T>(bytes, options) == expected), "seed " << seed);
    BOOST_TEST((in_pieces<T>(
                    bytes, [&] { return choices.index(300); }, options) == expected),
               "seed " << seed);
  }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(asn1c_agrees_on_our_structures_and_our_der, T, Types) {
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Choices choices(seed);
    const T built = random_value<T>(choices, {.any_bytes = false, .plain = true});
    const T decoded = decode<T>(encoded(built)).value();
    const std::string ours = der(built);
    BOOST_TEST((asn1c_der(built) == ours && asn1c_der(decoded) == ours), "seed " << seed);
    const std::optional<T> theirs = asn1c_decode<T>(ours);
    BOOST_TEST((theirs && *theirs == built), "seed " << seed);
  }
}

void collect(detail::Node node, std::set<const detail::Member*>& seen) {
  const detail::Type& type = type_of(node.type);
  for (std::size_t i = 0; i < (type.is_list() ? item_count(node) : type.members.size()); ++i) {
    const detail::Node part = type.is_list() ? item(node, i) : child(node, i);
    if (!part) continue;
    seen.insert(&type.members[type.is_list() ? 0 : i]);
    collect(part, seen);
  }
}

BOOST_AUTO_TEST_CASE(the_random_values_reach_every_field) {
  std::set<const detail::Member*> seen;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Choices first(seed);
    Choices second(seed);
    collect(node_of(random_value<FontResource>(first)), seen);
    collect(node_of(random_value<FontReference>(second)), seen);
  }
  for (const detail::Type& type : std::span(detail::all_types, detail::type_count)) {
    for (const detail::Member& member : type.members)
      BOOST_TEST(seen.contains(&member), type.name << "." << member.name);
  }
}

BOOST_AUTO_TEST_CASE(der_orders_a_large_set_as_comparing_its_encodings_does) {
  for (const std::size_t alphabet : {1U, 2U, 26U}) {
    Choices choices(alphabet);
    FontReference reference;
    auto names = reference.edit_description().edit_complement().edit_included_glyphs();
    std::vector<std::string> expected;
    for (int i = 0; i < 3000; ++i) {
      std::string text(choices.one_in(50) ? 150 : 20 + choices.index(3), 'a');
      for (std::size_t at = choices.index(20); at < text.size(); ++at)
        text[at] = static_cast<char>('a' + choices.index(alphabet));
      names.push_back({1, text});
      expected.push_back(spell_plainly(node_of(names[names.size() - 1])));
    }
    std::ranges::sort(expected);
    std::string all;
    for (const std::string& name : expected) all += name;
    BOOST_TEST(der(reference).ends_with(all));
  }
}

BOOST_AUTO_TEST_SUITE_END()
