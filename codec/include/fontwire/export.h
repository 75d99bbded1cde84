/* Marks what the shared libraries export. Everything else in them is hidden. */
#pragma once

#if defined(_WIN32) && defined(FONTWIRE_BUILDING_DLL)
#define FONTWIRE_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define FONTWIRE_API __attribute__((visibility("default")))
#else
#define FONTWIRE_API
#endif
