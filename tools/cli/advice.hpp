// The libraries know nothing of the command line. This adds the option that helps with a message.
#pragma once

#include <string>

namespace cli {

std::string with_advice(std::string message);

}  // namespace cli
