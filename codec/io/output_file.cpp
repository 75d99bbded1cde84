#include <cerrno>

#include "base/messages.hpp"
#include "base/raise.hpp"
#include "fontwire/io.hpp"
#include "io/system.hpp"
#include "io/temporary_names.hpp"

namespace fontwire {

using namespace detail;

void os::refuse_to_write(int number) { raise(ErrorKind::io, cannot("write", number)); }

Result<OutputFile> OutputFile::create(const std::filesystem::path& file) {
  return guarded([&] {
    OutputFile output;
    output.target_ = os::target_of(file);
    if (const std::optional<int> descriptor = os::open_in_place(file, output.target_)) {
      if (*descriptor < 0) os::refuse_to_write(errno);
      output.descriptor_ = *descriptor;
      return output;
    }
    const std::string stem = ".fontwire-" + std::to_string(os::process_number()) + "-";
    for (int attempt = 0; output.descriptor_ < 0; ++attempt) {
      std::filesystem::path name =
          output.target_.parent_path() / (stem + std::to_string(attempt) + ".tmp");
      output.descriptor_ = os::create_beside(name, output.target_);
      if (output.descriptor_ < 0 && errno != EEXIST) os::refuse_to_write(errno);
      if (output.descriptor_ >= 0) output.temporary_ = std::move(name);
    }
    note_temporary(output.temporary_);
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
  if (descriptor_ >= 0) os::close(descriptor_);
  if (temporary_.empty()) return;
  os::remove(temporary_.c_str());
  forget_temporary(temporary_);
}

Result<void> OutputFile::write(Bytes bytes) {
  return guarded([&] {
    if (failure_ == 0) failure_ = write_all(descriptor_, bytes);
    if (failure_ != 0) os::refuse_to_write(failure_);
  });
}

Result<void> OutputFile::commit() {
  return guarded([&] {
    // Or a power cut could leave the new name on a file whose bytes were never stored.
    if (failure_ == 0 && !temporary_.empty()) failure_ = os::store(descriptor_);
    if (failure_ == 0) failure_ = os::close(std::exchange(descriptor_, -1));
    if (failure_ == 0 && !temporary_.empty()) failure_ = os::rename(temporary_, target_);
    if (failure_ != 0) os::refuse_to_write(failure_);
    if (temporary_.empty()) return;
    forget_temporary(std::exchange(temporary_, {}));
    failure_ = os::store_name_of(target_);
    if (failure_ != 0) os::refuse_to_write(failure_);
  });
}

}  // namespace fontwire
