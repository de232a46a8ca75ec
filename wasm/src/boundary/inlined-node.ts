import wasm from 'generated:brotli-wasm';
import { brotliDecompressSync } from 'node:zlib';
import { provideBytes } from './compile.js';

provideBytes(() => brotliDecompressSync(Buffer.from(wasm, 'base64'), { chunkSize: 1 << 20 }));
