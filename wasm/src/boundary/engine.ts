import runGlue from 'generated:glue';
import { heartbeat } from './heartbeat.js';
import { PREFERS_WORDS } from './join-words.js';
import { bigIntSerializer } from './serialized-bigint.js';

/** An Embind function: see `run` in bindings/boundary/expose.hpp. It takes nothing, which Embind passes fastest. */
export type Operation = () => number;

/** Emscripten's Module object: the operations by name, and what glue/host.js calls. */
interface Host {
  onProgress?: ((address: number) => number) | undefined;
  readsWords(isLong: number): boolean;
}

/**
 * One memory, and the instances of the pieces that share it. Of Emscripten's JavaScript it asks only that
 * `instantiateWasm` be called before the factory returns: the constructors are run from here.
 */
export class Engine {
  readonly memory: WebAssembly.Memory;
  host!: Host;
  /** Those of every instance, which are also what later pieces import. */
  readonly exports: Record<string, unknown> = Object.create(null);
  readonly #instantiated = new Set<WebAssembly.Module>();
  readonly #started = new Set<string>();
  #imports: WebAssembly.Imports = {};

  /** `first` is the piece that defines the memory. */
  constructor(first: WebAssembly.Module) {
    let failure: unknown = new Error("Emscripten's JavaScript did not start the wasm synchronously");
    const settings = {
      // Without this the glue works out a URL, which it would never fetch.
      locateFile: String,
      readsWords: (isLong: number): boolean => PREFERS_WORDS || (isLong !== 0 && bigIntSerializer() !== null),
      heartbeat,
      adopt: (host: Host): void => {
        this.host = host;
      },
      instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: object) => void): object => {
        this.#imports = { ...imports, '': this.exports as WebAssembly.ModuleImports };
        try {
          receive(this.#instantiate(first));
          failure = undefined;
        } catch (error) {
          failure = error;
        }
        return this.exports;
      },
    };
    runGlue(settings);
    if (failure) throw failure;
    this.memory = this.exports.memory as WebAssembly.Memory;
    if (!('seminum_reserve' in this.exports)) throw new Error('it has no export named seminum_reserve');
  }

  /** Instantiates those of a part's pieces that no other part has. Its raw exports then work. */
  load(pieces: readonly WebAssembly.Module[]): void {
    for (const piece of pieces) if (!this.#instantiated.has(piece)) this.#instantiate(piece);
  }

  /** Runs the static constructors that all parts need, and then a loaded part's EMSCRIPTEN_BINDINGS. */
  start(part: string): void {
    for (const name of ['start', `start ${part}`]) {
      if (!this.#started.has(name)) (this.exports[name] as () => void)();
      this.#started.add(name);
    }
  }

  operation(name: string): Operation | undefined {
    return Reflect.get(this.host, name);
  }

  #instantiate(piece: WebAssembly.Module): WebAssembly.Instance {
    const instance = new WebAssembly.Instance(piece, this.#imports);
    Object.assign(this.exports, instance.exports);
    this.#instantiated.add(piece);
    return instance;
  }
}
