#include <memory>

#include "base/raise.hpp"
#include "ber/decode/machine.hpp"
#include "fontwire/encode.hpp"
#include "fontwire/fields.hpp"
#include "fontwire/fontwire.h"

using namespace fontwire;
using namespace fontwire::detail;

struct fontwire_value : Owner {
  explicit fontwire_value(TypeId type) : Owner(type, nullptr) {}
};

struct fontwire_decoder {
  fontwire_decoder(TypeId id, const DecodeOptions& options) : type(id), machine(id, options) {
    renew();
  }

  /// Returns the value that was being built.
  std::unique_ptr<fontwire_value> renew() {
    auto taken = std::exchange(value, std::make_unique<fontwire_value>(type));
    machine.attach(place_of(*value));
    return taken;
  }

  TypeId type;
  Machine machine;
  std::unique_ptr<fontwire_value> value;
};

namespace {

void require(bool holds, const char* problem) {
  if (!holds) raise(ErrorKind::usage, problem);
}

TypeId id_of(fontwire_type type) {
  constexpr std::array ids = {FontResource::type_id, FontReference::type_id,
                              StructuredName::type_id};
  require(static_cast<std::size_t>(type) < ids.size(), "no such type");
  return ids[type];
}

std::optional<Tag> tag_of(const fontwire_options* options) {
  if (options == nullptr || options->tag_class == 0) return std::nullopt;
  require(options->tag_class <= 3, "no such tag class");
  return Tag{options->tag_number, static_cast<TagClass>(options->tag_class)};
}

DecodeOptions decode_options(const fontwire_options* options) {
  DecodeOptions result{.tag = tag_of(options)};
  if (options == nullptr) return result;
  if (options->max_depth != 0) result.limits.max_depth = options->max_depth;
  if (options->max_memory != 0) result.limits.max_memory = options->max_memory;
  if (options->max_element != 0) result.limits.max_element = options->max_element;
  return result;
}

Bytes input_of(const void* bytes, std::size_t size) {
  require(bytes != nullptr || size == 0, "the input is null");
  return {bytes, size};
}

template <class Handle>
void clear_output(Handle** output) {
  require(output != nullptr, "the output pointer is null");
  *output = nullptr;
}

fontwire_status status_of(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::truncated: return FONTWIRE_TRUNCATED;
    case ErrorKind::malformed: return FONTWIRE_MALFORMED;
    case ErrorKind::out_of_range: return FONTWIRE_OUT_OF_RANGE;
    case ErrorKind::limit: return FONTWIRE_LIMIT;
    case ErrorKind::out_of_memory: return FONTWIRE_OUT_OF_MEMORY;
    default: return FONTWIRE_USAGE;
  }
}

template <class Work>
fontwire_status run(fontwire_error* report, Work work) noexcept {
  const Result<void> result = guarded(work);
  if (result) return FONTWIRE_OK;
  const Error& error = result.error();
  if (report != nullptr) {
    *report = {status_of(error.kind), error.offset.value_or(0), {}, {}};
    error.path.copy(report->path, sizeof report->path - 1);
    error.message.copy(report->message, sizeof report->message - 1);
  }
  return status_of(error.kind);
}

}  // namespace

fontwire_status fontwire_decode(fontwire_type type, const void* bytes, size_t size,
                                const fontwire_options* options, size_t* used,
                                fontwire_value** value, fontwire_error* error) {
  return run(error, [&] {
    clear_output(value);
    fontwire_decoder decoder(id_of(type), decode_options(options));
    if (used == nullptr) {
      decoder.machine.decode(input_of(bytes, size)).value();
    } else {
      *used = decoder.machine.feed(input_of(bytes, size)).value();
      decoder.machine.finish().value();
    }
    *value = decoder.value.release();
  });
}

fontwire_status fontwire_decoder_new(fontwire_type type, const fontwire_options* options,
                                     fontwire_decoder** decoder, fontwire_error* error) {
  return run(error, [&] {
    clear_output(decoder);
    *decoder = std::make_unique<fontwire_decoder>(id_of(type), decode_options(options)).release();
  });
}

fontwire_status fontwire_decoder_feed(fontwire_decoder* decoder, const void* bytes, size_t size,
                                      size_t* used, fontwire_error* error) {
  return run(error, [&] {
    require(decoder != nullptr, "the decoder is null");
    const std::size_t taken = decoder->machine.feed(input_of(bytes, size)).value();
    if (used != nullptr) *used = taken;
  });
}

int fontwire_decoder_done(const fontwire_decoder* decoder) {
  return decoder != nullptr && decoder->machine.done() ? 1 : 0;
}

fontwire_status fontwire_decoder_finish(fontwire_decoder* decoder, fontwire_value** value,
                                        fontwire_error* error) {
  return run(error, [&] {
    clear_output(value);
    require(decoder != nullptr, "the decoder is null");
    decoder->machine.finish().value();
    *value = decoder->renew().release();
  });
}

void fontwire_decoder_reset(fontwire_decoder* decoder) {
  if (decoder != nullptr) decoder->machine.reset();
}

void fontwire_decoder_free(fontwire_decoder* decoder) { delete decoder; }

fontwire_status fontwire_encode(const fontwire_value* value, fontwire_form form,
                                const fontwire_options* options, void* buffer, size_t capacity,
                                size_t* size, fontwire_error* error) {
  return run(error, [&] {
    require(value != nullptr && size != nullptr, "the value or the size is null");
    require(static_cast<unsigned>(form) <= FONTWIRE_STREAM, "no such form");
    const bool itu = options != nullptr && options->itu_dialect != 0;
    const EncodeOptions chosen{static_cast<Form>(form), itu ? Dialect::itu : Dialect::iso,
                               tag_of(options)};
    if (buffer == nullptr) {
      *size = encoded_size(node_of(*value), chosen).value();
      return;
    }
    const Result<std::size_t> written =
        encode_into({static_cast<std::uint8_t*>(buffer), capacity}, node_of(*value), chosen);
    *size = written ? *written : encoded_size(node_of(*value), chosen).value();
    if (!written) raise(written.error());
  });
}

const void* fontwire_value_structure(const fontwire_value* value) {
  return value == nullptr ? nullptr : node_of(*value).data;
}

fontwire_status fontwire_value_from_structure(fontwire_type type, const void* structure,
                                              fontwire_value** value, fontwire_error* error) {
  return run(error, [&] {
    clear_output(value);
    const Node source{static_cast<const std::byte*>(structure), id_of(type)};
    validate(source).value();
    auto copy = std::make_unique<fontwire_value>(source.type);
    copy_into(place_of(*copy), source);
    *value = copy.release();
  });
}

void fontwire_value_free(fontwire_value* value) { delete value; }
