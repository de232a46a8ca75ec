include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# A module depends only on those before it.
set(SEMINUM_MODULES base transform integer rational modular ring lattice primes poly matrix sequence text explain calculate value)
if(NOT SEMINUM_BUILD_STEPS)
  list(REMOVE_ITEM SEMINUM_MODULES explain calculate)
endif()
set(SEMINUM_MODULES ${SEMINUM_MODULES} PARENT_SCOPE)

# Inner loops live in folders named kernels/, and are compiled for speed. In wasm the rest is compiled for size.
add_library(seminum_kernels OBJECT)
# Modules that only read and write are long to optimize natively, and gain little by it. Under a sanitizer,
# optimizing the largest others also takes longer than it saves, since their inner loops are kernels.
set(light_modules text explain calculate value)
if(SEMINUM_SANITIZE)
  list(APPEND light_modules poly matrix sequence)
endif()
add_library(seminum_light OBJECT)
add_library(seminum STATIC $<TARGET_OBJECTS:seminum_kernels> $<TARGET_OBJECTS:seminum_light>)
add_library(seminum::seminum ALIAS seminum)

foreach(module IN LISTS SEMINUM_MODULES)
  file(GLOB_RECURSE general CONFIGURE_DEPENDS src/${module}/*.cpp)
  set(kernels ${general})
  list(FILTER kernels INCLUDE REGEX "/kernels/[^/]*$")
  list(FILTER general EXCLUDE REGEX "/kernels/[^/]*$")
  set(general_target seminum)
  if(module IN_LIST light_modules)
    set(general_target seminum_light)
  endif()
  if(SEMINUM_MERGE_MODULES)
    list(APPEND ${general_target}_merged ${general})
    list(APPEND seminum_kernels_merged ${kernels})
  else()
    seminum_add_unit(${general_target} ${module} ${general})
    seminum_add_unit(seminum_kernels ${module} ${kernels})
  endif()
endforeach()

foreach(target seminum seminum_kernels seminum_light)
  seminum_add_unit(${target} all ${${target}_merged})
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF CXX_EXTENSIONS OFF)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src)
  target_compile_options(${target} PRIVATE -Wall -Wextra)
  # Exact results rest on IEEE 754 rounding, so this undoes a parent project's -ffast-math, -Ofast and their parts.
  # Fused multiply-adds would make native rounding differ from wasm's. Clang warns unless they are turned off first.
  target_compile_options(${target} PRIVATE "SHELL:-ffp-contract=off -fno-fast-math -ffp-contract=off")
  if(EMSCRIPTEN)
    target_compile_options(${target} PUBLIC -msimd128 -mbulk-memory -msign-ext -mnontrapping-fptoint -fwasm-exceptions)
    # No instance ever exits.
    target_compile_options(${target} PRIVATE -fno-c++-static-destructors)
    target_link_options(${target} PUBLIC -msimd128 -fwasm-exceptions)
  else()
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  endif()
endforeach()

if(EMSCRIPTEN)
  # Emscripten turns inlining off at -Oz, which leaves the standard library both larger and slower.
  target_compile_options(seminum PRIVATE -Oz -finline-functions)
  target_compile_options(seminum_light PRIVATE -Oz -finline-functions)
  target_compile_options(seminum_kernels PRIVATE -O3)
else()
  target_compile_options(seminum_light PRIVATE $<IF:$<CONFIG:Release,RelWithDebInfo,MinSizeRel>,-O1,-O0>)
endif()

install(TARGETS seminum EXPORT seminum-targets ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(DIRECTORY include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT seminum-targets NAMESPACE seminum:: FILE seminumConfig.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/seminum)
write_basic_package_version_file(seminumConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/seminumConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/seminum)
