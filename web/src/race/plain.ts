// What a careful programmer would write with bigint alone: the other side of each race.

export function euclid(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [a, b];
  while (smaller !== 0n) {
    const remainder = larger % smaller;
    larger = smaller;
    smaller = remainder;
  }
  return larger;
}

export function squareAndMultiply(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let power = 1n;
  for (const bit of exponent.toString(2)) {
    power = (power * power) % modulus;
    if (bit === '1') {
      power = (power * base) % modulus;
    }
  }
  return power;
}

export function schoolbook(f: bigint[], g: bigint[]): bigint[] {
  const product: bigint[] = new Array(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i += 1) {
    const factor = f[i] as bigint;
    for (let j = 0; j < g.length; j += 1) {
      product[i + j] = (product[i + j] as bigint) + factor * (g[j] as bigint);
    }
  }
  return product;
}

/** Kronecker substitution: packs coefficients below 2^32 into two integers, and makes one product of it. */
export function packedProduct(f: bigint[], g: bigint[]): bigint[] {
  const slotDigits = Math.ceil((64 + Math.log2(Math.min(f.length, g.length))) / 4);
  const pack = (terms: bigint[]) =>
    BigInt(`0x${terms.map((term) => term.toString(16).padStart(slotDigits, '0')).join('')}`);
  const length = f.length + g.length - 1;
  const digits = (pack(f) * pack(g)).toString(16).padStart(length * slotDigits, '0');
  return Array.from({ length }, (_, index) =>
    BigInt(`0x${digits.slice(index * slotDigits, (index + 1) * slotDigits)}`),
  );
}
