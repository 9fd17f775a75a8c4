qrefine_library(oracle)
target_link_libraries(qrefine_oracle PRIVATE
  $<BUILD_INTERFACE:qrefine_reference_internals> $<BUILD_INTERFACE:qrefine_optimized_internals>
  qrefine::reference qrefine::optimized qrefine::flint simdjson::simdjson)
target_link_libraries(qrefine_oracle_internals INTERFACE
  qrefine_reference_internals qrefine_optimized_internals)

find_package(CLI11 REQUIRED)
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(qrefine ${cli_sources})
qrefine_compile_options(qrefine)
target_compile_definitions(qrefine PRIVATE QREFINE_VERSION="${PROJECT_VERSION}")
target_link_libraries(qrefine PRIVATE qrefine_oracle_internals CLI11::CLI11)
set_target_properties(qrefine PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_subdirectory(c)

qrefine_tests(oracle qrefine::flint)
if(QREFINE_BUILD_TESTS)
  add_subdirectory(tests/faulty)
endif()
