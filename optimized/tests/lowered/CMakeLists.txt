# For the linter and for trying by hand. ./run prove compiles its own copy, with line counters.
if(QREFINE_BUILD_TESTS)
  add_executable(lowered_engine EXCLUDE_FROM_ALL main.cpp)
  qrefine_compile_options(lowered_engine)
  target_link_libraries(lowered_engine PRIVATE qrefine_optimized_internals)
endif()
