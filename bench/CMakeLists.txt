# Each folder with a *_bench.cpp becomes the program bench_<folder>.
# The workloads and their certificates are those that the tests use.
find_package(benchmark REQUIRED)

set(shared ${PROJECT_SOURCE_DIR}/optimized/tests)
add_library(bench_support STATIC ${shared}/support/certificate.cpp ${shared}/support/workloads.cpp)
qrefine_compile_options(bench_support)
target_include_directories(bench_support PUBLIC . ${shared})
target_link_libraries(bench_support PUBLIC qrefine_optimized_sources
                      qrefine_reference_internals qrefine::flint benchmark::benchmark_main)

add_custom_target(benchmarks)
file(GLOB subjects CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_bench.cpp)
list(TRANSFORM subjects REPLACE "/.*" "")
list(REMOVE_DUPLICATES subjects)
foreach(subject IN LISTS subjects)
  file(GLOB sources CONFIGURE_DEPENDS ${subject}/*.cpp)
  add_executable(bench_${subject} ${sources})
  qrefine_compile_options(bench_${subject})
  target_link_libraries(bench_${subject} PRIVATE bench_support)
  target_compile_definitions(bench_${subject} PRIVATE
                             "QREFINE_BENCH_DIR=\"${CMAKE_CURRENT_SOURCE_DIR}\"")
  add_dependencies(benchmarks bench_${subject})
endforeach()

target_sources(bench_fields PRIVATE refine/measure.cpp)
target_compile_definitions(bench_fields PRIVATE "QREFINE_PROGRAM=\"$<TARGET_FILE:qrefine>\"")
foreach(program bench_refine bench_relations)
  target_sources(${program} PRIVATE process/program_run.cpp)
  target_compile_definitions(${program} PRIVATE "QREFINE_PROGRAM=\"$<TARGET_FILE:qrefine>\"")
endforeach()
