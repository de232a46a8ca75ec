// Where the wasm of each part comes from. A part is made of pieces, many of which other parts share.
import { SeminumError } from './error.js';

/** The number of a piece, and how to get its bytes. Nothing is decoded until a call needs it. */
export type Piece = readonly [id: number, decode: () => Uint8Array<ArrayBuffer>];
export type CompiledPiece = readonly [id: number, module: WebAssembly.Module];

const provided = new Map<string, readonly (Piece | CompiledPiece)[]>();
const compiled = new Map<number, WebAssembly.Module>();
let whole: WebAssembly.Module | undefined;

/** Called by the entries that carry the wasm, and in workers, which are handed it compiled. */
export function provide(code: Readonly<Record<string, readonly (Piece | CompiledPiece)[]>>): void {
  for (const [part, pieces] of Object.entries(code)) provided.set(part, pieces);
}

/** Gives an export back. The build marks each call as pure, so a bundler drops the code with the export. */
export function withCode<Export>(value: Export, code: Parameters<typeof provide>[0]): Export {
  provide(code);
  return value;
}

/** Called by `init`, with one module that holds every part. */
export function provideWhole(module: WebAssembly.Module): void {
  whole = module;
}

/** A worker answers this by asking the pool for the part. Elsewhere it is thrown only before `init`. */
export class MissingPart extends SeminumError {
  readonly #part: string;

  constructor(part: string) {
    super('INVALID_INPUT', 'seminum/external: await init(...) before the first call');
    this.#part = part;
  }

  get part(): string {
    return this.#part;
  }
}

/** Each piece is compiled once, for every instance on any thread. */
export function compiledPieces(part: string, most?: number): CompiledPiece[] {
  const pieces = provided.get(part);
  if (pieces === undefined) throw new MissingPart(part);
  return pieces.slice(0, most).map(([id, source]) => {
    const module = compiled.get(id) ?? (typeof source === 'function' ? compile(source as Piece[1]) : source);
    compiled.set(id, module);
    return [id, module];
  });
}

/** In the order in which they are to be instantiated. The first is the same for every part. */
export function modulesOf(part: string, most?: number): WebAssembly.Module[] {
  return whole ? [whole] : compiledPieces(part, most).map(([, module]) => module);
}

export function compile(decode: Piece[1]): WebAssembly.Module {
  try {
    return new WebAssembly.Module(decode());
  } catch (cause) {
    throw cause instanceof SeminumError ? cause : compileFailure(cause);
  }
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
