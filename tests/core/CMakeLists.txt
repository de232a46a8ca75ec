# ctest runs test_all, which holds every test, so that what the modules share is compiled and linked once.
# The target test_<module> is quicker to rebuild while working on one module.

# Only doctest's own folder is exposed: the directory above it would bring the host's C headers into a wasm build.
find_path(DOCTEST_DIRECTORY doctest.h PATH_SUFFIXES doctest include/doctest HINTS /usr /usr/local /opt/homebrew
  NO_CMAKE_FIND_ROOT_PATH)
if(NOT DOCTEST_DIRECTORY)
  message(WARNING "doctest was not found, so the tests are not built. Install it (Debian: doctest-dev).")
  return()
endif()
configure_file(${DOCTEST_DIRECTORY}/doctest.h include/doctest/doctest.h COPYONLY)

add_library(test_support STATIC support/main.cpp)
target_link_libraries(test_support PUBLIC seminum::seminum)
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/core/src)
target_include_directories(test_support SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include)
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS DOCTEST_CONFIG_NO_MULTITHREADING)
# The time goes into the library, so the tests themselves are compiled the quick way.
target_compile_options(test_support PUBLIC -O0 -Wall -Wextra)

# Files named *_gmp.cpp and *_flint.cpp compare with those libraries, and are built where they are installed.
set(skipped_oracles)
foreach(oracle gmp flint)
  if(NOT EMSCRIPTEN)
    find_library(${oracle}_library ${oracle})
    find_path(${oracle}_headers NAMES ${oracle}.h ${oracle}/${oracle}.h)
  endif()
  if(${oracle}_library AND ${oracle}_headers)
    target_link_libraries(test_support PUBLIC ${${oracle}_library})
    target_include_directories(test_support SYSTEM PUBLIC ${${oracle}_headers})
  else()
    message(STATUS "Skipping the comparisons with ${oracle}")
    list(APPEND skipped_oracles ${oracle})
  endif()
endforeach()

if(EMSCRIPTEN)
  target_compile_options(test_support PUBLIC -fno-lto)
  target_link_options(test_support PUBLIC -O1 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sTOTAL_STACK=2MB -sEXIT_RUNTIME -sWASM_BIGINT)
  # The programs are CommonJS, whatever package the build folder is in.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{}\n")
  # Emscripten 3.1.6 takes Node's fetch for a browser's.
  if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.13)
    set(CMAKE_CROSSCOMPILING_EMULATOR node --no-experimental-fetch)
  endif()
endif()

function(seminum_add_test_program name)
  add_executable(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${name} PRIVATE test_support)
endfunction()

set(modules ${SEMINUM_MODULES})
if(EMSCRIPTEN)
  # These have no kernels, and tests/js runs them as wasm.
  list(REMOVE_ITEM modules explain calculate)
endif()

set(all_sources)
foreach(module IN LISTS modules)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${module}/*.cpp)
  foreach(oracle IN LISTS skipped_oracles)
    list(FILTER sources EXCLUDE REGEX "_${oracle}\\.cpp$")
  endforeach()
  if(sources)
    seminum_add_test_program(test_${module} EXCLUDE_FROM_ALL ${sources})
    list(APPEND all_sources ${sources})
    add_test(NAME ${module} COMMAND test_all --source-file=*tests/core/${module}/*)
    # doctest passes when its filter matches nothing.
    set_tests_properties(${module} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
  endif()
endforeach()
seminum_add_test_program(test_all ${all_sources})
