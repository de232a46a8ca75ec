import wasm from 'generated:base64-wasm';
import { provideBytes } from './compile.js';

// Node reads it from disk, where unpacking would cost more time than the smaller file saves.
provideBytes(() => Buffer.from(wasm, 'base64'));
