// The replacement of the program's operator new.
#pragma once

#include <memory_resource>

namespace fontwire::c {

/// Raises ErrorKind::unsupported if another operator new has taken the place of ours. Calling this
/// is also what makes the linker take ours out of the static library.
void require_own_operator_new(std::pmr::memory_resource& memory);

}  // namespace fontwire::c
