/** Both are in base64. wasm/unpacker/unpack.cpp describes the format. */
export interface Compressed {
  readonly size: number;
  readonly packed: string;
  readonly unpacker: string;
}

interface Unpacker {
  readonly memory: WebAssembly.Memory;
  unpack(packed: number, output: number, size: number): void;
}

const PAGE_BYTES = 65536;
/** The unpacker reads and writes a word at a time. */
const MARGIN = 8;

export function decompress({ size, packed, unpacker }: Compressed): Uint8Array<ArrayBuffer> {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(fromBase64(unpacker)));
  const { memory, unpack } = exports as unknown as Unpacker;
  const input = fromBase64(packed);
  const start = PAGE_BYTES * memory.grow(Math.ceil((input.length + size + 2 * MARGIN) / PAGE_BYTES));
  const output = start + input.length + MARGIN;
  new Uint8Array(memory.buffer).set(input, start);
  unpack(start, output, size);
  return new Uint8Array(memory.buffer, output, size);
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const native = Reflect.get(Uint8Array, 'fromBase64');
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
