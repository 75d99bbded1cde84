// Building a resource or a reference.
#include "fontwire/builder.hpp"

#include "base/utf8.hpp"
#include "c/handles.hpp"
#include "fontwire/encode.hpp"
#include "model/build/set_field.hpp"
#include "tree/schema.hpp"

using namespace fontwire;
using namespace fontwire::c;

struct fontwire_builder : Handle {
  // It has one of these two until it is finished.
  std::optional<FontBuilder> resource;
  std::optional<FontReference> reference;

  std::optional<detail::FieldSetter> fields;
  std::optional<ModeBuilder> mode;
  Direction direction = Direction::left_to_right;  // of `mode`
  fontwire_error failure = {};
};

namespace {

template <class Work>
void build_step(fontwire_builder* builder, Work work) {
  if (builder == nullptr || builder->failure.status != FONTWIRE_OK) return;
  run(builder->memory, &builder->failure, [&] {
    require(builder->resource || builder->reference, "the builder is already finished");
    work();
  });
}

ModeBuilder& start_mode(fontwire_builder& builder, Direction direction) {
  if (!builder.resource) raise(ErrorKind::usage, "a reference takes no modes or glyphs");
  builder.direction = direction;
  return builder.mode.emplace(builder.resource->add_mode(direction));
}

ModeBuilder& latest_mode(fontwire_builder& builder) {
  return builder.mode ? *builder.mode : start_mode(builder, Direction::left_to_right);
}

}  // namespace

fontwire_status fontwire_builder_new_resource(const char* name, uint32_t units_per_em,
                                              const fontwire_setup* setup,
                                              fontwire_builder** builder, fontwire_error* error) {
  return run_for(builder, memory_of(setup), error, [&] {
    read_sized(setup);
    require(detail::is_utf8(&given(name, "the name")), "the name is not UTF-8");
    auto made = std::make_unique<fontwire_builder>();
    const std::string_view whole = name;
    const bool is_full = whole.find("//") != std::string_view::npos;
    const std::string_view last = is_full ? whole.substr(whole.find_last_of(":/") + 1) : whole;
    auto& fields = made->fields.emplace(place_of(made->resource.emplace(last, units_per_em)));
    if (is_full) fields.set(detail::field::fontname, whole);
    return made;
  });
}

fontwire_status fontwire_builder_new_reference(const fontwire_setup* setup,
                                               fontwire_builder** builder, fontwire_error* error) {
  return run_for(builder, memory_of(setup), error, [&] {
    read_sized(setup);
    auto made = std::make_unique<fontwire_builder>();
    made->fields.emplace(place_of(made->reference.emplace()));
    return made;
  });
}

void fontwire_builder_set(fontwire_builder* builder, const char* field, const char* value) {
  build_step(builder, [&] {
    builder->fields.value().set(&given(field, "the field"), &given(value, "the value"));
  });
}

void fontwire_builder_add_mode(fontwire_builder* builder, fontwire_direction direction) {
  build_step(builder, [&] {
    require(static_cast<unsigned>(direction) <= FONTWIRE_TOP_TO_BOTTOM, "no such direction");
    start_mode(*builder, static_cast<Direction>(direction));
  });
}

void fontwire_builder_add_glyph(fontwire_builder* builder, const char* name, int32_t advance,
                                const fontwire_box* box) {
  build_step(builder, [&] {
    const Box extents =
        box == nullptr ? Box() : Box{box->min_x, box->min_y, box->max_x, box->max_y};
    latest_mode(*builder).add_glyph(&given(name, "the name"), advance, extents);
  });
}

void fontwire_builder_set_characters(fontwire_builder* builder, const char* glyph,
                                     const char* text) {
  build_step(builder, [&] {
    std::string_view rest = &given(text, "the text");
    detail::U32String characters;
    while (const auto character = detail::take_utf8(rest)) characters += *character;
    require(rest.empty(), "the characters of a glyph are not UTF-8");
    latest_mode(*builder).set_characters(&given(glyph, "the glyph"), characters);
  });
}

void fontwire_builder_add_kerning(fontwire_builder* builder, const char* left, const char* right,
                                  int32_t amount) {
  build_step(builder, [&] {
    require(left != nullptr && right != nullptr, "a glyph of the pair is null");
    ModeBuilder& mode = latest_mode(*builder);
    // The standard's amounts are along x and y, and these two directions run against their axes.
    const std::int64_t against = -std::int64_t{amount};
    if (builder->direction == Direction::top_to_bottom)
      return mode.add_kerning_y(left, right, against);
    mode.add_kerning(left, right,
                     builder->direction == Direction::right_to_left ? against : amount);
  });
}

void fontwire_builder_add_ligature(fontwire_builder* builder, const char* const* parts,
                                   const char* ligature) {
  build_step(builder, [&] {
    require(parts != nullptr && parts[0] != nullptr && parts[1] != nullptr,
            "a ligature needs at least two parts");
    latest_mode(*builder).add_ligature(parts[0], names_of(parts + 1),
                                       &given(ligature, "the ligature"));
  });
}

fontwire_status fontwire_builder_finish(fontwire_builder* builder, fontwire_value** value,
                                        fontwire_error* error) {
  if (value != nullptr) *value = nullptr;
  if (builder == nullptr) return run(nullptr, error, [] { refuse_null("the builder"); });
  build_step(builder, [&] {
    require(value != nullptr, "the output pointer is null");
    builder->fields.value().require_complete();
    builder->mode.reset();
    auto resource = std::exchange(builder->resource, std::nullopt);
    auto reference = std::exchange(builder->reference, std::nullopt);
    if (reference) detail::check_encodable(*reference).value();
    *value = (resource ? value_handle(resource->finish().value())
                       : value_handle(std::move(reference).value()))
                 .release();
  });
  if (builder->failure.status != FONTWIRE_OK && error != nullptr) *error = builder->failure;
  return builder->failure.status;
}

void fontwire_builder_free(fontwire_builder* builder) { delete builder; }
