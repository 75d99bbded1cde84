// The names of the temporary files that exist now, for a signal handler to remove.
#pragma once

#include <filesystem>

namespace fontwire::detail {

/// Any number of threads may call these. A name is noted once its file is made.
void note_temporary(const std::filesystem::path& name);
void forget_temporary(const std::filesystem::path& name) noexcept;

}  // namespace fontwire::detail
