# Usage: cmake -DCOMMAND=PROGRAM;ARGUMENT... -DEXPECTED=PATTERN -P run_example.cmake
# CTest's own PASS_REGULAR_EXPRESSION ignores the exit status.
execute_process(COMMAND ${COMMAND} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
if(NOT status EQUAL 0 OR NOT output MATCHES "${EXPECTED}")
  message(FATAL_ERROR "Wanted status 0 and the output ${EXPECTED}, but got ${status} and:\n${output}")
endif()
