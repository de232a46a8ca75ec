import { bytesByFrequency, text } from 'generated:inlined-wasm';
import { provideBytes } from './compile.js';
import { decodeBytes } from './text-code.js';

provideBytes(() => decodeBytes(text, bytesByFrequency));
