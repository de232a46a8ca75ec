// The language moves a large bigint only as text. V8's serializer, which Node exposes, moves its bytes as they
// are, about ten times faster. It writes `Z`, twice the count of bytes in base 128 with the top bit marking
// every digit but the last, and then the bytes, least significant first.

type V8 = Pick<typeof import('node:v8'), 'Serializer' | 'Deserializer'>;

const VERSION_TAG = 0xff;
/** V8 reads every earlier version of its format. */
const VERSION = 13;
const BIGINT_TAG = 0x5a;

export class BigIntSerializer {
  private readonly v8: V8;

  constructor(v8: V8) {
    this.v8 = v8;
  }

  /** The bytes of a positive value. */
  bytesOf(value: bigint): Uint8Array {
    const serializer = new this.v8.Serializer();
    serializer.writeValue(value);
    const bytes = serializer.releaseBuffer();
    let lastDigit = 1;
    while (bytes[lastDigit] >= 128) lastDigit++;
    return bytes.subarray(lastDigit + 1);
  }

  /** The positive value of up to 2^26 bytes. The eight bytes before them are overwritten, to save a copy. */
  valueAt(memory: Uint8Array, start: number, length: number): bigint {
    const prefix = [VERSION_TAG, VERSION, BIGINT_TAG];
    let rest = 2 * length;
    for (; rest >= 128; rest >>= 7) prefix.push(128 | (rest & 127));
    prefix.push(rest);
    const message = memory.subarray(start - prefix.length, start + length);
    message.set(prefix);
    const deserializer = new this.v8.Deserializer(message);
    deserializer.readHeader();
    return deserializer.readValue();
  }
}

/** Other hosts have a `node:v8` with another format or none, so it is trusted only after a trial both ways. */
function findSerializer(): BigIntSerializer | null {
  try {
    // Asking the process for its module keeps it out of bundlers' sight.
    const serializer = new BigIntSerializer(globalThis.process.getBuiltinModule('node:v8'));
    const known = Uint8Array.from({ length: 72 }, (_, index) => index + 1);
    const value = known.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
    const agrees =
      serializer.bytesOf(value).join() === known.join() &&
      serializer.valueAt(Uint8Array.of(...new Uint8Array(8), ...known), 8, known.length) === value;
    return agrees ? serializer : null;
  } catch {
    return null;
  }
}

let found: BigIntSerializer | null | undefined;

/** Looked for only when a large value needs it, because loading the module takes milliseconds. */
export function bigIntSerializer(): BigIntSerializer | null {
  if (found === undefined) found = findSerializer();
  return found;
}
