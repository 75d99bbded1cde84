# The extension of the Python package. setup.py installs the component `python` into the wheel, and
# the tests import the package from python/ in the build folder.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package "${PROJECT_BINARY_DIR}/python/fontwire")
file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
Python_add_library(fontwire_python MODULE WITH_SOABI ${sources} ../common/measuring.cpp)
set_target_properties(fontwire_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY "${package}"
  INSTALL_RPATH "$ORIGIN" UNITY_BUILD ${FONTWIRE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(fontwire_python PRIVATE .. ../../codec)
target_compile_definitions(fontwire_python PRIVATE FONTWIRE_VERSION="${PROJECT_VERSION}")
target_link_libraries(fontwire_python PRIVATE pybind11::headers)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(fontwire_python PRIVATE LINKER:--gc-sections,--exclude-libs,ALL)
endif()
fontwire_link_formats(fontwire_python)

install(TARGETS fontwire_python ${FONTWIRE_FORMAT_MODULES} DESTINATION . COMPONENT python EXCLUDE_FROM_ALL)
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" "${PROJECT_SOURCE_DIR}/NOTICES" DESTINATION .
  COMPONENT python EXCLUDE_FROM_ALL)

if(FONTWIRE_TESTS OR FONTWIRE_BENCH)
  file(MAKE_DIRECTORY "${package}")
  file(GLOB files CONFIGURE_DEPENDS fontwire/*.*)
  foreach(file IN LISTS files)
    get_filename_component(name "${file}" NAME)
    file(CREATE_LINK "${file}" "${package}/${name}" SYMBOLIC)
  endforeach()
endif()
if(FONTWIRE_TESTS)
  file(GLOB scripts CONFIGURE_DEPENDS tests/test_*.py)
  foreach(script IN LISTS scripts)
    get_filename_component(name ${script} NAME_WE)
    string(REPLACE test_ python_ name ${name})
    add_test(NAME ${name} COMMAND Python::Interpreter -B ${script})
    list(APPEND tests ${name})
  endforeach()
  add_test(NAME release_1_2_python WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}/tests"
    COMMAND Python::Interpreter -B consumers/release_1_2.py data/release-1.2)
  set_tests_properties(${tests} release_1_2_python PROPERTIES ENVIRONMENT
    "FONTWIRE_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endif()
