cmake_minimum_required(VERSION 3.25)
project(qrefine VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Factor refinement in quadratic orders")

option(QREFINE_BUILD_TESTS "Build the tests" OFF)
option(QREFINE_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(QREFINE_BUILD_FUZZERS "Build the libFuzzer targets" OFF)
option(QREFINE_WERROR "Treat compiler warnings as errors" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

if(QREFINE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(testing)
endif()
add_subdirectory(reference)
add_subdirectory(optimized)
if(QREFINE_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
add_subdirectory(oracle)
