import wasm from 'generated:compressed-wasm';
import { provideBytes } from './compile.js';
import { decompress } from './decompress.js';

// Not an arrow in the call below: webpack 5.114's minifier turns that into `() => wasm`.
function inlinedBytes(): Uint8Array<ArrayBuffer> {
  return decompress(wasm);
}

provideBytes(inlinedBytes);
