# Links the bindings and the core into one WebAssembly program, which scripts/split then cuts into pieces.
# `npm run build:package` drives this file.

add_executable(seminum_engine EXCLUDE_FROM_ALL)

function(seminum_add_bindings name optimization)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL)
  seminum_add_unit(${name} all ${ARGN})
  # An enumerator that a switch has no name for is a mismatch with TypeScript.
  target_compile_options(${name} PRIVATE ${optimization} -Wall -Werror=switch)
  target_link_libraries(${name} PUBLIC seminum::seminum)
  target_include_directories(${name} PRIVATE bindings ${PROJECT_SOURCE_DIR}/core/src)
  target_link_libraries(seminum_engine PRIVATE ${name})
endfunction()

# Most bindings only unpack arguments, so they are compiled for size; those in kernels/ are compiled for speed.
set(for_size "-Oz;-finline-functions")
file(GLOB shared CONFIGURE_DEPENDS bindings/boundary/*.cpp bindings/values/*.cpp)
file(GLOB kernels CONFIGURE_DEPENDS bindings/boundary/kernels/*.cpp bindings/parts/*/kernels/*.cpp)
seminum_add_bindings(seminum_shared_bindings "${for_size}" ${shared})
seminum_add_bindings(seminum_binding_kernels -O3 ${kernels})

file(GLOB parts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/bindings/parts bindings/parts/*)
foreach(part IN LISTS parts)
  file(GLOB sources CONFIGURE_DEPENDS bindings/parts/${part}/*.cpp)
  seminum_add_bindings(seminum_part_${part} "${for_size}" ${sources})
  target_compile_definitions(seminum_part_${part} PRIVATE SEMINUM_PART=seminum_part_${part})
endforeach()

set(before_glue ${CMAKE_CURRENT_SOURCE_DIR}/glue/before.js)
set(host_library ${CMAKE_CURRENT_SOURCE_DIR}/glue/host.js)

set_target_properties(seminum_engine PROPERTIES OUTPUT_NAME seminum LINK_DEPENDS "${before_glue};${host_library}")
target_link_options(seminum_engine PRIVATE
  # The splitter needs the linker's own output, with its relocations; Binaryen runs on the pieces afterwards.
  -O1 -g -sEMIT_PRODUCERS_SECTION -sERROR_ON_WASM_CHANGES_AFTER_LINK -Wl,--emit-relocs -Wl,--strip-debug
  # Merging strings would scatter those of each piece.
  -Wl,-O0
  --bind --no-entry -msimd128 -fwasm-exceptions
  --pre-js=${before_glue} --js-library=${host_library}
  -sWASM_BIGINT -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web
  -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile
  # The tests watch the heap for leaks.
  -sEXPORTED_FUNCTIONS=_malloc,_free
  -sFILESYSTEM=0 -sASSERTIONS=0 -sEMBIND_STD_STRING_IS_UTF8=0
  # A strict Content Security Policy forbids eval.
  -sDYNAMIC_EXECUTION=0
  -sTOTAL_STACK=2MB -sINITIAL_MEMORY=2560KB -sMAXIMUM_MEMORY=4GB -sALLOW_MEMORY_GROWTH -sABORTING_MALLOC=0
  # It is 3 kB less to download than dlmalloc.
  -sMALLOC=emmalloc
  # Small steps keep the peak close to what is used.
  -sMEMORY_GROWTH_GEOMETRIC_STEP=0.05)

# The compressor of the pieces that browsers get, and its inverse. They need no JavaScript of Emscripten's.
set(directions pack unpack)
set(memories 20 12)
foreach(direction megabytes IN ZIP_LISTS directions memories)
  add_executable(seminum_${direction} EXCLUDE_FROM_ALL packer/${direction}.cpp)
  set_target_properties(seminum_${direction} PROPERTIES OUTPUT_NAME ${direction} SUFFIX .wasm)
  target_compile_features(seminum_${direction} PRIVATE cxx_std_20)
  target_compile_options(seminum_${direction} PRIVATE -O2 -fno-unroll-loops -fno-vectorize -fno-slp-vectorize
    -msimd128 -mbulk-memory -msign-ext -mnontrapping-fptoint -Wall -Wextra)
  # Above -O1, Binaryen would inline the function that is kept apart on purpose.
  target_link_options(seminum_${direction} PRIVATE
    -O1 -Wl,--strip-all --no-entry -sSTANDALONE_WASM -sINITIAL_MEMORY=${megabytes}MB -sTOTAL_STACK=4KB)
  add_dependencies(seminum_engine seminum_${direction})
endforeach()
