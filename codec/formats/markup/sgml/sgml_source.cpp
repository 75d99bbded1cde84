// The tags of an SGML document, from OpenSP, which supplies the omitted ones.
#include <algorithm>
#include <mutex>
#include <unordered_map>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/markup/read/tag_cursor.hpp"
#include "formats/markup/sgml/entities.hpp"
#include "formats/markup/write/tag_printer.hpp"

namespace fontwire::detail {
namespace {

std::mutex parser_mutex;

// The parser's own English, with no message catalogue to look for.
class Sentences final : public sp::MessageFormatter {
 public:
  sp::Boolean getMessageText(const sp::MessageFragment& fragment, sp::StringC& text) override {
    text = from_ascii(fragment.text() == nullptr ? "" : fragment.text());
    return true;
  }

  std::string of(const sp::Message& message) {
    sp::StrOutputCharStream stream;
    formatMessage(*message.type, message.args, stream);
    sp::StringC text;
    stream.extractString(text);
    return to_utf8(text).substr(0, 300);
  }
};

class SgmlSource final : public TagSource {
 public:
  SgmlSource(std::string_view text, std::uint64_t first_line)
      : entities_(new SgmlEntities(text, first_line)), guard_(text) {
    sp::ParserOptions options;
    options.eventsWanted.addPrologMarkup();
    sp::SgmlParser::Params params;
    params.sysid = from_ascii(SgmlEntities::document_id);
    params.entityManager = entities_;  // The parser owns it from here on.
    params.options = &options;
    parser_.init(params);
    parser_.allLinkTypesActivated();
  }

  const MarkupTag& next() override {
    text_.clear();
    referenced_size_ = 0;
    while (const std::unique_ptr<sp::Event> event = next_event()) {
      if (handle(*event)) return tag_;
    }
    fail(ErrorKind::truncated, "the document ends early", {});
  }

  void finish() override {
    while (const std::unique_ptr<sp::Event> event = next_event()) handle(*event);
  }

 private:
  [[noreturn]] void fail(ErrorKind kind, std::string message, const sp::Location& location) {
    raise({.kind = kind, .message = std::move(message), .line = entities_->line_of(location)});
  }

  std::unique_ptr<sp::Event> next_event() {
    return ahead_ ? std::move(ahead_) : std::unique_ptr<sp::Event>(parser_.nextEvent());
  }

  // The parser puts an end that it supplies at the tag that implies it, which is yet to come.
  bool is_omitted(const sp::Event& end) {
    ahead_.reset(parser_.nextEvent());
    if (!ahead_ ||
        (ahead_->type() != sp::Event::startElement && ahead_->type() != sp::Event::endElement))
      return false;
    const sp::Location& here = location_of(end);
    const sp::Location& next = location_of(*ahead_);
    return here.origin() == next.origin() && here.index() == next.index();
  }

  // The white space before an omitted end tag only lays out the document.
  void end(const sp::Event& event) {
    const std::size_t size = std::max(text_.find_last_not_of(" \t\n") + 1, referenced_size_);
    if (size < text_.size() && is_omitted(event)) text_.resize(size);
    tag_ = {.text = text_, .line = entities_->line_of(location_of(event))};
  }

  // True if the event is a tag.
  bool handle(const sp::Event& event) {
    switch (event.type()) {
      case sp::Event::startElement: start(static_cast<const sp::StartElementEvent&>(event)); break;
      case sp::Event::endElement: end(event); break;
      case sp::Event::characterData: add_text(static_cast<const sp::DataEvent&>(event)); break;
      case sp::Event::message: report(static_cast<const sp::MessageEvent&>(event).message()); break;
      case sp::Event::entityDecl: declare(static_cast<const sp::EntityDeclEvent&>(event)); break;
      case sp::Event::startDtd: check_type(static_cast<const sp::StartDtdEvent&>(event)); break;
      case sp::Event::sdataEntity:
        fail(ErrorKind::unsupported, "an SDATA entity has no known characters", location_of(event));
      case sp::Event::nonSgmlChar:
        fail(ErrorKind::malformed, "a control character or noncharacter", location_of(event));
      case sp::Event::shortrefDecl:
        fail(ErrorKind::unsupported, "short references are not read", location_of(event));
      default: break;
    }
    return event.type() == sp::Event::startElement || event.type() == sp::Event::endElement;
  }

