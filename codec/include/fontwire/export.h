/* Marks what the shared libraries export. Everything else in them is hidden. */
#pragma once

#if defined(__GNUC__)
#define FONTWIRE_API __attribute__((visibility("default")))
#else
#define FONTWIRE_API
#endif
