// A font resource one glyph at a time, in both directions, in memory that does not grow with it.
#pragma once

#include <functional>
#include <memory>

#include "fontwire/decode.hpp"

namespace fontwire {

enum class Flow : std::uint8_t {
  proceed,
  stop,
  /// Goes on, but only checks what the handler does not want, at the speed of check_syntax():
  /// from on_description(), all modes and shapes; from on_mode_start() or on_glyph(), the rest of
  /// that mode's glyphs; from on_mode_end() or on_shape(), the rest of the modes or shapes.
  skip,
};

/// Receives a resource's parts in wire order. A handler's std::bad_alloc becomes an error. Any
/// other exception passes through PushDecoder::feed(), and the decoder then needs reset().
class FONTWIRE_API EventHandler {
 public:
  EventHandler() = default;
  EventHandler(const EventHandler&) = default;
  EventHandler& operator=(const EventHandler&) = default;
  virtual ~EventHandler();

  /// `font` has its prefixes, name and description. It stays valid until an error or reset(),
  /// and gains its other properties as they arrive, but never modes or shapes.
  virtual Flow on_description(const FontResource& /*font*/) { return Flow::proceed; }
  /// Only the mode's name is known yet. The view stays valid until on_mode_end() returns.
  virtual Flow on_mode_start(Mode /*mode*/) { return Flow::proceed; }
  /// The view is valid until the call returns.
  virtual Flow on_glyph(Glyph /*glyph*/) { return Flow::proceed; }
  /// The mode with everything but its glyphs: on the wire, properties may follow them.
  virtual Flow on_mode_end(Mode /*mode*/) { return Flow::proceed; }
  /// The view is valid until the call returns.
  virtual Flow on_shape(Shape /*shape*/) { return Flow::proceed; }
  /// The resource is complete and valid.
  virtual void on_end(const FontResource& /*font*/) {}
};

/// Decodes a resource into events. After Flow::stop it is done(), and has checked nothing beyond.
class FONTWIRE_API EventDecoder : public PushDecoder {
 public:
  /// `handler` must outlive the decoder.
  explicit EventDecoder(EventHandler& handler, const DecodeOptions& options = {});
  EventDecoder(EventDecoder&&) = delete;
  EventDecoder& operator=(EventDecoder&&) = delete;
  ~EventDecoder() = default;

  /// From now on, on_glyph() gets only the glyphs whose name `wanted` accepts. Other glyphs are
  /// checked but not passed on. The name is valid during the call. An empty function accepts all.
  /// Call this before a value, or from on_description() or on_mode_start(). Throws std::bad_alloc.
  void select_glyphs(const std::function<bool(GlobalName)>& wanted);

 private:
  FontResource font_;
};

/// Takes all of the bytes, which are valid only during the call, or returns false.
using Sink = std::function<bool(Bytes)>;

/// Writes a resource in Form::stream as its parts are given:
///
///     open  (open_mode  add_glyph...  close_mode)...  add_shape...  close
///
/// The first error, whether a failed sink, a call out of order or a value that cannot be written,
/// is returned by every later call too, and nothing more is written. A resource that was open is
/// left truncated, so no decoder accepts it. After close(), open() starts another resource.
/// A moved-from encoder can only be assigned to or destroyed.
class FONTWIRE_API StreamEncoder {
 public:
  /// `options.form` is not used. Throws std::bad_alloc.
  explicit StreamEncoder(Sink sink, const EncodeOptions& options = {});
  StreamEncoder(StreamEncoder&& other) noexcept;
  StreamEncoder& operator=(StreamEncoder&& other) noexcept;
  StreamEncoder(const StreamEncoder&) = delete;
  StreamEncoder& operator=(const StreamEncoder&) = delete;
  ~StreamEncoder();

  /// Writes the prefixes, name, description and any modes of `font`. Its other fields are read
  /// when they are due, so it must live until close().
  Result<void> open(const FontResource& font);
  Result<void> open(const FontResource&& font) = delete;
  /// Writes the name and any glyphs of `mode`, which must stay valid until close_mode(). That call
  /// reads its other fields, so they can be derived from the glyphs in between.
  Result<void> open_mode(Mode mode);
  Result<void> add_glyph(Glyph glyph);
  Result<void> close_mode();
  Result<void> add_shape(Shape shape);
  /// Also hands the sink all that is still buffered.
  Result<void> close();
  /// Hands the sink what is buffered; otherwise it gets about 64 KB at a time.
  Result<void> flush();

  /// Blank values to fill in and pass to the calls above. Each is valid until the next of its
  /// kind is asked for. These throw std::bad_alloc.
  ModeEditor new_mode();
  GlyphEditor new_glyph();
  ShapeEditor new_shape();

 private:
  class Impl;
  Impl* impl_;
};

/// Passes events on to a StreamEncoder, to re-encode a resource without holding it.
class FONTWIRE_API Relay : public EventHandler {
 public:
  explicit Relay(StreamEncoder& encoder) : encoder_(&encoder) {}
  /// The encoder's error, if that is why the relay stopped.
  const Result<void>& status() const noexcept { return status_; }

  Flow on_description(const FontResource& font) override;
  Flow on_mode_start(Mode mode) override;
  Flow on_glyph(Glyph glyph) override;
  Flow on_mode_end(Mode mode) override;
  Flow on_shape(Shape shape) override;
  void on_end(const FontResource& font) override;

 private:
  Flow keep(Result<void> status);

  StreamEncoder* encoder_;
  Result<void> status_;
};

}  // namespace fontwire
