// Buffered text on its way to a caller's sink.
#pragma once

#include <string>
#include <string_view>

#include "base/raise.hpp"
#include "fontwire/stream.hpp"

namespace fontwire::detail {

/// Raises ErrorKind::io when the sink fails. What is left is not written without flush().
class Output {
 public:
  explicit Output(const Sink& sink) : sink_(&sink) {}

  Output& operator<<(std::string_view text) {
    buffer_ += text;
    if (buffer_.size() >= std::size_t{64} << 10) flush();
    return *this;
  }
  Output& operator<<(char c) { return *this << std::string_view(&c, 1); }

  void flush() {
    if (!buffer_.empty() && !(*sink_)(buffer_)) raise(ErrorKind::io, "cannot write");
    buffer_.clear();
  }

 private:
  const Sink* sink_;
  std::string buffer_;
};

}  // namespace fontwire::detail
