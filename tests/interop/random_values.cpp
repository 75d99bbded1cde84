// Usage: random_values FOLDER COUNT. Writes TYPE-SEED.{der,ber,stream} for another codec to read.
#include "fontwire/io.hpp"
#include "support/files.hpp"
#include "support/random_value.hpp"

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  for (std::uint64_t seed = 0; seed < std::stoul(argv[2]); ++seed) {
    for (const std::string type : {"resource", "reference", "name"}) {
      support::with_type(type, [&]<class T>(const T&) {
        support::Choices choices(seed);
        const T value =
            support::random_value<T>(choices, {.any_bytes = false, .plain = true, .recursion = 2});
        const std::string stem = std::string(argv[1]) + "/" + type + "-" + std::to_string(seed);
        fontwire::save(stem + ".der", value, fontwire::Form::der).value();
        fontwire::save(stem + ".ber", value, fontwire::Form::ber).value();
        fontwire::save(stem + ".stream", value, fontwire::Form::stream).value();
      });
    }
  }
  return 0;
}
