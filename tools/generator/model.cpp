#include "model.hpp"

#include <algorithm>
#include <cctype>
#include <fstream>
#include <map>
#include <regex>
#include <set>
#include <sstream>
#include <stdexcept>

#include "Fw-Font-Attribute-Set.h"
#include "Fw-Font-Resource.h"
#include "Fw-Structured-Name.h"
#include "constr_SEQUENCE_OF.h"

namespace generator {
namespace {

class Names {
 public:
  explicit Names(const std::filesystem::path& path) {
    std::ifstream in(path);
    if (!in) throw std::runtime_error("cannot read " + path.string());
    for (std::string line; std::getline(in, line);) {
      std::istringstream words(line);
      std::string verb;
      std::string key;
      std::string name = "yes";
      if (!(words >> verb >> key) || verb[0] == '#') continue;
      words >> name;
      entries_[{verb, key}] = name;
      unused_.insert({verb, key});
    }
  }

  std::string get(const std::string& verb, const std::string& key) {
    unused_.erase({verb, key});
    const auto found = entries_.find({verb, key});
    return found == entries_.end() ? "" : found->second;
  }

  void require_all_used() const {
    if (unused_.empty()) return;
    const auto& [verb, key] = *unused_.begin();
    throw std::runtime_error("names.txt: nothing matches '" + verb + " " + key + "'");
  }

 private:
  std::map<std::pair<std::string, std::string>, std::string> entries_;
  std::set<std::pair<std::string, std::string>> unused_;
};

std::string c_name(std::string text) {
  std::ranges::replace(text, '-', '_');
  std::ranges::replace(text, ' ', '_');
  return text;
}

std::string kind_of(const asn_TYPE_descriptor_t& descriptor) {
  if (descriptor.der_encoder == SEQUENCE_encode_der) return "sequence";
  if (descriptor.der_encoder == SET_encode_der) return "set";
  if (descriptor.der_encoder == CHOICE_encode_der) return "choice";
  if (descriptor.der_encoder == SEQUENCE_OF_encode_der) return "sequence_of";
  if (descriptor.der_encoder == SET_OF_encode_der) return "set_of";
  if (descriptor.tags_count == 0) return "any";
  switch (BER_TAG_VALUE(descriptor.tags[descriptor.tags_count - 1])) {
    case 1: return "boolean";
    case 2: return "integer";
    case 3: return "bits";
    case 4: return "octets";
    case 6: return "oid";
    case 23: return "time";
    default: return "text";
  }
}

// A descriptor holds its range only as a checking function, so the bounds are found by asking it.
void find_range(asn_TYPE_descriptor_t& descriptor, Type& type) {
  const auto allowed = [&](long value) {
    return descriptor.check_constraints(&descriptor, &value, nullptr, nullptr) == 0;
  };
  const auto edge = [&](long inside, long outside) {
    if (allowed(outside)) return outside;
    while (std::abs(outside - inside) > 1) {
      const long middle = inside + (outside - inside) / 2;
      (allowed(middle) ? inside : outside) = middle;
    }
    return inside;
  };
  constexpr long far = 1L << 40;
  // asn1c takes "unsigned long" for ranges within 0..2^32-1, and omits a check for those ends.
  const auto* specifics = static_cast<const asn_INTEGER_specifics_t*>(descriptor.specifics);
  const bool is_unsigned = specifics != nullptr && specifics->field_unsigned != 0;
  type.min = edge(1, is_unsigned ? 0 : -far);
  type.max = edge(1, is_unsigned ? 0xFFFFFFFFL : far);
  type.bounded = type.max != far;
}

class Loader {
 public:
  Loader(const std::filesystem::path& names, std::filesystem::path headers)
      : names_(names), headers_(std::move(headers)) {}

  Model load() && {
    visit(asn_DEF_Fw_Structured_Name);
    visit(asn_DEF_Fw_Font_Resource);
    visit(asn_DEF_Fw_Font_Attribute_Set);
    names_.require_all_used();
    return std::move(model_);
  }

