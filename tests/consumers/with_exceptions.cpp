// The other half of no_exceptions.cpp.
#include <fontwire/fontwire.hpp>

bool a_failed_value_throws();

bool a_failed_value_throws() try {
  static_cast<void>(fontwire::decode(std::string()).value());
  return false;
} catch (const fontwire::Exception& failure) {
  return failure.error().kind == fontwire::ErrorKind::truncated;
}
