import { SeminumError } from './error.js';

let compiled: WebAssembly.Module | undefined;
let inlinedBytes: (() => Uint8Array<ArrayBuffer>) | undefined;

/** Called by the entries that carry the wasm. Nothing is decoded until the first call needs it. */
export function provideBytes(decode: () => Uint8Array<ArrayBuffer>): void {
  inlinedBytes = decode;
}

/** Called by `init` and in workers, which are handed a module that is already compiled. */
export function provideModule(module: WebAssembly.Module): void {
  compiled = module;
}

/** The one compiled module that every instance, on any thread, is made from. */
export function compiledModule(): WebAssembly.Module {
  if (compiled) return compiled;
  if (!inlinedBytes) {
    throw new SeminumError('INVALID_INPUT', 'seminum/external: await init(...) before the first call');
  }
  try {
    compiled = new WebAssembly.Module(inlinedBytes());
  } catch (cause) {
    throw compileFailure(cause);
  }
  return compiled;
}

// A module whose only function has a v128 local and the body `try end`.
const FEATURE_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 9, 1, 7, 1, 1, 123, 6, 64, 11, 11,
];

/** Says why the wasm did not compile: an old engine, or a host that forbids it. */
export function compileFailure(cause: unknown): SeminumError {
  if (typeof WebAssembly !== 'object' || !WebAssembly.validate(Uint8Array.from(FEATURE_PROBE))) {
    return new SeminumError(
      'LIMIT_EXCEEDED',
      'seminum needs WebAssembly with SIMD and exceptions, which this engine lacks: ' +
        'use Chrome or Edge 95, Firefox 100, Safari 16.4, Node 20, or later',
    );
  }
  return new SeminumError(
    'LIMIT_EXCEEDED',
    `seminum could not compile its WebAssembly (${cause}). A Content Security Policy must allow ` +
      "'wasm-unsafe-eval'; where compiling from bytes is forbidden, use seminum/external",
  );
}