 private:
  const Type* visit(asn_TYPE_descriptor_t& descriptor) {
    if (const auto found = seen_.find(&descriptor); found != seen_.end()) return found->second;
    Type& type = model_.storage.emplace_back();
    seen_[&descriptor] = &type;
    // The descriptor of an alias copies its base's members when it is first used.
    descriptor.free_struct(&descriptor, nullptr, 0);

    type.asn1_name = descriptor.name;
    type.id = snake_case(type.asn1_name);
    type.kind = kind_of(descriptor);
    type.tags.assign(descriptor.tags, descriptor.tags + descriptor.tags_count);
    type.view = names_.get("class", type.asn1_name);
    type.owner = names_.get("owner", type.asn1_name);
    type.value = names_.get("value", type.asn1_name);
    type.streamed = !names_.get("streamed", type.asn1_name).empty();

    const auto header = headers_ / ("Fw-" + type.asn1_name + ".h");
    const bool ours = std::filesystem::exists(header);
    type.c_type = (ours ? "Fw_" : "") + c_name(type.asn1_name) + "_t";
    if (type.kind == "integer") {
      find_range(descriptor, type);
      if (ours) read_named_numbers(header, type);
      if (!ours) type.id = "native_integer";
    }

    for (int i = 0; i < descriptor.elements_count; ++i) add_member(type, descriptor.elements[i]);
    model_.types.push_back(&type);
    return &type;
  }

  void add_member(Type& parent, const asn_TYPE_member_t& element) {
    static const std::string prefix = "iso-standard-9541-";
    Member member;
    member.asn1_name = element.name;
    member.label =
        member.asn1_name.substr(member.asn1_name.starts_with(prefix) ? prefix.size() : 0);
    member.type = visit(*element.type);
    // A list that is held through a pointer by a CHOICE is where asn1c broke a cycle.
    member.recursive = parent.kind == "choice" && (element.flags & ATF_POINTER) != 0;
    member.optional = element.optional != 0;
    member.indirect = (element.flags & ATF_POINTER) != 0;

    member.tags = member.type->tags;
    if (element.tag_mode < 0) member.tags.at(0) = element.tag;
    if (element.tag_mode > 0) member.tags.insert(member.tags.begin(), element.tag);
    if (element.default_value != nullptr) {
      long value = 0;
      void* pointer = &value;
      element.default_value(1, &pointer);
      member.default_value = value;
    }

    const std::string qualified = parent.asn1_name + "." + member.label;
    member.flattened = !names_.get("flatten", member.label).empty();
    member.expected = !names_.get("expected", qualified).empty();
    member.accessor = names_.get("field", qualified);
    if (member.accessor.empty()) member.accessor = names_.get("field", member.label);
    if (member.accessor.empty()) member.accessor = snake_case(member.label);
    parent.outer = parent.outer || member.type->outer || member.type->streamed;
    parent.members.push_back(std::move(member));
  }

  // Named numbers reach only asn1c's header, as an enum.
  static void read_named_numbers(const std::filesystem::path& header, Type& type) {
    const std::regex enumerator("\tFw_" + c_name(type.asn1_name) + R"(_(\w+)\t= (\d+),?)");
    std::ifstream in(header);
    std::smatch match;
    for (std::string line; std::getline(in, line);) {
      if (std::regex_match(line, match, enumerator)) {
        type.named_numbers.emplace_back(match[1], std::stoi(match[2]));
      }
    }
  }

  Names names_;
  std::filesystem::path headers_;
  Model model_;
  std::map<const asn_TYPE_descriptor_t*, const Type*> seen_;
};

}  // namespace

std::string snake_case(std::string text) {
  text = c_name(std::move(text));
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

Model load_model(const std::filesystem::path& names, const std::filesystem::path& headers) {
  return Loader(names, headers).load();
}

}  // namespace generator
