// Reads a font from standard input and measures a word in a fixed buffer. docs/embedding.md states
// the size of this program.
#include <fontwire/fontwire.h>
#include <unistd.h>

int main(void) {
  static unsigned char bytes[1 << 18];
  static unsigned char buffer[1 << 20];
  const ssize_t size = read(0, bytes, sizeof bytes);
  fontwire_setup setup = {.size = sizeof setup};
  fontwire_metrics* font = NULL;
  fontwire_width word;
  fontwire_status status = fontwire_memory_from_buffer(buffer, sizeof buffer, &setup.memory, NULL);
  if (status == FONTWIRE_OK)
    status = fontwire_metrics_view(bytes, size < 0 ? 0 : (size_t)size, &setup, &font, NULL);
  if (status == FONTWIRE_OK) status = fontwire_measure_width(font, "AVA", 3, NULL, &word, NULL);
  fontwire_metrics_free(font);
  fontwire_memory_free(setup.memory);
  return (int)status;
}
