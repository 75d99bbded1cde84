// A file or standard input, read whole or fed to a decoder. Errors are raised.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>

#include "fontwire/decode.hpp"

namespace fontwire::detail {

class FONTWIRE_API InputFile {
 public:
  /// Standard input.
  InputFile() = default;
  explicit InputFile(const std::filesystem::path& file);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Told how many bytes have been read so far.
  using OnProgress = std::function<void(std::uint64_t)>;

  /// Of a regular file; otherwise 0.
  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// At least the first `count` bytes, unless the input is shorter. Valid until the next call.
  Bytes start(std::size_t count);
  /// Refuses an input that is larger than both max_memory and its default. Not after feed().
  Bytes whole(const Limits& limits, const OnProgress& on_progress = {});
  /// Feeds `decoder` from the first byte until it is done. Unless it stopped, nothing may follow.
  /// It can be called again for a regular file, and for the first megabyte of anything else.
  void feed(PushDecoder& decoder, const OnProgress& on_progress = {});

 private:
  std::size_t read_some(char* buffer, std::size_t size);
  bool keep_more();
  void go_back();

  int descriptor_ = 0;
  bool opened_ = false;
  std::uint64_t size_ = 0;
  std::uint64_t position_ = 0;
  std::string kept_;      // the start of the input
  bool dropped_ = false;  // more was read than kept
  bool ended_ = false;
};

}  // namespace fontwire::detail
