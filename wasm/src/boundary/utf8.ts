import { nodeModule } from './node-module.js';

// Jest's jsdom environment hides these two globals.
const hasBoth = 'TextDecoder' in globalThis && 'TextEncoder' in globalThis;
const codecs = (hasBoth ? globalThis : nodeModule('node:util')) as typeof globalThis;

export const decoder: { decode(bytes: Uint8Array): string } = new codecs.TextDecoder('utf-8', {
  ignoreBOM: true,
});
export const encoder: { encodeInto(text: string, target: Uint8Array): { read: number; written: number } } =
  new codecs.TextEncoder();