  static const sp::Location& location_of(const sp::Event& event) {
    return static_cast<const sp::LocatedEvent&>(event).location();
  }

  void check_type(const sp::StartDtdEvent& event) {
    const std::string name = lower_case(to_utf8(event.name()));
    if (std::ranges::count(root_elements, name, &RootElement::element) != 0) return;
    fail(ErrorKind::malformed,
         "the document type is " + excerpt(name) + ", not fontres, fontset or strucnm",
         event.location());
  }

  void start(const sp::StartElementEvent& event) {
    const auto [name, fresh] = names_.try_emplace(event.elementType());
    if (fresh) name->second = lower_case(to_utf8(event.name()));
    if (fresh && name->second.starts_with("ilc-")) name->second.replace(0, 3, "ILC");
    tag_ = {.start = true,
            .name = name->second,
            .text = text_,
            .line = entities_->line_of(event.location())};
    const sp::AttributeList& attributes = event.attributes();
    for (unsigned i = 0; i < attributes.size(); ++i) {
      const sp::Text* value =
          attributes.value(i) == nullptr ? nullptr : attributes.value(i)->text();
      if (value == nullptr) continue;
      attribute_ = lower_case(to_utf8(value->string()));
      if (tag_.name != "bool") attribute_ = upper_case(attribute_);
      tag_.attribute = attribute_;
    }
  }

  void add_text(const sp::DataEvent& event) {
    if (unsigned long serial = 0; event.isRe(serial)) return text_.push_back('\n');
    for (const sp::Char character : std::span(event.data(), event.dataLength())) {
      if (!is_character(character) || !is_markup_character(character)) {
        fail(ErrorKind::malformed, "a control character or noncharacter", event.location());
      }
      append_utf8(text_, character);
    }
    const sp::Markup* unused = nullptr;
    if (event.location().origin()->isNumericCharRef(unused)) referenced_size_ = text_.size();
  }

  void report(const sp::Message& message) {
    if (!message.isError()) return;
    const bool quantity = message.type->severity() == sp::MessageType::quantityError;
    fail(quantity ? ErrorKind::limit : ErrorKind::malformed, Sentences().of(message), message.loc);
  }

  void declare(const sp::EntityDeclEvent& event) {
    if (entities_->in_schema(event.location())) return;
    const sp::Entity& entity = event.entity();
    const std::string name = to_utf8(entity.name());
    const sp::InternalEntity* internal = entity.asInternalEntity();
    if (internal == nullptr || name.empty()) {
      fail(ErrorKind::unsupported,
           name.empty()
               ? "a default entity is not read"
               : "the entity " + excerpt(name) +
                     " is external, and fontwire never loads one; put its text in the document",
           event.location());
    }
    const char opener = entity.declType() == sp::EntityDecl::parameterEntity ? '%' : '&';
    try {
      guard_.declare(opener + name, to_utf8(internal->string()));
    } catch (const Exception& failure) {
      Error error = failure.error();
      error.line = entities_->line_of(event.location());
      raise(std::move(error));
    }
  }

  std::lock_guard<std::mutex> lock_{parser_mutex};
  SgmlEntities* entities_;
  ExpansionGuard guard_;
  sp::SgmlParser parser_;
  std::unordered_map<const sp::ElementType*, std::string> names_;
  std::unique_ptr<sp::Event> ahead_;
  std::string text_;
  std::size_t referenced_size_ = 0;  // of text_, up to its last character reference
  std::string attribute_;
  MarkupTag tag_;
};

}  // namespace

std::unique_ptr<TagSource> open_sgml(std::string_view text, std::uint64_t first_line) {
  return std::make_unique<SgmlSource>(text, first_line);
}

}  // namespace fontwire::detail
