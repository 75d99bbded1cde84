// io/system.hpp on Linux and other systems of POSIX.
#ifndef _WIN32

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include <cerrno>
#include <cstdio>

#include "fontwire/io.hpp"
#include "io/system.hpp"

namespace fontwire::detail {
namespace {

/// Whether a read or write that has just failed should be tried again. If that is because the
/// descriptor does not block, this waits until it has one of the `events`.
bool wait_to_retry(int descriptor, short events) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted = {descriptor, events, 0};
  return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

// Such as /dev/stdout's target. The file behind it may be one that the caller appends to.
bool names_a_descriptor(const std::filesystem::path& file) {
  return file.parent_path() == "/dev/fd" || file.parent_path() == "/proc/self/fd";
}

// A new file may have inherited a list from its folder that the old one did not have.
void copy_access_list([[maybe_unused]] const std::filesystem::path& old,
                      [[maybe_unused]] int descriptor) {
#ifdef __linux__
  constexpr const char* name = "system.posix_acl_access";
  std::string list(XATTR_SIZE_MAX, '\0');
  const ssize_t size = ::getxattr(old.c_str(), name, list.data(), list.size());
  if (size <= 0 ||
      ::fsetxattr(descriptor, name, list.data(), static_cast<std::size_t>(size), 0) != 0)
    ::fremovexattr(descriptor, name);
#endif
}

// As far as the process may: only a privileged one can give a file away.
void copy_ownership(const std::filesystem::path& old, const struct stat& status, int descriptor) {
  if (::fchown(descriptor, status.st_uid, status.st_gid) != 0) {
    [[maybe_unused]] const int ignored =
        ::fchown(descriptor, static_cast<uid_t>(-1), status.st_gid);
  }
  copy_access_list(old, descriptor);
  ::fchmod(descriptor, status.st_mode & 0777);
}

// In a process that has closed standard error, its warnings would otherwise land in the file.
int past_standard_streams(int descriptor) {
  if (descriptor < 0 || descriptor > STDERR_FILENO) return descriptor;
  const int moved = ::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  const int failure = errno;
  ::close(descriptor);
  errno = failure;
  return moved;
}

}  // namespace

int os::open_to_read(const std::filesystem::path& file) {
  return ::open(file.c_str(), O_RDONLY | O_CLOEXEC);
}

int os::standard_input() { return STDIN_FILENO; }

std::uint64_t os::size_of(int descriptor) {
  struct stat status = {};
  const bool is_regular = ::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
  return is_regular ? static_cast<std::uint64_t>(status.st_size) : 0;
}

std::ptrdiff_t os::read(int descriptor, char* buffer, std::size_t size) {
  for (;;) {
    const ssize_t got = ::read(descriptor, buffer, size);
    if (got >= 0 || !wait_to_retry(descriptor, POLLIN)) return got;
  }
}

bool os::has_input_within(int descriptor, int milliseconds) {
  pollfd input = {descriptor, POLLIN, 0};
  return ::poll(&input, 1, milliseconds) != 0;
}

bool os::seek(int descriptor, std::uint64_t offset) {
  return ::lseek(descriptor, static_cast<off_t>(offset), SEEK_SET) >= 0;
}

std::shared_ptr<const void> os::map(int descriptor, std::size_t size) {
  void* area = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  if (area == MAP_FAILED) return nullptr;
  return {area, [size](void* start) { ::munmap(start, size); }};
}

// A link stays a link: what is replaced is the file that it names, whether or not that exists.
std::filesystem::path os::target_of(const std::filesystem::path& file) {
  std::filesystem::path target = file;
  for (int hops = 0; hops < 40; ++hops) {
    if (names_a_descriptor(target)) return target;
    std::error_code not_a_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, not_a_link);
    if (not_a_link) return target;
    target = target.parent_path() / next;
  }
  refuse_to_write(ELOOP);
}

std::optional<int> os::open_in_place(const std::filesystem::path& file,
                                     const std::filesystem::path& target) {
  struct stat status = {};
  if (::stat(file.c_str(), &status) != 0) return std::nullopt;
  if (names_a_descriptor(target))
    return ::fcntl(std::atoi(target.filename().c_str()), F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (S_ISREG(status.st_mode)) return std::nullopt;
  return past_standard_streams(::open(file.c_str(), O_WRONLY | O_CLOEXEC));
}

int os::create_beside(const std::filesystem::path& temporary, const std::filesystem::path& target) {
  struct stat status = {};
  const bool exists = ::stat(target.c_str(), &status) == 0;
  if (exists && ::access(target.c_str(), W_OK) != 0) return -1;
  const int made =
      ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666);
  const int descriptor = past_standard_streams(made);
  if (made >= 0 && descriptor < 0) remove(temporary.c_str());
  if (descriptor >= 0 && exists) copy_ownership(target, status, descriptor);
  return descriptor;
}

unsigned os::process_number() { return static_cast<unsigned>(::getpid()); }

int write_all(int descriptor, Bytes bytes) noexcept {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !wait_to_retry(descriptor, POLLOUT)) return errno;
    if (written > 0) bytes = bytes.subspan(static_cast<std::size_t>(written));
  }
  return 0;
}

int os::close(int descriptor) { return ::close(descriptor) == 0 ? 0 : errno; }

// Some file systems have nothing to store, or cannot be asked to.
int os::store(int descriptor) { return ::fsync(descriptor) == 0 || errno == EINVAL ? 0 : errno; }

int os::rename(const std::filesystem::path& temporary, const std::filesystem::path& target) {
  return ::rename(temporary.c_str(), target.c_str()) == 0 ? 0 : errno;
}

// A folder that may be written but not read cannot be opened, and so cannot be synced.
int os::store_name_of(const std::filesystem::path& file) {
  const std::filesystem::path folder = file.parent_path() / ".";
  const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return 0;
  const int failure = store(descriptor);
  ::close(descriptor);
  return failure;
}

void os::remove(const char* name) noexcept { ::unlink(name); }

}  // namespace fontwire::detail

#endif
