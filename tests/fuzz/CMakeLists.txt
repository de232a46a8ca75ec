# One libFuzzer program for each source file here, named fuzz_<file>. `npm run fuzz` drives this file.

file(GLOB harnesses CONFIGURE_DEPENDS *.cpp)
foreach(harness IN LISTS harnesses)
  get_filename_component(name ${harness} NAME_WE)
  add_executable(fuzz_${name} ${harness} support/harness.cpp)
  target_link_libraries(fuzz_${name} PRIVATE seminum::seminum)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
