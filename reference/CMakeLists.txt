qrefine_library(reference)
target_link_libraries(qrefine_reference PRIVATE qrefine::mpfr)
qrefine_tests(reference)
