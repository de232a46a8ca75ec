#pragma once

/// Storage for caches, of which each thread has its own. Wasm without threads has no thread-local storage.
#if defined(__wasm__) && !defined(__EMSCRIPTEN_PTHREADS__)
#define SEMINUM_PER_THREAD static
#else
#define SEMINUM_PER_THREAD thread_local
#endif
