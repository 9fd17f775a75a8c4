add_library(qrefine_c SHARED qrefine.cpp)
add_library(qrefine::c ALIAS qrefine_c)
qrefine_compile_options(qrefine_c)
target_compile_definitions(qrefine_c PRIVATE QREFINE_VERSION="${PROJECT_VERSION}")
target_include_directories(qrefine_c PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(qrefine_c PRIVATE qrefine_oracle_sources)

# Where the linker can, only the C functions are exported, and the library stays loaded: threads
# run its destructors when they end.
include(CheckLinkerFlag)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
check_linker_flag(C LINKER:-z,nodelete QREFINE_HAS_ELF_LINKER)
if(QREFINE_HAS_ELF_LINKER)
  target_link_options(qrefine_c PRIVATE "LINKER:--version-script=${exports}" LINKER:-z,nodelete)
endif()
set_target_properties(qrefine_c PROPERTIES
  OUTPUT_NAME qrefine EXPORT_NAME c SOVERSION 1 LINK_DEPENDS ${exports}
  INTERFACE_COMPILE_FEATURES "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(QREFINE_BUILD_TESTS)
  add_executable(oracle_c_tests interface_test.cpp)
  qrefine_compile_options(oracle_c_tests -O0)
  target_link_libraries(oracle_c_tests PRIVATE qrefine::c qrefine_testing Threads::Threads)
  gtest_discover_tests(oracle_c_tests TEST_PREFIX oracle. DISCOVERY_MODE PRE_TEST
                       DISCOVERY_TIMEOUT 60)
endif()
