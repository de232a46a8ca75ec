// Modules that the package build makes (wasm/scripts/package/bundle.mjs).

declare module 'generated:glue' {
  /** Emscripten's factory. It instantiates synchronously and fills `target` with the bindings. */
  export default function instantiate(target: object): unknown;
}

declare module 'generated:compressed-wasm' {
  const wasm: import('./boundary/decompress.js').Compressed;
  export default wasm;
}

declare module 'generated:base64-wasm' {
  const wasm: string;
  export default wasm;
}

declare module 'generated:node-thread' {
  /** entries/node/worker-thread.ts, bundled into one CommonJS script. */
  const source: string;
  export default source;
}
