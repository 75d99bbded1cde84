// The handles that several files of the C API share.
#pragma once

#include "base/containers.hpp"
#include "base/lazy.hpp"
#include "c/boundary.hpp"
#include "fontwire/decode.hpp"
#include "fontwire/metrics.hpp"
#include "fontwire/names.hpp"

struct fontwire_value : fontwire::c::Handle {
  fontwire_value(fontwire_type kind, std::shared_ptr<const fontwire::detail::Owner> root)
      : type(kind), tree(std::move(root)) {}

  const fontwire_type type;
  /// Of the class that `type` names. Handles that read it later share it.
  const std::shared_ptr<const fontwire::detail::Owner> tree;

  mutable fontwire::detail::LazyMutex mutex;
  fontwire::detail::Lazy<fontwire::NameTable> names;
};

namespace fontwire::c {

template <TopLevel T>
inline constexpr fontwire_type type_code = std::is_same_v<T, FontResource>    ? FONTWIRE_RESOURCE
                                           : std::is_same_v<T, FontReference> ? FONTWIRE_REFERENCE
                                                                              : FONTWIRE_NAME;

template <TopLevel T>
std::unique_ptr<fontwire_value> value_handle(T value) {
  return std::make_unique<fontwire_value>(type_code<T>, new_shared<T>(std::move(value)));
}

/// Raises if the value is null or of another type.
template <TopLevel T>
const T& tree_of(const fontwire_value* value) {
  constexpr std::array problems = {"the value is not a resource", "the value is not a reference",
                                   "the value is not a name"};
  require(given(value, "the value").type == type_code<T>, problems[type_code<T>]);
  return static_cast<const T&>(*value->tree);
}

/// Copies of strings that a handle hands out.
class KeptStrings {
 public:
  const char* keep(std::string_view text) { return strings_.emplace_back(text).c_str(); }

 private:
  detail::LinkedList<String> strings_;
};

/// The asn1c structure behind a view.
template <class Structure, class View>
const Structure* structure_of(const View& view) {
  return reinterpret_cast<const Structure*>(node_of(view).data);
}

/// The node of an asn1c structure, which may be the host's. Raises if it could not be encoded.
detail::Node checked_node(const void* structure, detail::TypeId type);

}  // namespace fontwire::c

/// The handle of a decoder. Each kind is defined beside the function that makes it, so that a
/// program links only the kinds that it uses.
struct fontwire_decoder : fontwire::c::Handle {
  fontwire_decoder() = default;
  fontwire_decoder(const fontwire_decoder&) = delete;
  fontwire_decoder& operator=(const fontwire_decoder&) = delete;
  virtual ~fontwire_decoder() = default;

  /// Does the work of fontwire_decoder_finish(). `value` may be null.
  virtual void finish(fontwire_value** value) = 0;

  /// A member of the derived class.
  fontwire::PushDecoder* push = nullptr;
};

struct fontwire_metrics : fontwire::c::Handle {
  fontwire_metrics(std::shared_ptr<const fontwire::detail::Owner> root, fontwire::Metrics whole,
                   fontwire::ModeMetrics chosen)
      : tree(std::move(root)), font(std::move(whole)), mode(std::move(chosen)) {}

  /// What the index refers to. Null if it was read from BER.
  const std::shared_ptr<const fontwire::detail::Owner> tree;
  const fontwire::Metrics font;
  const fontwire::ModeMetrics mode;
};

namespace fontwire::c {

fontwire_fraction fraction_for_c(const Fraction& value);
fontwire_point point_for_c(const Point& point);
fontwire_glyph glyph_for_c(const GlyphMetrics& glyph);

}  // namespace fontwire::c
