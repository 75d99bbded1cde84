#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include <cerrno>

#include "base/messages.hpp"
#include "base/raise.hpp"
#include "fontwire/io.hpp"
#include "io/descriptors.hpp"
#include "io/temporary_names.hpp"

namespace fontwire {
namespace {

[[noreturn]] void raise_errno(int number) {
  detail::raise(ErrorKind::io, detail::cannot("write", number));
}

// Such as /dev/stdout's target. The file behind it may be one that the caller appends to.
bool names_a_descriptor(const std::filesystem::path& file) {
  return file.parent_path() == "/dev/fd" || file.parent_path() == "/proc/self/fd";
}

// A link stays a link: what is replaced is the file that it names, whether or not that exists.
std::filesystem::path follow_links(std::filesystem::path file) {
  for (int hops = 0; hops < 40; ++hops) {
    if (names_a_descriptor(file)) return file;
    std::error_code not_a_link;
    const std::filesystem::path target = std::filesystem::read_symlink(file, not_a_link);
    if (not_a_link) return file;
    file = file.parent_path() / target;
  }
  raise_errno(ELOOP);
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
void move_past_standard_streams(int& descriptor) {
  if (descriptor > STDERR_FILENO) return;
  const int moved = ::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (moved < 0) raise_errno(errno);
  ::close(std::exchange(descriptor, moved));
}

/// Returns errno, or 0. Some file systems have nothing to store, or cannot be asked to.
int store(int descriptor) { return ::fsync(descriptor) == 0 || errno == EINVAL ? 0 : errno; }

// A folder that may be written but not read cannot be opened, and so cannot be synced.
int store_folder_of(const std::filesystem::path& file) {
  const std::filesystem::path folder = file.parent_path() / ".";
  const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor < 0) return 0;
  const int failure = store(descriptor);
  ::close(descriptor);
  return failure;
}

}  // namespace

int detail::write_all(int descriptor, Bytes bytes) noexcept {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !wait_to_retry(descriptor, POLLOUT)) return errno;
    if (written > 0) bytes = bytes.subspan(static_cast<std::size_t>(written));
  }
  return 0;
}

Result<OutputFile> OutputFile::create(const std::filesystem::path& file) {
  return detail::guarded([&] {
    OutputFile output;
    struct stat existing = {};
    const bool exists = ::stat(file.c_str(), &existing) == 0;
    output.target_ = follow_links(file);
    const bool inherited = exists && names_a_descriptor(output.target_);
    if (inherited || (exists && !S_ISREG(existing.st_mode))) {
      output.descriptor_ =
          inherited ? ::fcntl(std::atoi(output.target_.filename().c_str()), F_DUPFD_CLOEXEC, 0)
                    : ::open(file.c_str(), O_WRONLY | O_CLOEXEC);
      if (output.descriptor_ < 0) raise_errno(errno);
      move_past_standard_streams(output.descriptor_);
      return output;
    }
    if (exists && ::access(file.c_str(), W_OK) != 0) raise_errno(errno);
    for (int attempt = 0; output.descriptor_ < 0; ++attempt) {
      std::filesystem::path name =
          output.target_.parent_path() /
          (".fontwire-" + std::to_string(::getpid()) + "-" + std::to_string(attempt) + ".tmp");
      output.descriptor_ =
          ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666);
      if (output.descriptor_ < 0 && errno != EEXIST) raise_errno(errno);
      if (output.descriptor_ >= 0) output.temporary_ = std::move(name);
    }
    detail::note_temporary(output.temporary_);
    move_past_standard_streams(output.descriptor_);
    if (exists) copy_ownership(file, existing, output.descriptor_);
    return output;
  });
}

OutputFile::OutputFile(OutputFile&& other) noexcept { *this = std::move(other); }

OutputFile& OutputFile::operator=(OutputFile&& other) noexcept {
  std::swap(descriptor_, other.descriptor_);
  std::swap(failure_, other.failure_);
  target_.swap(other.target_);
  temporary_.swap(other.temporary_);
  return *this;
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (temporary_.empty()) return;
  ::unlink(temporary_.c_str());
  detail::forget_temporary(temporary_);
}

Result<void> OutputFile::write(Bytes bytes) {
  return detail::guarded([&] {
    if (failure_ == 0) failure_ = detail::write_all(descriptor_, bytes);
    if (failure_ != 0) raise_errno(failure_);
  });
}

Result<void> OutputFile::commit() {
  return detail::guarded([&] {
    // Or a power cut could leave the new name on a file whose bytes were never stored.
    if (failure_ == 0 && !temporary_.empty()) failure_ = store(descriptor_);
    if (failure_ == 0 && ::close(std::exchange(descriptor_, -1)) != 0) failure_ = errno;
    if (failure_ == 0 && !temporary_.empty() &&
        ::rename(temporary_.c_str(), target_.c_str()) != 0) {
      failure_ = errno;
    }
    if (failure_ != 0) raise_errno(failure_);
    if (temporary_.empty()) return;
    detail::forget_temporary(std::exchange(temporary_, {}));
    failure_ = store_folder_of(target_);
    if (failure_ != 0) raise_errno(failure_);
  });
}

}  // namespace fontwire
