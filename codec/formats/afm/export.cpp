#include "formats/afm/afm_file.hpp"
namespace fontwire::detail::afm {
void write(const FontResource&, Output&, Remarks&) { raise(ErrorKind::usage, "afm is only read"); }
}  // namespace fontwire::detail::afm
