# What the target system has. Each option is on if the system has the thing, and may be turned off.
include(CheckCXXSourceCompiles)
include(CheckCXXSymbolExists)

check_cxx_source_compiles("#include <mutex>\nstd::recursive_mutex mutex;\nint main() {}" FONTWIRE_HAS_THREADS)
option(FONTWIRE_THREADS "Let several threads use the codec" ${FONTWIRE_HAS_THREADS})

if(WIN32)
  set(FONTWIRE_HAS_FILES ON)
else()
  check_cxx_symbol_exists(mmap sys/mman.h FONTWIRE_HAS_FILES)
endif()
option(FONTWIRE_FILES "Build <fontwire/io.hpp>, for files and streams" ${FONTWIRE_HAS_FILES})

# Newlib declares iconv whether or not it was built with it.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Generic)
  find_package(Iconv QUIET)
endif()
option(FONTWIRE_ICONV "Read the character sets that need iconv" ${Iconv_FOUND})
if(FONTWIRE_ICONV)
  find_package(Iconv REQUIRED)
endif()

# The codec needs only Boost's headers, so the build machine's will do for any target. They are
# linked into a folder of their own, or that machine's C library would come along.
if(CMAKE_CROSSCOMPILING AND NOT Boost_INCLUDE_DIR AND NOT Boost_DIR)
  find_path(FONTWIRE_BOOST boost/version.hpp PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  set(Boost_NO_BOOST_CMAKE ON CACHE BOOL "Do not use the build machine's Boost libraries")
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/boost-headers")
  file(CREATE_LINK "${FONTWIRE_BOOST}/boost" "${PROJECT_BINARY_DIR}/boost-headers/boost" SYMBOLIC)
  set(Boost_INCLUDE_DIR "${PROJECT_BINARY_DIR}/boost-headers" CACHE PATH "The folder that has boost/")
endif()

# Boost 1.74 would otherwise use std::unary_function, which libc++ no longer has.
add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE=)
foreach(part THREADS ICONV)
  if(NOT FONTWIRE_${part})
    add_compile_definitions(FONTWIRE_NO_${part})
  endif()
endforeach()
if(FONTWIRE_SMALL)
  add_compile_definitions(FONTWIRE_SMALL)
endif()
