// What the codec needs of a system's files. posix.cpp and windows.cpp each supply it.
//
// A function that returns a count or a descriptor returns -1 and sets errno if it fails.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>

#include "fontwire/values.hpp"

namespace fontwire::detail::os {

int open_to_read(const std::filesystem::path& file);
/// The descriptor of standard input, which then gives its bytes unchanged.
int standard_input();
/// 0 for anything but a regular file.
std::uint64_t size_of(int descriptor);
/// It waits for a descriptor that does not block.
std::ptrdiff_t read(int descriptor, char* buffer, std::size_t size);
/// Whether a read would return within so many milliseconds.
bool has_input_within(int descriptor, int milliseconds);
bool seek(int descriptor, std::uint64_t offset);
/// Null if the file cannot be mapped.
std::shared_ptr<const void> map(int descriptor, std::size_t size);

/// The file that a write to `file` replaces. It raises its errors.
std::filesystem::path target_of(const std::filesystem::path& file);
/// Opens a device, a pipe or the like, which cannot be replaced. Nothing for a regular file, or for
/// one that does not exist.
std::optional<int> open_in_place(const std::filesystem::path& file,
                                 const std::filesystem::path& target);
/// Makes a new file that is to replace `target`, with the owner and rights of that if it exists.
int create_beside(const std::filesystem::path& temporary, const std::filesystem::path& target);
unsigned process_number();

// These return errno, or 0. write_all() in <fontwire/io.hpp> belongs with them.
int close(int descriptor);
/// Puts what was written on the disk.
int store(int descriptor);
int rename(const std::filesystem::path& temporary, const std::filesystem::path& target);
/// Puts the name of `file` on the disk.
int store_name_of(const std::filesystem::path& file);

/// A signal handler may call this.
void remove(const std::filesystem::path::value_type* name) noexcept;

[[noreturn]] void refuse_to_write(int number);

}  // namespace fontwire::detail::os
