// What reading and writing share.
#pragma once

#include <poll.h>

#include <cerrno>

namespace fontwire::detail {

/// Whether a read or write that has just failed should be tried again. If that is because the
/// descriptor does not block, this waits until it has one of the `events`.
inline bool wait_to_retry(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted = {descriptor, events, 0};
  return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace fontwire::detail
