// The tags of an XML document, from libxml2's push parser a piece at a time.
// libxml2 calls back from C, so a callback only queues a tag or records a failure. next() raises
// the failure once the tags before it have been read.
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>

#include <mutex>
#include <unordered_map>
#include <vector>

#include "base/raise.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/markup/mapping.hpp"
#include "formats/markup/prescan.hpp"
#include "formats/markup/read/tag_cursor.hpp"
#include "formats/markup/xml/shapes.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t piece_size = std::size_t{16} << 10;
constexpr std::size_t longest_tag = std::size_t{16} << 10;

std::string_view view(const xmlChar* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

std::string_view view(const xmlChar* begin, std::ptrdiff_t size) {
  return {reinterpret_cast<const char*>(begin), static_cast<std::size_t>(size)};
}

/// As the parser gives it.
struct StartTag {
  const xmlChar* name;
  const xmlChar* prefix;
  const xmlChar* space;
  std::span<const xmlChar*> namespaces;  // two pointers each: prefix and namespace
  std::span<const xmlChar*>
      attributes;  // five each: name, prefix, namespace, and the value's start and end

  [[nodiscard]] std::vector<XmlAttribute> declarations() const {
    std::vector<XmlAttribute> all;
    for (std::size_t i = 0; i < namespaces.size(); i += 2)
      all.push_back(
          {qualified("xmlns", view(namespaces[i])), std::string(view(namespaces[i + 1]))});
    return all;
  }
};

struct ParserDeleter {
  void operator()(xmlParserCtxt* parser) const {
    xmlFreeDoc(parser->myDoc);
    xmlFreeParserCtxt(parser);
  }
};

class XmlSource final : public TagSource {
 public:
  XmlSource(std::string_view text, std::uint64_t first_line)
      : start_(with_plain_instructions(text)),
        rest_(start_),
        after_start_(text.substr(start_.size())),
        first_line_(first_line),
        allowance_(expansion_allowance(text.size())) {
    static std::once_flag initialised;
    std::call_once(initialised, xmlInitParser);
    xmlSAXHandler handler = callbacks();
    // With this start, nothing in the document can make the parser choose another encoding.
    constexpr std::string_view start = R"(<?xml version="1.0" encoding="UTF-8"?>)";
    parser_.reset(xmlCreatePushParserCtxt(&handler, nullptr, start.data(), start.size(), nullptr));
    if (!parser_) throw std::bad_alloc();
    parser_->_private = this;
    xmlCtxtUseOptions(parser_.get(), XML_PARSE_NOENT | XML_PARSE_NONET);
#if LIBXML_VERSION >= 21200
    xmlCtxtSetMaxAmplification(parser_.get(), 1U << 30);  // charged() applies our own limit.
#endif
  }

  const MarkupTag& next() override {
    while (read_ == queue_.size()) {
      if (ended_ && !failure_) fail(ErrorKind::truncated, "the document ends early");
      parse_piece();
    }
    Queued& queued = queue_[read_++];
    const std::string_view characters = characters_;
    queued.tag.text = characters.substr(queued.text_begin, queued.text_end - queued.text_begin);
    if (queued.tag.attribute) {
      queued.tag.attribute = characters.substr(queued.text_end, queued.tag.attribute->size());
    }
    return queued.tag;
  }

  void finish() override {
    while (!ended_ || failure_) parse_piece();
  }

 private:
  // Its text, and then its attribute, lie in characters_, which moves as it grows.
  struct Queued {
    MarkupTag tag;
    std::size_t text_begin;
    std::size_t text_end;
  };

  void parse_piece() {
    if (failure_) raise(*failure_);
    queue_.clear();
    read_ = 0;
    characters_.erase(0, std::exchange(text_begin_, 0));
    if (rest_.empty()) rest_ = std::exchange(after_start_, {});
    const std::string_view piece = rest_.substr(0, piece_size);
    rest_.remove_prefix(piece.size());
    ended_ = piece.empty();
    xmlParseChunk(parser_.get(), piece.data(), static_cast<int>(piece.size()), ended_ ? 1 : 0);
    if (parser_->wellFormed == 0) fail(ErrorKind::malformed, "not well-formed XML");
    // The parser compares each attribute of a tag with every other.
    const xmlParserInput* input = parser_->input;
    const std::string_view waiting = view(input->cur, input->end - input->cur);
    if (waiting.size() > longest_tag && is_start_tag(waiting))
      fail(ErrorKind::limit, "a start tag is longer than 16 KB");
  }

  // Earlier versions may stop anywhere in a CDATA section, and later ones hide their state.
  [[nodiscard]] bool is_start_tag(std::string_view waiting) const {
#if LIBXML_VERSION < 21400
    if (parser_->instate != XML_PARSER_START_TAG) return false;
#endif
    return waiting[0] == '<' && waiting[1] != '!' && waiting[1] != '?' && waiting[1] != '/';
  }

  // In the document itself, also while the text of an entity is being parsed.
  [[nodiscard]] std::uint64_t line() const {
    const int within = parser_->inputNr > 0 ? parser_->inputTab[0]->line : 1;
    return first_line_ + static_cast<std::uint64_t>(within) - 1;
  }

  void fail(ErrorKind kind, std::string message) {
    if (!failure_) failure_ = Error{.kind = kind, .message = std::move(message), .line = line()};
  }

  // `context` is the parser, or the one that it made for the text of an entity. False once the
  // document has failed.
  template <class Work>
  static bool call(void* context, const Work& work, bool may_stop = true) noexcept {
    auto* parser = static_cast<xmlParserCtxt*>(context);
    auto* self = static_cast<XmlSource*>(parser->_private);
    if (self == nullptr) return false;
    try {
      if (!self->failure_) work(*self);
    } catch (const std::bad_alloc&) {
      self->failure_ = out_of_memory();
    }
    if (self->failure_ && may_stop) {
      parser->wellFormed = 0;
      xmlStopParser(parser);
    }
    return !self->failure_;
  }

  MarkupTag& add_tag() {
    queue_.push_back({{.line = line()}, text_begin_, characters_.size()});
    text_begin_ = characters_.size();
    return queue_.back().tag;
  }

  // The parser keeps one copy of each name for as long as it lives.
  std::string_view known(const xmlChar* name) {
    const auto [entry, fresh] = names_.try_emplace(name);
    if (fresh) entry->second = corrected_element(view(name));
    return entry->second;
  }

  // <gshapes> becomes two tags, with a copy of the whole element as the text between them.
  void copy_start(const StartTag& start) {
    std::vector<XmlAttribute> all = start.declarations();
    if (depth_ == 2) inherit_namespaces(all, root_namespaces_);
    for (std::size_t i = 0; i < start.attributes.size(); i += 5) {
      const auto parts = start.attributes.subspan(i, 5);
      all.push_back({qualified(view(parts[1]), view(parts[0])),
                     std::string(view(parts[3], parts[4] - parts[3]))});
    }
    append_start_tag(characters_, qualified(view(start.prefix), view(start.name)), all);
    // A DTD's default attributes can make each tag long.
    if (characters_.size() > 2 * allowance_) fail(ErrorKind::limit, too_much_expansion);
  }

  void copy(std::initializer_list<std::string_view> parts) {
    for (const std::string_view part : parts) characters_ += copying_ ? part : "";
  }

  void end_element(const xmlChar* name, const xmlChar* prefix) {
    if (copying_) copy({"</", qualified(view(prefix), view(name)), ">"});
    if (--depth_ == 1) copying_ = false;
    if (!copying_) add_tag();
  }

  void add_characters(std::string_view text) {
    if (copying_) return append_characters(characters_, text);
    characters_ += text;
  }

  void start_element(const StartTag& start) {
    if (++depth_ == 1) root_namespaces_ = start.declarations();
    if (copying_) return copy_start(start);
    MarkupTag& tag = add_tag();
    tag.start = true;
    tag.name = known(start.name);
    tag.xml_namespace = known(start.space);
    copying_ = depth_ == 2 && tag.name == "gshapes";
    if (copying_) return copy_start(start);
    for (auto attributes = start.attributes; !attributes.empty();
         attributes = attributes.subspan(5)) {
      const std::string_view key = view(attributes[0]);
      if (attributes[2] != nullptr) continue;  // such as xsi:schemaLocation
      if (tag.attribute || (key != "value" && key != "type")) {
        tag.unknown_attribute = key;
        continue;
      }
      tag.attribute = view(attributes[3], attributes[4] - attributes[3]);
      characters_ += *tag.attribute;
      text_begin_ = characters_.size();
    }
  }

  void parser_error(const xmlError& error) {
    // A namespace may be an IRI, which libxml2 takes for a faulty URI.
    if (error.level < XML_ERR_ERROR || error.code == XML_WAR_NS_URI) return;
    if (error.code == XML_ERR_NO_MEMORY) throw std::bad_alloc();
    if (error.code == XML_ERR_ENTITY_LOOP) {
      return fail(ErrorKind::limit, "entities refer to themselves or expand too far");
    }
    if (const xmlParserInput* input = parser_->input;
        input != nullptr &&
        std::max(input->end - input->cur, input->cur - input->base) > XML_MAX_LOOKUP_LIMIT) {
      return fail(ErrorKind::limit, "a DTD, comment, instruction or CDATA section is over 10 MB");
    }
    if (ended_ && (depth_ != 0 || names_.empty())) {
      return fail(ErrorKind::truncated, "the document ends before its root element does");
    }
    const std::string_view message = error.message == nullptr ? "" : error.message;
    fail(ErrorKind::malformed,
         "not well-formed XML: " +
             std::string(message.substr(0, message.find('\n')).substr(0, 200)));
  }

  static xmlEntity* charged(void* context, xmlEntity* entity) {
    const bool allowed = call(context, [&](XmlSource& self) {
      // A reference costs time even if its entity is empty.
      if (entity != nullptr) self.expanded_ += static_cast<std::uint64_t>(entity->length) + 16;
      if (self.expanded_ > self.allowance_) self.fail(ErrorKind::limit, too_much_expansion);
    });
    return allowed ? entity : nullptr;
  }

  static void declare_entity(void* context, const xmlChar* name, int type, const xmlChar* public_id,
                             const xmlChar* system_id, xmlChar* content) {
    const bool allowed = call(context, [&](XmlSource& self) {
      if (type != XML_INTERNAL_GENERAL_ENTITY && type != XML_INTERNAL_PARAMETER_ENTITY) {
        self.fail(ErrorKind::unsupported,
                  "the entity " + excerpt(view(name)) +
                      " is external, and fontwire never loads one; put its text in the document");
      }
    });
    if (allowed) xmlSAX2EntityDecl(context, name, type, public_id, system_id, content);
  }

  // What is not named here, such as externalSubset and resolveEntity, the parser skips.
  static xmlSAXHandler callbacks() {
    xmlSAXHandler handler = {};
    handler.initialized = XML_SAX2_MAGIC;
    handler.startDocument = xmlSAX2StartDocument;
    handler.internalSubset = xmlSAX2InternalSubset;
    handler.entityDecl = declare_entity;
    handler.getEntity = [](void* context, const xmlChar* name) {
      return charged(context, xmlSAX2GetEntity(context, name));
    };
    handler.getParameterEntity = [](void* context, const xmlChar* name) {
      return charged(context, xmlSAX2GetParameterEntity(context, name));
    };
    handler.startElementNs = [](void* context, const xmlChar* name, const xmlChar* prefix,
                                const xmlChar* space, int declared, const xmlChar** namespaces,
                                int count, int /*defaulted*/, const xmlChar** attributes) {
      const StartTag start = {name,
                              prefix,
                              space,
                              {namespaces, 2 * static_cast<std::size_t>(declared)},
                              {attributes, 5 * static_cast<std::size_t>(count)}};
      call(context, [&](XmlSource& self) { self.start_element(start); });
    };
    handler.endElementNs = [](void* context, const xmlChar* name, const xmlChar* prefix,
                              const xmlChar*) {
      call(context, [&](XmlSource& self) { self.end_element(name, prefix); });
    };
    handler.comment = [](void* context, const xmlChar* text) {
      call(
          context,
          [&](XmlSource& self) {
            self.copy({"<!--", view(text), "-->"});
          },
          false);
    };
    handler.processingInstruction = [](void* context, const xmlChar* target, const xmlChar* data) {
      call(
          context,
          [&](XmlSource& self) {
            self.copy({"<?", view(target), " ", view(data), "?>"});
          },
          false);
    };
    // Stopping frees the parser's input, which it goes on to use after these callbacks.
    handler.characters = [](void* context, const xmlChar* text, int size) {
      call(
          context, [&](XmlSource& self) { self.add_characters(view(text, size)); }, false);
    };
    handler.serror = [](void* context, auto* error) {
      call(
          context, [&](XmlSource& self) { self.parser_error(*error); }, false);
    };
    handler.ignorableWhitespace = handler.characters;
    handler.cdataBlock = handler.characters;
    return handler;
  }

  std::string start_;  // what the parser gets in place of the start of the text
  std::string_view rest_;
  std::string_view after_start_;
  std::uint64_t first_line_;
  std::uint64_t allowance_;
  std::uint64_t expanded_ = 0;
  std::vector<Queued> queue_;
  std::size_t read_ = 0;
  std::string characters_;
  std::size_t text_begin_ = 0;  // of the text that no tag has followed yet
  std::size_t depth_ = 0;
  std::vector<XmlAttribute> root_namespaces_;
  bool copying_ = false;
  std::unordered_map<const xmlChar*, std::string_view> names_;
  bool ended_ = false;
  std::optional<Error> failure_;
  std::unique_ptr<xmlParserCtxt, ParserDeleter> parser_;
};

}  // namespace

std::unique_ptr<TagSource> open_xml(std::string_view text, std::uint64_t first_line) {
  return std::make_unique<XmlSource>(text, first_line);
}

}  // namespace fontwire::detail
