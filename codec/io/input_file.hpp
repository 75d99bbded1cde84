// A file or standard input, read whole or fed to a decoder. Errors are raised.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string>

#include "fontwire/decode.hpp"

namespace fontwire::detail {

/// Turns the bytes of a packed file into its contents. Errors are raised.
class Unpacker {
 public:
  virtual ~Unpacker() = default;
  /// Takes from the front of `input`, and tells how much it has put in `buffer`, which is not
  /// empty. That is 0 only when it needs more input.
  virtual std::size_t unpack(Bytes& input, std::span<char> buffer) = 0;
  /// Says that there is no more input.
  virtual void finish() const = 0;
  virtual void restart() = 0;
};

class FONTWIRE_API InputFile {
 public:
  /// Standard input.
  InputFile();
  explicit InputFile(const std::filesystem::path& file);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Told how many bytes have been read so far, and size().
  using OnProgress = std::function<void(std::uint64_t, std::uint64_t)>;

  /// After this call, every read gives unpacked bytes. Only start() may be called before it.
  void unpack_with(std::unique_ptr<Unpacker> unpacker);
  [[nodiscard]] bool is_packed() const { return unpacker_ != nullptr; }

  /// Of a regular file that is not packed; otherwise 0.
  [[nodiscard]] std::uint64_t size() const { return is_packed() ? 0 : size_; }
  /// At least the first `count` bytes, unless the input is shorter. Valid until the next call.
  Bytes start(std::size_t count);
  /// Refuses an input that is larger than both max_memory and its default, and packed contents that
  /// are larger than max_memory.
  Bytes whole(const Limits& limits, const OnProgress& on_progress = {});
  /// Feeds `decoder` from the first byte until it is done. Unless it stopped, nothing may follow.
  void feed(PushDecoder& decoder, const OnProgress& on_progress = {});

  /// A regular file can be read again after feed(). A pipe can be read again only while all that
  /// was read of it fits in a buffer of this size, which is a megabyte by default.
  void keep_up_to(std::size_t size) { most_kept_ = size; }
  /// Lets whole() map a regular file. That is faster, but the process gets SIGBUS if another one
  /// cuts the file short, so it is for a program to choose.
  void allow_mapping() { may_map_ = true; }
  /// All size() bytes of the file, which stay mapped while anyone has this pointer. Null if the
  /// file is not to be mapped, or cannot be.
  const std::shared_ptr<const void>& mapping();

 private:
  std::size_t read_raw(char* buffer, std::size_t size);
  std::size_t read_some(char* buffer, std::size_t size);
  bool keep_more();
  void go_back();
  Bytes next_piece(std::string& buffer);
  [[noreturn]] void refuse_rest(Bytes start, std::uint64_t offset);

  int descriptor_;
  bool opened_ = false;
  std::uint64_t size_ = 0;  // 0 for anything that cannot seek, such as a pipe
  std::uint64_t position_ = 0;
  std::string kept_;      // the start of the input
  bool dropped_ = false;  // more was read than kept
  bool ended_ = false;
  std::size_t most_kept_ = std::size_t{1} << 20;
  bool may_map_ = false;
  std::shared_ptr<const void> mapping_;
  std::unique_ptr<Unpacker> unpacker_;
  std::string packed_;
  Bytes unused_;  // of packed_
};

}  // namespace fontwire::detail
