qrefine_library(optimized)
target_link_libraries(qrefine_optimized PRIVATE qrefine::arb TBB::tbb)
qrefine_tests(optimized qrefine::arb TBB::tbb)
add_subdirectory(tests/lowered)
