cmake_minimum_required(VERSION 3.21)
project(seminum VERSION 0.1.0 DESCRIPTION "Exact arithmetic for the web" LANGUAGES CXX)

if(CMAKE_CXX_COMPILER_ID STREQUAL "MSVC")
  message(FATAL_ERROR "MSVC cannot build seminum, whose kernels use the vector extensions of GCC and Clang. "
    "Use one of those, for example under WSL.")
endif()

option(SEMINUM_BUILD_TESTS "Build the doctest suite" ${PROJECT_IS_TOP_LEVEL})
option(SEMINUM_BUILD_STEPS "Build explain and calculate, which are a quarter of the library" ON)
option(SEMINUM_BUILD_FUZZERS "Build the libFuzzer programs, which need Clang" OFF)
option(SEMINUM_MERGE_MODULES "Compile the modules together, which is quicker once and slower after an edit" OFF)
set(SEMINUM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(SEMINUM_SANITIZE)
  add_compile_options(-fsanitize=${SEMINUM_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${SEMINUM_SANITIZE})
endif()

if(SEMINUM_BUILD_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_subdirectory(tests/fuzz)
endif()

include(core/cmake/units.cmake)
add_subdirectory(core)

if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  add_subdirectory(wasm)
endif()

if(SEMINUM_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
