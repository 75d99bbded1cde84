// One input in any format, opened once and then read in the way that suits the question. This
// header belongs to fontwire::formats.
#pragma once

#include <memory>

#include "fontwire/formats.hpp"
#include "fontwire/subset.hpp"

namespace fontwire {

class Input;

namespace detail {
class OpenInput;
/// Call this with the `error` from reading Input::feed() as a resource. If no type is expected and
/// the input is a valid reference, it sets the type to reference, tells on_note, and returns true.
FONTWIRE_API Result<bool> fall_back_to_reference(Input& input, const Error& error);
}  // namespace detail

/// How near one font of a file comes to a reference. ReadOptions has the same two members, to open
/// that font.
struct MatchedFace : Substitute {
  std::uint32_t face = 0;
  std::string instance;
};

/// Opening unwraps gzip, an EXTERNAL and ReadOptions::embedding, finds the format, and checks
/// the options against it. Offsets in errors count from the start of the unpacked input.
///
/// Notes on BER's spelling do not go to ReadOptions::on_note; check() reports them. One thread
/// at a time may use an Input. A moved-from one can only be assigned to or destroyed.
class FONTWIRE_API Input {
 public:
  static Result<Input> open(const std::filesystem::path& file, const ReadOptions& options = {});
  static Result<Input> standard_input(const ReadOptions& options = {});
  /// `bytes` must outlive the result.
  static Result<Input> of(Bytes bytes FONTWIRE_LIFETIMEBOUND, const ReadOptions& options = {});

  Input(Input&& other) noexcept;
  Input& operator=(Input&& other) noexcept;
  ~Input();

  /// Empty if the input is in no known format. Reading it then gives an error that says so.
  [[nodiscard]] std::optional<Format> format() const;
  /// What BER is read as: the expected type, or else a resource.
  [[nodiscard]] ValueType type() const;
  /// Sets ReadOptions::type.
  void expect(ValueType type);

  /// The whole value. If no type is expected, BER that is only valid as a reference is read as one.
  Result<Document> document();
  /// The metrics of a resource, which may outlive this Input. From BER no tree is built. With
  /// ReadOptions::map_file they keep the file mapped, and it must not change meanwhile.
  Result<Metrics> metrics();
  /// Metrics that are good only for subset() with these options, and for measuring `wanted.text` in
  /// `wanted.modes`. Both then give what the whole font does, but of an OpenType file far less is
  /// read. A glyph's index() may differ.
  Result<Metrics> metrics_for(const SubsetOptions& wanted);
  /// The resources of an input that may have several in BER, one after another, for merge(). The
  /// messages of a session give one resource. Limits::max_memory bounds them all together.
  Result<std::vector<FontResource>> parts();
  /// As check_document().
  Result<Report> check();
  /// match_document() for every face of a collection and every named instance of a variable font,
  /// in the order of the file. A damaged one after the first is left out, with a note.
  Result<std::vector<MatchedFace>> match_faces(const FontReference& reference);

  /// The input in pieces, for a decoder with decode_options(). The Feed is empty unless the input
  /// is BER and ReadOptions::settings is empty. It must not outlive this Input.
  ///
  /// Each call of the feed starts from the first byte. A pipe can be read again only if no more
  /// than a megabyte of it was read, or with `keep` no more than a gigabyte.
  [[nodiscard]] Feed feed(bool keep = false);
  [[nodiscard]] DecodeOptions decode_options() const;
  /// All of the input, unpacked. For a value inside other data, they are the bytes of the value
  /// alone. They are valid until the next call of a function that reads.
  Result<Bytes> bytes();

 private:
  friend Result<bool> detail::fall_back_to_reference(Input& input, const Error& error);
  explicit Input(std::unique_ptr<detail::OpenInput> input);

  std::unique_ptr<detail::OpenInput> input_;
};

}  // namespace fontwire
