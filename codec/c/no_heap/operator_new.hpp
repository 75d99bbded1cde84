// The replacement of the program's operator new.
#pragma once

#include "c/boundary.hpp"

namespace fontwire::c {

/// Whether operator new takes from `memory` during a call, both here and in the C++ runtime.
/// Calling this is also what makes the linker take ours out of the static library. Throws
/// std::bad_alloc.
bool new_follows_calls(fontwire_memory* memory);

}  // namespace fontwire::c
