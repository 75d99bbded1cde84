// gzip on a stream, such as a socket. Whole inputs need none of this: read_document() unpacks them,
// and save_document() packs them. This header belongs to fontwire::formats.
#pragma once

#include <memory>

#include "fontwire/stream.hpp"

namespace fontwire {

/// Packs what it is given, and passes it on. The same calls give the same bytes. The first error is
/// returned by every later call too.
class FONTWIRE_API Gzip {
 public:
  /// Throws std::bad_alloc.
  explicit Gzip(Sink out);
  Gzip(const Gzip&) = delete;
  Gzip& operator=(const Gzip&) = delete;
  ~Gzip();

  Result<void> write(Bytes bytes);
  /// A sink that calls write(). It must not outlive this Gzip.
  Sink sink();
  /// Passes on all that has been written, so that a receiver can unpack it now.
  Result<void> flush();
  /// Ends the data. Nothing can be written after it.
  Result<void> finish();

 private:
  class Impl;
  std::unique_ptr<Impl> impl_;
};

/// Unpacks input in pieces of any size, and passes the contents to `out` at once. Its own memory is
/// fixed and it sets no limit, so `out` must refuse contents that are too large. An error's offset
/// counts packed bytes, and the first error is returned by every later call too.
class FONTWIRE_API Gunzip {
 public:
  /// Throws std::bad_alloc.
  explicit Gunzip(Sink out);
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip();

  Result<void> write(Bytes bytes);
  /// An error unless the data has ended, with the right checksum.
  Result<void> finish();

 private:
  class Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace fontwire
