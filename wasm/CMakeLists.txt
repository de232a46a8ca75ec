# Links the bindings and the core into WebAssembly. `npm run build:package` drives this file.

file(GLOB cold_bindings CONFIGURE_DEPENDS bindings/*.cpp)
file(GLOB fast_bindings CONFIGURE_DEPENDS bindings/*_fast.cpp)
list(FILTER cold_bindings EXCLUDE REGEX "_fast\\.cpp$")

# Most bindings only unpack arguments, so they are compiled for size; *_fast.cpp are compiled for speed.
set(binding_libraries)
function(seminum_add_bindings name optimization)
  if(NOT ARGN)
    return()
  endif()
  add_library(${name} OBJECT ${ARGN})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(${name} PRIVATE ${optimization})
  target_link_libraries(${name} PUBLIC seminum::seminum)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/core/src)
  set(binding_libraries ${binding_libraries} ${name} PARENT_SCOPE)
endfunction()
seminum_add_bindings(seminum_cold_bindings "-Oz;-finline-functions" ${cold_bindings})
seminum_add_bindings(seminum_fast_bindings -O3 ${fast_bindings})

set(before_glue ${CMAKE_CURRENT_SOURCE_DIR}/glue/before.js)
set(after_glue ${CMAKE_CURRENT_SOURCE_DIR}/glue/after.js)

# Writes <folder>/seminum.js and <folder>/seminum.wasm.
function(seminum_add_engine name folder)
  add_executable(${name} EXCLUDE_FROM_ALL)
  target_link_libraries(${name} PRIVATE ${binding_libraries})
  set_target_properties(${name} PROPERTIES
    OUTPUT_NAME seminum
    RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${folder}
    LINK_DEPENDS "${before_glue};${after_glue}")
  target_link_options(${name} PRIVATE
    ${ARGN}
    --bind --no-entry -msimd128 -fwasm-exceptions
    --pre-js=${before_glue} --post-js=${after_glue}
    -sWASM_BIGINT -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sWASM_ASYNC_COMPILATION=0
    -sINCOMING_MODULE_JS_API=wasmBinary,locateFile
    # The tests watch the stack for leaks.
    -sEXPORTED_RUNTIME_METHODS=stackSave
    -sFILESYSTEM=0 -sASSERTIONS=0
    # A strict Content Security Policy forbids eval.
    -sDYNAMIC_EXECUTION=0
    -sINITIAL_MEMORY=4MB -sMAXIMUM_MEMORY=4GB -sALLOW_MEMORY_GROWTH -sABORTING_MALLOC=0
    # Small steps keep the peak close to what is used.
    -sMEMORY_GROWTH_GEOMETRIC_STEP=0.05
    -sTOTAL_STACK=2MB)
endfunction()

# This level sets only Binaryen's passes: each function keeps the speed it was compiled for.
seminum_add_engine(seminum_engine release -Oz)
# The same object code without Binaryen's passes: links in seconds and keeps names for profilers.
seminum_add_engine(seminum_engine_dev dev -O1 --profiling-funcs)

# Writes unpacker/unpack.wasm, which needs no JavaScript of Emscripten's.
add_executable(seminum_unpacker EXCLUDE_FROM_ALL unpacker/unpack.cpp)
set_target_properties(seminum_unpacker PROPERTIES
  OUTPUT_NAME unpack SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/unpacker)
target_compile_features(seminum_unpacker PRIVATE cxx_std_20)
target_compile_options(seminum_unpacker PRIVATE -O2 -Wall -Wextra -fno-unroll-loops)
# Above -O1, Binaryen would inline the function that is kept apart on purpose.
target_link_options(seminum_unpacker PRIVATE
  -O1 -Wl,--strip-all --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=256KB -sTOTAL_STACK=4KB)
