# A user's project, which .ci/install builds against an installed qrefine or against its sources.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES C CXX)

if(QREFINE_URL)
  include(FetchContent)
  FetchContent_Declare(qrefine GIT_REPOSITORY ${QREFINE_URL} GIT_TAG ${QREFINE_TAG})
  FetchContent_MakeAvailable(qrefine)
else()
  find_package(qrefine 0.1 REQUIRED)
endif()

add_executable(from_cxx main.cpp)
target_link_libraries(from_cxx PRIVATE qrefine::reference qrefine::optimized qrefine::oracle)
add_executable(from_c main.c)
target_link_libraries(from_c PRIVATE qrefine::c)
