// Runs first inside Emscripten's factory. Some versions copy the factory's argument, and Embind fills the copy.
Module.adopt(Module);
