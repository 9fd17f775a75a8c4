# Defines qrefine::reference, qrefine::optimized, qrefine::oracle, qrefine::c and qrefine::program.

include("${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Targets.cmake")
