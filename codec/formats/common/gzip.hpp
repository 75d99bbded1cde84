// Packs and unpacks gzip, of one member or several.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "fontwire/options.hpp"
#include "io/input_file.hpp"

struct z_stream_s;

namespace fontwire::detail {

inline constexpr std::string_view gzip_mark = "\x1F\x8B";

inline bool is_gzip(Bytes input) { return input.chars().starts_with(gzip_mark); }

class Inflater final : public Unpacker {
 public:
  Inflater();
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() override;

  std::size_t unpack(Bytes& input, std::span<char> buffer) override;
  void finish() const override;
  void restart() override;

 private:
  void skip_padding(Bytes& input);

  bool is_padded_ = false;
  std::unique_ptr<z_stream_s> stream_;
  std::uint64_t used_ = 0;
  bool ended_ = false;  // a member has, and no other has begun
};

/// Up to `size` bytes of the contents, or fewer if they cannot be had.
std::string peek_gzip(Bytes start, std::size_t size);
/// Raises if the data is damaged or its contents pass max_memory.
std::string gunzip(Bytes input, const Limits& limits);

}  // namespace fontwire::detail
