// The least that a C program can do, whose size docs/embedding.md states.
#include <fontwire/fontwire.h>
#include <stdio.h>

int main(void) {
  static unsigned char bytes[1 << 20];
  const size_t size = fread(bytes, 1, sizeof bytes, stdin);
  fontwire_value* value;
  const fontwire_status status =
      fontwire_decode(FONTWIRE_RESOURCE, bytes, size, NULL, NULL, &value, NULL);
  fontwire_value_free(value);
  return (int)status;
}
