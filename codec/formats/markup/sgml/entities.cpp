#include "formats/markup/sgml/entities.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/markup/read/tag_cursor.hpp"

namespace fontwire::detail {
namespace {

struct Schema {
  std::string_view name;
  std::string_view text;
};

constexpr Schema schemas[] = {
#include "sgml_schemas.inc"
};

std::string_view schema_text(std::string_view name) {
  const auto* found = std::ranges::find(schemas, name, &Schema::name);
  return found == std::end(schemas) ? std::string_view() : found->text;
}

// Decodes `head` and then `body` a piece at a time, with each line as an SGML record.
class TextInput final : public sp::InputSource {
 public:
  TextInput(sp::InputSourceOrigin* origin, std::string_view head, std::string_view body,
            std::vector<sp::Index>* line_starts)
      : InputSource(origin, nullptr, nullptr),
        head_(head),
        body_(body),
        line_starts_(line_starts) {}

  sp::Boolean rewind(sp::Messenger& /*messenger*/) override { return false; }

  // A reference such as &#RE; has just been read, and its character takes its place.
  void pushCharRef(sp::Char character, const sp::NamedCharRef& reference) override {
    noteCharRef(nextIndex(), reference);
    moveLeft();
    buffer_[static_cast<std::size_t>(cur() - buffer_.data())] = character;
  }

 private:
  sp::Xchar fill(sp::Messenger& /*messenger*/) override {
    if (head_.empty() && body_.empty()) return eE;
    std::vector<sp::Char> next = {0};  // room for pushCharRef()
    next.insert(next.end(), start(), end());
    const std::size_t kept = next.size();
    const std::size_t wanted = 2 * kept + (std::size_t{16} << 10);
    next.reserve(wanted + 1);
    while (next.size() < wanted && !(head_.empty() && body_.empty())) {
      const bool in_body = head_.empty();
      const char32_t character = take(in_body ? body_ : head_);
      if (character == '\n') next.push_back(sp::UnivCharsetDesc::re);
      if (character == '\n' && in_body && line_starts_ != nullptr) {
        line_starts_->push_back(static_cast<sp::Index>(decoded_ + next.size() - kept));
      }
      next.push_back(character);  // LF is the start of a record.
    }
    decoded_ += next.size() - kept;
    changeBuffer(next.data() + 1, start());
    advanceEnd(next.data() + next.size());
    buffer_ = std::move(next);
    return static_cast<sp::Xchar>(nextChar());
  }

  static char32_t take(std::string_view& text) {
    const auto byte = static_cast<unsigned char>(text[0]);
    if (const auto character = byte < 0x80 ? std::nullopt : take_utf8(text)) return *character;
    text.remove_prefix(1);
    return byte;
  }

  std::string_view head_;
  std::string_view body_;
  std::vector<sp::Index>* line_starts_;
  std::vector<sp::Char> buffer_;
  std::size_t decoded_ = 0;
};

// The name of the document type chooses our DTD, whatever identifier the document gives for it.
class Catalog final : public sp::EntityCatalog {
 public:
  sp::Boolean lookup(const sp::EntityDecl& entity, const Syntax& /*syntax*/,
                     const sp::CharsetInfo& /*charset*/, sp::Messenger& /*messenger*/,
                     sp::StringC& result) const override {
    const bool doctype = entity.declType() == sp::EntityDecl::doctype;
    const std::string name = lower_case(to_utf8(entity.name())) + (doctype ? ".dtd" : ".ent");
    if (schema_text(name).empty()) return false;
    result = from_ascii(name);
    return true;
  }
};

sp::UnivCharsetDesc all_of_unicode() {
  const sp::UnivCharsetDesc::Range range = {0, 0x110000, 0};
  return {&range, 1};
}

// Calls `visit` with everything that might be a reference, by the naming rules of fontwire.dcl.
template <class Visit>
void each_reference(std::string_view text, const Visit& visit) {
  const auto in_name = [](char c) { return is_letter(c) || is_digit(c) || c == '.' || c == '-'; };
  for (std::size_t at = text.find_first_of("&%"); at != std::string_view::npos;
       at = text.find_first_of("&%")) {
    text.remove_prefix(at);
    const auto size = static_cast<std::size_t>(
        std::find_if_not(text.begin() + 1, text.end(), in_name) - text.begin());
    if (size > 1) visit(text.substr(0, size));
    text.remove_prefix(size);
  }
}

}  // namespace

SgmlEntities::SgmlEntities(std::string_view text, std::uint64_t first_line)
    : text_(text), first_line_(first_line), unicode_(all_of_unicode()) {}

sp::InputSource* SgmlEntities::open(const sp::StringC& system_id, const sp::CharsetInfo&,
                                    sp::InputSourceOrigin* origin, unsigned, sp::Messenger&) {
  if (document_.isNull()) {
    document_ = origin;
    return new TextInput(origin, schema_text("fontwire.dcl"), text_, &line_starts_);
  }
  schemas_.emplace_back(origin);
  return new TextInput(origin, schema_text(to_utf8(system_id)), "", nullptr);
}

sp::ConstPtr<sp::EntityCatalog> SgmlEntities::makeCatalog(sp::StringC&, const sp::CharsetInfo&,
                                                          sp::Messenger&) {
  return new Catalog;
}

std::uint64_t SgmlEntities::line_of(const sp::Location& location) {
  const sp::Location* at = &location;
  while (!at->origin().isNull() && at->origin().pointer() != document_.pointer()) {
    at = &at->origin()->parent();
  }
  if (!at->origin().isNull()) {
    const sp::Offset offset = document_->startOffset(at->index());
    while (last_line_ != 0 && line_starts_[last_line_ - 1] > offset) --last_line_;
    while (last_line_ != line_starts_.size() && line_starts_[last_line_] <= offset) ++last_line_;
  }
  return first_line_ + last_line_;
}

bool SgmlEntities::in_schema(const sp::Location& location) const {
  return std::ranges::any_of(schemas_, [&](const sp::ConstPtr<sp::Origin>& schema) {
    return schema.pointer() == location.origin().pointer();
  });
}

void ExpansionGuard::declare(const std::string& reference, std::string_view replacement) {
  if (costs_.empty()) each_reference(document_, [&](std::string_view name) { ++uses_[name]; });
  if (costs_.contains(reference)) return;  // The first declaration holds.

  const std::uint64_t allowance = expansion_allowance(document_.size());
  // A reference costs time even if its entity is empty.
  constexpr std::uint64_t least_cost = 16;
  std::uint64_t cost = replacement.size() + least_cost;
  each_reference(replacement, [&](std::string_view name) {
    const auto known = costs_.find(name);
    if (known == costs_.end()) used_undeclared_.emplace(name);
    cost += known == costs_.end() ? least_cost : known->second;
  });
  if (used_undeclared_.contains(reference)) {
    raise(ErrorKind::limit,
          "an entity's text refers to " + excerpt(reference) + " before it is declared");
  }
  costs_[reference] = cost;
  const auto counted = uses_.find(reference);
  // Our DTD may refer to it too.
  const std::uint64_t uses = (counted == uses_.end() ? 0 : counted->second) + 1;
  if (cost > (allowance - total_) / uses) raise(ErrorKind::limit, too_much_expansion);
  total_ += cost * uses;
}

}  // namespace fontwire::detail
