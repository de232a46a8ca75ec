import instantiate from 'generated:glue';
import { compiledModule } from './compile.js';
import { bigIntSerializer } from './serialized-bigint.js';

/** One instance of the wasm. */
export interface Engine {
  readonly memory: WebAssembly.Memory;
  /** Emscripten's Module object: the Embind functions, and the `onProgress` that EM_JS code calls. */
  readonly bindings: Record<string, () => number> & { onProgress?: (...values: number[]) => number };
  /** The raw C exports by their C names. Addresses come back signed: read them with `>>> 0`. */
  readonly exports: Record<string, (...values: never[]) => unknown>;
}

let current: Engine | undefined;

/** The running instance, started on first use. */
export function engine(): Engine {
  current ??= startEngine(compiledModule());
  return current;
}

/** Lets go of the instance and its memory. The next `engine()` starts another from the compiled module. */
export function discardEngine(): void {
  current = undefined;
}

export function startEngine(compiled: WebAssembly.Module): Engine {
  // The glue insists on bytes and a file name, and uses neither: see wasm/glue/before.js.
  const target: Record<string, unknown> = { compiled, wasmBinary: new Uint8Array(), locateFile: String };
  target.readsLongWords = (): boolean => bigIntSerializer() !== null;
  instantiate(target);
  const exports = Object.entries(target)
    .filter(([name]) => name.startsWith('_'))
    .map(([name, value]) => [name.slice(1), value]);
  return {
    memory: target.memory as WebAssembly.Memory,
    bindings: target as Engine['bindings'],
    exports: Object.fromEntries(exports),
  };
}
