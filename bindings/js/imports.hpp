// The functions that the module takes from src/module.js.
#pragma once

#include <cstddef>

#define FONTWIRE_IMPORT(name) extern "C" [[clang::import_module("host"), clang::import_name(name)]]

FONTWIRE_IMPORT("takeNumber") double take_number() noexcept;
/// The most bytes that the next argument can need.
FONTWIRE_IMPORT("nextSize") std::size_t next_size() noexcept;
/// Returns how many bytes it wrote.
FONTWIRE_IMPORT("takeBytes") std::size_t take_bytes(void* to, std::size_t size) noexcept;
FONTWIRE_IMPORT("giveNumber") void give_number(double number) noexcept;
FONTWIRE_IMPORT("giveText") void give_utf8(const char* text, std::size_t size) noexcept;
FONTWIRE_IMPORT("giveBytes") void give_bytes(const void* bytes, std::size_t size) noexcept;

FONTWIRE_IMPORT("cos") double host_cos(double radians) noexcept;
FONTWIRE_IMPORT("sin") double host_sin(double radians) noexcept;
/// From 0 up to 1.
FONTWIRE_IMPORT("random") double host_random() noexcept;
