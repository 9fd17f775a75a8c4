qrefine_library(reference -O1)
target_link_libraries(qrefine_reference PRIVATE qrefine::arb qrefine::mpfr)

# The statements of the sources that only tests call. They are not installed.
if(QREFINE_BUILD_TESTS)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS thesis/*.cpp)
  add_library(qrefine_thesis STATIC ${sources})
  qrefine_compile_options(qrefine_thesis -O1)
  target_include_directories(qrefine_thesis PUBLIC .)
  target_link_libraries(qrefine_thesis PUBLIC qrefine_reference_internals
                                       PRIVATE qrefine_reference_sources)
endif()
qrefine_tests(reference qrefine_thesis)
