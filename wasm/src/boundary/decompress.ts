// Browsers cannot inflate synchronously, and gzip, with its 32 kB window and one table for all bytes, does
// poorly on wasm. So the inlined wasm has a format of its own, which is quick to read: LZ77 over the whole
// file, with Huffman tables that the preceding byte chooses. wasm/scripts/package/compress writes it.
//
// A symbol below 256 is a byte. A higher one is the bucket of a copy's length; the bucket of its distance
// follows, from one of the first tables. A distance of 0 repeats the last. Buckets below 8 are the number
// itself; the others give its three leading bits, and the rest follow plainly.

export interface Compressed {
  readonly size: number;
  /** For each byte, the table of the symbol after it. */
  readonly tableAfter: readonly number[];
  /** For each table, one hexadecimal digit a symbol: the length of its canonical code. */
  readonly codeLengths: readonly string[];
  /** In base64, highest bit first. */
  readonly bits: string;
}

const MAX_CODE_BITS = 12;
const FIRST_LENGTH_SYMBOL = 256;
const DISTANCE_TABLES = 4;
const MIN_LENGTH = 2;

export function decompress({ size, tableAfter, codeLengths, bits }: Compressed): Uint8Array<ArrayBuffer> {
  const input = new DataView(fromBase64(bits).buffer);
  const entries = decodingTables(codeLengths);
  const output = new Uint8Array(size);
  let offset = 0;

  // At least 25 of the bits are real.
  const peek = (): number => input.getInt32(offset >> 3) << (offset & 7);

  const readSymbol = (table: number): number => {
    const entry = entries[(table << MAX_CODE_BITS) | (peek() >>> (32 - MAX_CODE_BITS))];
    offset += entry & 15;
    return entry >> 4;
  };

  const readNumber = (bucket: number): number => {
    if (bucket < 8) return bucket;
    const extraBits = (bucket >> 2) - 1;
    const low = peek() >>> (32 - extraBits);
    offset += extraBits;
    return ((4 | (bucket & 3)) << extraBits) | low;
  };

  let position = 0;
  let distance = 0;
  while (position < size) {
    const symbol = readSymbol(tableAfter[position === 0 ? 0 : output[position - 1]]);
    if (symbol < FIRST_LENGTH_SYMBOL) {
      output[position++] = symbol;
      continue;
    }
    const surplus = readNumber(symbol - FIRST_LENGTH_SYMBOL);
    distance = readNumber(readSymbol(Math.min(surplus, DISTANCE_TABLES - 1))) || distance;
    for (const end = position + MIN_LENGTH + surplus; position < end; position++) {
      output[position] = output[position - distance];
    }
  }
  return output;
}

/** By table and the next MAX_CODE_BITS bits: 16 times the symbol, plus the length of its code. */
function decodingTables(codeLengths: readonly string[]): Uint16Array {
  const entries = new Uint16Array(codeLengths.length << MAX_CODE_BITS);
  for (const [table, digits] of codeLengths.entries()) {
    let start = table << MAX_CODE_BITS;
    for (let length = 1; length <= MAX_CODE_BITS; length++) {
      const digit = length.toString(16);
      const span = 1 << (MAX_CODE_BITS - length);
      for (let symbol = digits.indexOf(digit); symbol >= 0; symbol = digits.indexOf(digit, symbol + 1)) {
        entries.fill((symbol << 4) | length, start, start + span);
        start += span;
      }
    }
  }
  return entries;
}

function fromBase64(text: string): Uint8Array {
  const native = Reflect.get(Uint8Array, 'fromBase64');
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
