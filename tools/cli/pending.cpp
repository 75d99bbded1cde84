#include "commands.hpp"
#include "failure.hpp"
namespace cli {
int info(const Arguments&) { usage_error("not built yet"); }
int check(const Arguments&) { usage_error("not built yet"); }
int measure(const Arguments&) { usage_error("not built yet"); }
int reference(const Arguments&) { usage_error("not built yet"); }
int match(const Arguments&) { usage_error("not built yet"); }
}  // namespace cli
