// Modules that the package build makes (wasm/scripts/package/generated.mjs).

declare module 'generated:glue' {
  /** Emscripten's factory. Its result may be a promise, and is of no use. */
  export default function runGlue(settings: object): unknown;
}

declare module 'generated:code/*' {
  /** The pieces of one part, or of `all`, by the part's name. */
  const code: Record<string, readonly import('./boundary/code.js').Piece[]>;
  export default code;
}

declare module 'generated:loaders' {
  const loaders: Record<string, () => Promise<typeof import('generated:code/*')>>;
  export default loaders;
}

declare module 'generated:require' {
  /** In the CommonJS build only. Before 20.16, Node has no other way to load a module synchronously. */
  const requireInNode: ((name: string) => unknown) | undefined;
  export default requireInNode;
}

declare module 'generated:node-thread' {
  /** entries/node/worker-thread.ts, bundled into one CommonJS script. */
  const source: string;
  export default source;
}
