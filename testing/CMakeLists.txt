find_package(GTest REQUIRED GLOBAL)
find_package(rapidcheck REQUIRED GLOBAL)

add_library(qrefine_testing STATIC main.cpp)
qrefine_compile_options(qrefine_testing -O0)
target_include_directories(qrefine_testing PUBLIC include)
target_link_libraries(qrefine_testing PUBLIC GTest::gtest GTest::gmock rapidcheck rapidcheck_gtest)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS
  "QREFINE_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";QREFINE_BINARY_DIR=\"${PROJECT_BINARY_DIR}\"")
