import instantiate from 'generated:glue';
import { compiledModule } from './compile.js';
import { bigIntSerializer } from './serialized-bigint.js';

/** One instance of the wasm. */
export interface Engine {
  readonly memory: WebAssembly.Memory;
  /** Emscripten's Module object: the Embind function, and the `onProgress` that EM_JS code calls. */
  readonly host: { runBinding(index: number): number; onProgress?: (...values: number[]) => number };
  readonly bindingIndices: ReadonlyMap<string, number>;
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
  const exports = Object.fromEntries(
    Object.entries(target)
      .filter(([name]) => name.startsWith('_'))
      .map(([name, value]) => [name.slice(1), value]),
  ) as Engine['exports'];
  const memory = target.memory as WebAssembly.Memory;
  const text = new Uint8Array(memory.buffer, (exports.seminum_binding_names() as number) >>> 0);
  const names = new TextDecoder().decode(text.subarray(0, text.indexOf(0))).split(' ');
  return {
    memory,
    host: target as unknown as Engine['host'],
    bindingIndices: new Map(names.map((name, index) => [name, index])),
    exports,
  };
}
