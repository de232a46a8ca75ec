// Up to LLVM 14 at least, the linker crashes when it is asked for relocations and has to make up
// `__heap_base`. So the symbol is defined here, and the heap begins where the initial memory ends.
#include <emscripten/heap.h>

#include <cstddef>

extern "C" {
[[gnu::used]] std::size_t __heap_base = 0;
}

namespace {

[[gnu::constructor(0)]] void place_heap() {
  *emscripten_get_sbrk_ptr() = emscripten_get_heap_size();
}

}  // namespace
