import { dropEngine } from './channel.js';
import { compileFailure, provideWhole } from './code.js';
import { Engine } from './engine.js';
import { SeminumError } from './error.js';
import { nodeModule } from './node-module.js';

/** The file `seminum/seminum.wasm`: compiled, as bytes, as a response, or where to fetch it. */
export type WasmSource = WebAssembly.Module | BufferSource | Response | URL | string;

/**
 * Supplies the wasm that `seminum/external` leaves out. Await it once before any other call. A compiled
 * module is used as it is, so it suits hosts that forbid compiling from bytes.
 *
 * @example
 * ```js
 * import { gcd, init } from 'seminum/external';
 *
 * await init(import.meta.resolve('seminum/seminum.wasm'));
 * gcd(91, 35); // => 7n
 * ```
 */
export async function init(source: WasmSource | PromiseLike<WasmSource>): Promise<void> {
  if (typeof WebAssembly !== 'object') throw compileFailure(undefined);
  const given = await source;
  const module = given instanceof WebAssembly.Module ? given : await compile(await readBytes(given));
  try {
    new Engine(module);
  } catch (cause) {
    throw invalid(`this is not the seminum.wasm of this version of seminum (${cause})`);
  }
  provideWhole(module);
  dropEngine();
}

const invalid = (problem: string) => new SeminumError('INVALID_INPUT', `init: ${problem}`);

async function readBytes(source: unknown): Promise<BufferSource> {
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return source as BufferSource;
  const isAddress = typeof source === 'string' || source instanceof URL;
  if (!isAddress && !(typeof Response === 'function' && source instanceof Response)) {
    throw invalid('source must be a WebAssembly.Module, bytes, a Response or a URL');
  }
  try {
    // Node's fetch does not read files.
    const isFile = isAddress && String(source).startsWith('file:');
    const files = isFile && nodeModule<typeof import('node:fs/promises')>('node:fs/promises');
    if (files) return await files.readFile(new URL(source));
    const response = isAddress ? await fetch(source) : source;
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await response.arrayBuffer();
  } catch (cause) {
    throw invalid(`could not load ${isAddress ? source : source.url} (${cause})`);
  }
}

async function compile(bytes: BufferSource): Promise<WebAssembly.Module> {
  const view = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  if (String.fromCharCode(...view.subarray(0, 4)) !== '\0asm')
    throw invalid('source is not a WebAssembly file');
  try {
    return await WebAssembly.compile(view);
  } catch (cause) {
    throw compileFailure(cause);
  }
}
