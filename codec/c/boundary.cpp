#include "c/boundary.hpp"

#include <cstddef>

#include "base/system.hpp"

namespace fontwire::c {
namespace {

// No structure will be as large. A size beyond it was never set.
constexpr std::size_t largest_structure = 4096;

FONTWIRE_PER_THREAD std::pmr::memory_resource* call_memory = nullptr;

fontwire_status status_of(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::truncated: return FONTWIRE_TRUNCATED;
    case ErrorKind::malformed: return FONTWIRE_MALFORMED;
    case ErrorKind::out_of_range: return FONTWIRE_OUT_OF_RANGE;
    case ErrorKind::limit: return FONTWIRE_LIMIT;
    case ErrorKind::out_of_memory: return FONTWIRE_OUT_OF_MEMORY;
    case ErrorKind::io: return FONTWIRE_IO;
    case ErrorKind::unsupported: return FONTWIRE_UNSUPPORTED;
    case ErrorKind::not_found: return FONTWIRE_NOT_FOUND;
    case ErrorKind::usage: break;
  }
  return FONTWIRE_USAGE;
}

// As much as fits, without cutting a UTF-8 character in two. `target` is zeroed.
void copy_text(std::string_view text, std::span<char> target) {
  std::size_t size = std::min(text.size(), target.size() - 1);
  while (size != 0 && size < text.size() && (text[size] & 0xC0) == 0x80) --size;
  text.copy(target.data(), size);
}

std::optional<Tag> tag_of(const fontwire_options& options) {
  if (options.tag_class == FONTWIRE_NO_TAG) {
    require(options.tag_number == 0, "tag_number needs a tag_class, such as FONTWIRE_TAG_CONTEXT");
    return std::nullopt;
  }
  require(options.tag_class <= FONTWIRE_TAG_PRIVATE, "no such tag class");
  return Tag{options.tag_number, static_cast<TagClass>(options.tag_class)};
}

}  // namespace

std::pmr::memory_resource* memory_of(const fontwire_setup* setup) {
  const bool has_memory = setup != nullptr && setup->size <= largest_structure &&
                          setup->size >= offsetof(fontwire_setup, on_note);
  return has_memory ? setup->memory : nullptr;
}

std::pmr::memory_resource* memory_of_call() noexcept { return call_memory; }

CallScope::CallScope(std::pmr::memory_resource* memory) noexcept
    : scope_(memory), outer_(std::exchange(call_memory, memory)) {}

CallScope::~CallScope() { call_memory = outer_; }

fontwire_status report(const Error& error, fontwire_error* target) noexcept {
  if (target != nullptr) {
    *target = {status_of(error.kind),
               error.offset.value_or(0),
               {},
               {},
               static_cast<fontwire_code>(error.code)};
    copy_text(error.path, target->path);
    copy_text(error.message, target->message);
  }
  return status_of(error.kind);
}

void require(bool holds, const char* problem) {
  if (!holds) raise(ErrorKind::usage, problem);
}

void refuse_null(const char* what) { raise(ErrorKind::usage, std::string(what) + " is null"); }

void copy_sized(const void* structure, void* known, std::size_t known_size) {
  if (structure == nullptr) return;
  const std::size_t size = *static_cast<const std::size_t*>(structure);
  require(size >= sizeof size && size <= largest_structure && size % alignof(void*) == 0,
          "the member `size` of a structure must be set to its sizeof");
  const Bytes later = Bytes(structure, size).subspan(std::min(size, known_size));
  if (std::ranges::any_of(later, [](std::uint8_t byte) { return byte != 0; })) {
    raise(ErrorKind::unsupported, "an option is set that only a later release of fontwire has");
  }
  std::memcpy(known, structure, std::min(size, known_size));
}

fontwire_setup setup_of(const fontwire_options* options) noexcept {
  fontwire_setup setup = {};
  setup.size = sizeof setup;
  if (options != nullptr) setup.options = *options;
  return setup;
}

DecodeOptions decode_options(const fontwire_setup* setup) {
  const fontwire_setup known = read_sized(setup);
  const fontwire_options& options = known.options;
  DecodeOptions result{.tag = tag_of(options),
                       .on_note = note_handler(known.on_note, known.context)};
  if (options.max_depth != 0) result.limits.max_depth = options.max_depth;
  if (options.max_memory != 0) result.limits.max_memory = options.max_memory;
  if (options.max_element != 0) result.limits.max_element = options.max_element;
  return result;
}

EncodeOptions encode_options(const fontwire_setup* setup) {
  const fontwire_options options = read_sized(setup).options;
  return {.dialect = options.itu_dialect != 0 ? Dialect::itu : Dialect::iso,
          .tag = tag_of(options)};
}

std::function<void(const Note&)> note_handler(fontwire_note_handler handler, void* context) {
  if (handler == nullptr) return {};
  return [handler, context](const Note& note) {
    call_host(handler, context, note.message.c_str(), note.path.c_str(), note.offset.value_or(0));
  };
}

Bytes input_of(const void* bytes, std::size_t size) {
  require(bytes != nullptr || size == 0, "the input is null");
  return {bytes, size};
}

Vector<std::string_view> views_of(const char* const* list) {
  Vector<std::string_view> names;
  for (; list != nullptr && *list != nullptr; ++list) names.emplace_back(*list);
  return names;
}

std::vector<std::string> names_of(const char* const* list) {
  const Vector<std::string_view> names = views_of(list);
  return {names.begin(), names.end()};
}

}  // namespace fontwire::c

int fontwire_version() { return FONTWIRE_VERSION_NUMBER; }
