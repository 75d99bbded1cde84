// Writes the outer containers forwards, with indefinite lengths, around whole elements.
#include <array>

#include "base/raise.hpp"
#include "ber/encode/itu_fields.hpp"
#include "ber/encode/writer.hpp"
#include "ber/framing.hpp"
#include "fontwire/stream.hpp"
#include "tree/arena.hpp"

namespace fontwire {

using namespace detail;

namespace {

constexpr std::size_t flush_at = std::size_t{64} << 10;

EncodeOptions as_stream(EncodeOptions options) {
  options.form = Form::stream;
  return options;
}

const Member& member_of(TypeId type, std::string_view label) {
  return type_of(type).members[member_index(type, label)];
}

}  // namespace

class StreamEncoder::Impl {
 public:
  enum class Stage : std::uint8_t { closed, modes, mode, glyphs, shapes };

  Impl(Sink sink, const EncodeOptions& options)
      : sink_(std::move(sink)),
        writer_(as_stream(options)),
        itu_fields_(memory()),
        pending_(memory()),
        drafts_{Arena(memory()), Arena(memory()), Arena(memory())} {}

  [[nodiscard]] Memory memory() const { return writer_.memory(); }

  /// Runs one public call, if the encoder is at one of the `allowed` stages.
  template <class Work>
  Result<void> run(const char* call, std::initializer_list<Stage> allowed, Work work) try {
    if (!status_) return status_;
    status_ = Error{ErrorKind::usage, "the sink threw"};
    status_ = guarded([&] {
      if (std::ranges::find(allowed, stage_) == allowed.end()) {
        static constexpr std::array stages = {"no resource is open",
                                              "a resource is open but no mode", "a mode is open",
                                              "a mode is open", "shapes have begun"};
        raise(ErrorKind::usage, std::string(call) + "() is out of order: " +
                                    stages[static_cast<std::size_t>(stage_)]);
      }
      work();
    });
    return status_;
  } catch (const std::bad_alloc&) {
    return out_of_memory();
  }

  void open(Node font) {
    font_ = font;
    mode_count_ = 0;
    shape_count_ = 0;
    const Member root = root_member(writer_, font.type);
    if (root.tag == no_tag) raise(reserved_tag());
    begin(root);
    for (const std::string_view label :
         {field::name_prefixes, field::fontname, field::fontdescription})
      write(font, label);
    begin(member_of(font.type, field::wrmodes));
    begin(member_of(TypeId::writing_modes, field::wrmode));
    stage_ = Stage::modes;
    const Node modes = child(child(font, field::wrmodes), field::wrmode);
    for (; mode_count_ < item_count(modes); ++mode_count_) {
      write_item(item(modes, mode_count_), [&] { return mode_path(); });
    }
  }

  void open_mode(Mode mode) {
    mode_ = node_of(mode);
    glyph_count_ = 0;
    stage_ = Stage::mode;
    begin(type_of(mode_.type).self);
    write(mode_, field::wrmodename);
    begin(member_of(mode_.type, field::wrmode_properties));
    for (const Glyph glyph : mode.glyphs()) add_glyph(node_of(glyph));
  }

  void add_glyph(Node glyph) {
    if (stage_ == Stage::mode) {
      begin(member_of(TypeId::modal_properties, field::glyphmetrics));
      begin(member_of(TypeId::glyph_metrics, field::gmetric));
      stage_ = Stage::glyphs;
    }
    write_item(glyph, [&] {
      return mode_path() + ".glyphmetrics.gmetric[" + std::to_string(glyph_count_) + "]";
    });
    ++glyph_count_;
  }

  void close_mode() {
    const Node properties = child(mode_, field::wrmode_properties);
    if (is_itu() && stage_ == Stage::mode && !child(properties, field::glyphmetrics))
      raise(ItuFields::refusal(mode_path() + ".glyphmetrics"));
    if (stage_ == Stage::glyphs) {
      end();
      write(child(properties, field::glyphmetrics), field::non_iso_properties, "glyphmetrics.");
      end();
    }
    for (const Member& member : type_of(properties.type).members) {
      if (stage_ == Stage::mode || !type_of(member.type).outer) write(properties, member.label);
    }
    end();
    end();
    ++mode_count_;
    stage_ = Stage::modes;
  }

  void add_shape(Node shape) {
    if (stage_ == Stage::modes) {
      close_modes();
      begin(member_of(font_.type, field::shapes));
      stage_ = Stage::shapes;
      const Node own = child(font_, field::shapes);
      for (std::size_t i = 0; i < item_count(own); ++i) add_shape(item(own, i));
    }
    write_item(shape, [&] { return "shapes[" + std::to_string(shape_count_) + "]"; });
    ++shape_count_;
  }

  void close() {
    if (stage_ == Stage::shapes) {
      end();
    } else {
      close_modes();
      write(font_, "shapes");
    }
    write(font_, field::non_iso_properties);
    end();
    flush();
    stage_ = Stage::closed;
  }

  void flush() {
    if (!pending_.empty()) send({pending_.data(), pending_.size()});
    pending_.truncate(0);
  }

  Place draft(std::size_t which, TypeId type) {
    drafts_[which].reset();
    return make_blank(drafts_[which], type);
  }

 private:
  [[nodiscard]] std::string mode_path() const {
    return "wrmodes.wrmode[" + std::to_string(mode_count_) + "]";
  }

  void close_modes() {
    end();
    write(child(font_, field::wrmodes), field::non_iso_properties, "wrmodes.");
    end();
  }

  void send(Bytes bytes) {
    if (!sink_ || !sink_(bytes)) raise({ErrorKind::io, "the sink failed", "", sent_});
    sent_ += bytes.size();
  }

