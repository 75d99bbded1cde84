// Starts a program on QEMU's board mps2-an385. Newlib then reaches files through the emulator.
void _start(void);

// A Cortex-M starts with the stack and the function that the first two words of its memory give.
__attribute__((section(".vectors"))) const struct {
  unsigned long stack;
  void (*start)(void);
} vectors = {0x20400000, _start};
