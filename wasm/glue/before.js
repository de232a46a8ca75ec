// Runs first inside Emscripten's factory. The glue compiles whatever bytes it is given; shadowing the
// constructor hands it the module that is already compiled, so a new instance costs no compilation.
// biome-ignore lint/correctness/noUnusedVariables: the generated code that follows reads it
const WebAssembly = Object.create(globalThis.WebAssembly, {
  Module: { value: new Proxy(globalThis.WebAssembly.Module, { construct: () => Module.compiled }) },
});
