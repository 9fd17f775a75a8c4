# The program faulty_implementation, and its list of mistakes for the tests of conform.
file(GLOB sources CONFIGURE_DEPENDS *_mistakes.cpp)
add_library(oracle_mistakes STATIC mistake.cpp ${sources})
qrefine_compile_options(oracle_mistakes -O0)
target_include_directories(oracle_mistakes PUBLIC ..)
target_link_libraries(oracle_mistakes PUBLIC qrefine_oracle_sources)

add_executable(faulty_implementation main.cpp)
qrefine_compile_options(faulty_implementation)
target_link_libraries(faulty_implementation PRIVATE oracle_mistakes)
set_target_properties(faulty_implementation PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/testing)

target_link_libraries(oracle_conform_tests PRIVATE oracle_mistakes)
add_dependencies(oracle_conform_tests qrefine faulty_implementation)
