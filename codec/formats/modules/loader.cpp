// Loading FreeType, HarfBuzz, libxml2, OpenSP and simdjson takes longer than measuring a line. So
// the command and Python's extension link this file in place of the four functions that lead to
// them, and each is loaded from a module when it is first called. The library fontwire::formats has
// no modules.
#include <dlfcn.h>

#include "formats/json/json.hpp"
#include "formats/markup/read/tag_cursor.hpp"
#include "formats/opentype/driver.hpp"

namespace fontwire::detail {
namespace {

/// The module is found by the run path of what this file is linked into, and stays loaded.
template <auto Function>
decltype(Function) from_module(const char* name) {
  static const auto entry = [name] {
    void* module = dlopen(name, RTLD_LAZY | RTLD_LOCAL);
    const void* symbol = module == nullptr ? nullptr : dlsym(module, "fontwire_module_entry");
    // NOLINTNEXTLINE(concurrency-mt-unsafe): each thread has its own text.
    if (symbol == nullptr) raise(ErrorKind::io, std::string("cannot load a module: ") + dlerror());
    return *static_cast<const decltype(Function)*>(symbol);
  }();
  return entry;
}

}  // namespace

FontResource opentype::read(Bytes input, const Question* question, const ReadOptions& options,
                            Remarks& remarks) {
  return from_module<read>("fontwire-opentype.so")(input, question, options, remarks);
}

std::unique_ptr<TagSource> open_xml(std::string_view text, std::uint64_t first_line) {
  return from_module<open_xml>("fontwire-xml.so")(text, first_line);
}

std::unique_ptr<TagSource> open_sgml(std::string_view text, std::uint64_t first_line) {
  return from_module<open_sgml>("fontwire-sgml.so")(text, first_line);
}

std::optional<Document> read_json_quickly(std::string_view text, const ReadOptions& options) {
  return from_module<read_json_quickly>("fontwire-json.so")(text, options);
}

}  // namespace fontwire::detail
