qrefine_library(optimized)
target_link_libraries(qrefine_optimized PRIVATE qrefine::flint TBB::tbb)
qrefine_tests(optimized qrefine::flint TBB::tbb)
