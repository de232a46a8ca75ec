// Runs last inside Emscripten's factory, where the instance's memory is in scope.
Module.memory = wasmMemory;
