// Usage: to_ber FONT OUT. With this, the sanitized build need not compile the command.
#include "fontwire/formats.hpp"
#include "fontwire/io.hpp"

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  fontwire::save(argv[2], fontwire::load_font(argv[1]).value()).value();
}
