// A file or standard input, read whole or fed to a decoder. Errors are thrown as Failure.
#pragma once

#include <string>

#include "failure.hpp"
#include "fontwire/formats.hpp"

namespace cli {

class Input {
 public:
  Input(std::string name, const fontwire::ReadOptions& options);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  ~Input();

  /// From --from or from the first bytes.
  std::optional<fontwire::Format> format();
  bool is_ber() { return format() == fontwire::Format::ber; }
  const std::string& bytes();
  /// As if given by --type.
  void expect(fontwire::ValueType type) { options_.type = type; }

  /// Without a call, an import's warnings go to standard error and BER's spellings go unremarked.
  void send_notes_to(std::function<void(const fontwire::Note&)> on_note) {
    options_.on_note = std::move(on_note);
  }
  /// With `fall_back` and no --type, BER that is only valid as a reference is read as one.
  fontwire::Document read(bool fall_back = false);
  /// read() for a command that needs a resource.
  fontwire::FontResource read_font();
  /// Feeds BER in pieces until `decoder` is done; unless it stopped, nothing may follow.
  void stream(fontwire::PushDecoder& decoder);

 private:
  std::size_t read_some(char* buffer, std::size_t size);
  bool read_more();
  fontwire::Result<void> feed(fontwire::PushDecoder& decoder);
  bool reads_as(fontwire::ValueType type);
  [[noreturn]] void fail(fontwire::Error error);

  std::string name_;
  fontwire::ReadOptions options_;
  int descriptor_ = 0;
  std::uint64_t size_ = 0;  // of a regular file
  std::string start_;       // what has been read and kept
  bool dropped_ = false;    // more was read than kept
  bool ended_ = false;
};

/// Calls `work` with a null pointer to the class of `type`.
template <class Work>
auto with_type(fontwire::ValueType type, Work work) {
  if (type == fontwire::ValueType::reference)
    return work(static_cast<fontwire::FontReference*>(nullptr));
  if (type == fontwire::ValueType::name)
    return work(static_cast<fontwire::StructuredName*>(nullptr));
  return work(static_cast<fontwire::FontResource*>(nullptr));
}

const char* type_name(fontwire::ValueType type);

}  // namespace cli
