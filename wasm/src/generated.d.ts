// Modules that the package build makes (wasm/scripts/package/bundle.mjs).

declare module 'generated:glue' {
  /** Emscripten's factory. It instantiates synchronously and fills `target` with the bindings. */
  export default function instantiate(target: object): unknown;
}

declare module 'generated:inlined-wasm' {
  /** seminum.wasm as text; boundary/text-code.ts describes the code. */
  export const text: string;
  export const bytesByFrequency: readonly number[];
}

declare module 'generated:node-thread' {
  /** entries/node-worker-thread.ts, bundled into one CommonJS script. */
  export const source: string;
}
