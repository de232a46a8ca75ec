/** Seeded inputs. This file imports nothing, so that it runs in a browser too. */
export function seeded(seed) {
  let state = seed >>> 0;
  const word = () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  };
  const below = (bound) => word() % bound;
  /** A bigint of exactly this many bits. */
  const bits = (length) => {
    const digits = Array.from({ length: Math.ceil(length / 32) }, () => word().toString(16).padStart(8, '0'));
    return length === 0
      ? 0n
      : BigInt.asUintN(length, BigInt(`0x${digits.join('')}`)) | (1n << BigInt(length - 1));
  };
  /** Of either sign and up to this many bits, and often next to a power of two. */
  const integer = (mostBits) => {
    const length = below(mostBits + 1);
    const magnitude = below(3) === 0 ? (1n << BigInt(length)) - BigInt(below(2)) : bits(length);
    return below(2) === 0 ? magnitude : -magnitude;
  };
  return { word, below, bits, integer };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
