// io/system.hpp on Windows. A file is never mapped, and a new one has the rights that its folder
// gives it.
#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include <algorithm>
#include <cerrno>

#include "fontwire/io.hpp"
#include "io/system.hpp"

namespace fontwire::detail {
namespace {

constexpr int plain_bytes = _O_BINARY | _O_NOINHERIT;

// The C runtime counts bytes in an int.
unsigned one_piece_of(std::size_t size) {
  return static_cast<unsigned>(std::min<std::size_t>(size, 1U << 30));
}

bool is_folder(const std::filesystem::path& file) {
  std::error_code ignored;
  return std::filesystem::is_directory(file, ignored);
}

int open_unless_folder(const std::filesystem::path& file, int flags) {
  if (!is_folder(file)) return ::_wopen(file.c_str(), flags | plain_bytes);
  errno = EISDIR;
  return -1;
}

}  // namespace

int os::open_to_read(const std::filesystem::path& file) {
  return open_unless_folder(file, _O_RDONLY);
}

int os::standard_input() {
  ::_setmode(0, _O_BINARY);
  return 0;
}

std::uint64_t os::size_of(int descriptor) {
  struct _stat64 status = {};
  const bool is_regular = ::_fstat64(descriptor, &status) == 0 && S_ISREG(status.st_mode);
  return is_regular ? static_cast<std::uint64_t>(status.st_size) : 0;
}

std::ptrdiff_t os::read(int descriptor, char* buffer, std::size_t size) {
  return ::_read(descriptor, buffer, one_piece_of(size));
}

// There is no way to wait for a pipe with a time limit.
bool os::has_input_within(int descriptor, int /*milliseconds*/) { return size_of(descriptor) != 0; }

bool os::seek(int descriptor, std::uint64_t offset) {
  return ::_lseeki64(descriptor, static_cast<std::int64_t>(offset), SEEK_SET) >= 0;
}

std::shared_ptr<const void> os::map(int /*descriptor*/, std::size_t /*size*/) { return nullptr; }

std::filesystem::path os::target_of(const std::filesystem::path& file) { return file; }

// A device or a named pipe has a full name that starts with \\.\ whatever it was given as.
std::optional<int> os::open_in_place(const std::filesystem::path& file,
                                     const std::filesystem::path& /*target*/) {
  std::error_code ignored;
  const bool is_device = std::filesystem::absolute(file, ignored).native().starts_with(LR"(\\.\)");
  if (!is_device && !is_folder(file)) return std::nullopt;
  return open_unless_folder(file, _O_WRONLY);
}

int os::create_beside(const std::filesystem::path& temporary, const std::filesystem::path& target) {
  constexpr int may_write = 2;
  if (::_waccess(target.c_str(), may_write) != 0 && errno != ENOENT) return -1;
  return ::_wopen(temporary.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | plain_bytes,
                  _S_IREAD | _S_IWRITE);
}

unsigned os::process_number() { return ::GetCurrentProcessId(); }

int write_all(int descriptor, Bytes bytes) noexcept {
  while (!bytes.empty()) {
    const int written = ::_write(descriptor, bytes.data(), one_piece_of(bytes.size()));
    if (written < 0) return errno;
    bytes = bytes.subspan(static_cast<std::size_t>(written));
  }
  return 0;
}

int os::close(int descriptor) { return ::_close(descriptor) == 0 ? 0 : errno; }

int os::store(int descriptor) { return ::_commit(descriptor) == 0 ? 0 : errno; }

int os::rename(const std::filesystem::path& temporary, const std::filesystem::path& target) {
  if (::MoveFileExW(temporary.c_str(), target.c_str(),
                    MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0)
    return 0;
  const DWORD cause = ::GetLastError();
  return cause == ERROR_ACCESS_DENIED || cause == ERROR_SHARING_VIOLATION ? EACCES : EIO;
}

// rename() has done that.
int os::store_name_of(const std::filesystem::path& /*file*/) { return 0; }

void os::remove(const wchar_t* name) noexcept { ::_wunlink(name); }

}  // namespace fontwire::detail

#endif