  void append(Bytes bytes) {
    if (pending_.size() + bytes.size() > flush_at) flush();
    if (bytes.size() > flush_at) return send(bytes);
    if (!pending_.append(bytes.data(), bytes.size())) throw std::bad_alloc();
  }

  void begin(const Member& member) {
    Cursor at = writer_.put_word(writer_.start(), 0x80, 1);
    append(writer_.bytes(writer_.put_tag(at, member.tag, true)));
  }

  void end() { append(std::array<std::uint8_t, 2>{}); }

  [[nodiscard]] bool is_itu() const { return writer_.options().dialect == Dialect::itu; }

  Result<Bytes> encode_part(const Member& member, Node value) {
    if (is_itu()) {
      Result<Node> complete = guarded([&] { return itu_fields_.complete(value, font_); });
      if (!complete) return std::move(complete).error();
      value = *complete;
    }
    return writer_.finish(put_member(writer_, writer_.start(), member, value.data), value);
  }

  template <class Path>
  void write_value(const Member& member, Node value, Path path) {
    Result<Bytes> bytes = encode_part(member, value);
    if (bytes) return append(*bytes);
    Error error = std::move(bytes).error();
    const bool starts_with_label = !error.path.empty() && !type_of(value.type).is_list();
    error.path = path() + (starts_with_label ? "." : "") + error.path;
    raise(std::move(error));
  }

  template <class Path>
  void write_item(Node value, Path path) {
    write_value(type_of(value.type).self, value, path);
  }

  void write(Node parent, std::string_view label, const char* within = "") {
    const Node value = child(parent, label);
    if (!value) return;
    write_value(spelled(writer_, parent.type, member_of(parent.type, label)), value, [&] {
      const bool in_mode = stage_ == Stage::mode || stage_ == Stage::glyphs;
      return (in_mode ? mode_path() + "." : "") + within + std::string(label);
    });
  }

  Sink sink_;
  Writer writer_;
  ItuFields itu_fields_;
  Stack<std::uint8_t, 256> pending_;
  std::array<Arena, 3> drafts_;
  Result<void> status_;
  Stage stage_ = Stage::closed;
  Node font_;
  Node mode_;
  std::size_t mode_count_ = 0;
  std::uint64_t glyph_count_ = 0;
  std::uint64_t shape_count_ = 0;
  std::uint64_t sent_ = 0;
};

StreamEncoder::StreamEncoder(Sink sink, const EncodeOptions& options)
    : impl_(Memory(options.memory).create<Impl>(std::move(sink), options)) {}

StreamEncoder::StreamEncoder(StreamEncoder&& other) noexcept
    : impl_(std::exchange(other.impl_, nullptr)) {}

StreamEncoder& StreamEncoder::operator=(StreamEncoder&& other) noexcept {
  Memory::destroy(std::exchange(impl_, std::exchange(other.impl_, nullptr)));
  return *this;
}

StreamEncoder::~StreamEncoder() { Memory::destroy(impl_); }

Result<void> StreamEncoder::open(const FontResource& font) {
  return impl_->run("open", {Impl::Stage::closed}, [&] { impl_->open(node_of(font)); });
}

Result<void> StreamEncoder::open_mode(Mode mode) {
  return impl_->run("open_mode", {Impl::Stage::modes}, [&] { impl_->open_mode(mode); });
}

Result<void> StreamEncoder::add_glyph(Glyph glyph) {
  return impl_->run("add_glyph", {Impl::Stage::glyphs, Impl::Stage::mode},
                    [&] { impl_->add_glyph(node_of(glyph)); });
}

Result<void> StreamEncoder::close_mode() {
  return impl_->run("close_mode", {Impl::Stage::glyphs, Impl::Stage::mode},
                    [&] { impl_->close_mode(); });
}

Result<void> StreamEncoder::add_shape(Shape shape) {
  return impl_->run("add_shape", {Impl::Stage::shapes, Impl::Stage::modes},
                    [&] { impl_->add_shape(node_of(shape)); });
}

Result<void> StreamEncoder::close() {
  return impl_->run("close", {Impl::Stage::shapes, Impl::Stage::modes}, [&] { impl_->close(); });
}

Result<void> StreamEncoder::flush() {
  using Stage = Impl::Stage;
  return impl_->run("flush",
                    {Stage::closed, Stage::modes, Stage::mode, Stage::glyphs, Stage::shapes},
                    [&] { impl_->flush(); });
}

ModeEditor StreamEncoder::new_mode() { return ModeEditor(impl_->draft(0, TypeId::writing_mode)); }

GlyphEditor StreamEncoder::new_glyph() {
  return GlyphEditor(impl_->draft(1, TypeId::glyph_property_list));
}

ShapeEditor StreamEncoder::new_shape() { return ShapeEditor(impl_->draft(2, TypeId::glyph_shape)); }

Flow Relay::keep(Result<void> status) {
  status_ = std::move(status);
  return status_ ? Flow::proceed : Flow::stop;
}

Flow Relay::on_description(const FontResource& font) { return keep(encoder_->open(font)); }
Flow Relay::on_mode_start(Mode mode) { return keep(encoder_->open_mode(mode)); }
Flow Relay::on_glyph(Glyph glyph) { return keep(encoder_->add_glyph(glyph)); }
Flow Relay::on_mode_end(Mode /*mode*/) { return keep(encoder_->close_mode()); }
Flow Relay::on_shape(Shape shape) { return keep(encoder_->add_shape(shape)); }
void Relay::on_end(const FontResource& /*font*/) { keep(encoder_->close()); }

}  // namespace fontwire
