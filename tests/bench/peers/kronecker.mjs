// Kronecker substitution on bigint. Coefficients go in and out through hexadecimal text, the only linear-time way.

const HEX = new TextEncoder().encode('0123456789abcdef');
const nibble = (code) => (code & 15) + 9 * (code >> 6);

export function convolveByKronecker(a, b, modulus) {
  const width = Math.ceil((2 * Math.log2(modulus) + Math.log2(Math.min(a.length, b.length))) / 4);
  const pack = (terms) => {
    const text = new Uint8Array(terms.length * width).fill(HEX[0]);
    for (let power = 0; power < terms.length; power++) {
      let at = text.length - power * width;
      for (let rest = terms[power]; rest !== 0; rest >>>= 4) text[--at] = HEX[rest & 15];
    }
    return BigInt(`0x${new TextDecoder().decode(text)}`);
  };
  const product = new Uint32Array(a.length + b.length - 1);
  const text = new TextEncoder().encode(
    (pack(a) * pack(b)).toString(16).padStart(product.length * width, '0'),
  );
  for (let power = 0; power < product.length; power++) {
    const end = text.length - power * width;
    let value = 0;
    for (let at = end - width; at < end; at++) {
      value = value * 16 + nibble(text[at]);
      if (value >= 2 ** 48) value -= Math.floor(value / modulus) * modulus - modulus;
    }
    product[power] = value - Math.floor(value / modulus) * modulus;
  }
  return product;
}

/** For non-negative coefficients of at most `bits` bits. */
export function multiplyByKronecker(f, g, bits) {
  const width = Math.ceil((2 * bits + Math.log2(Math.min(f.length, g.length))) / 4);
  const pack = (terms) =>
    BigInt(
      `0x${terms
        .map((term) => term.toString(16).padStart(width, '0'))
        .reverse()
        .join('')}`,
    );
  const length = f.length + g.length - 1;
  const text = (pack(f) * pack(g)).toString(16).padStart(length * width, '0');
  const product = new Array(length);
  for (let power = 0; power < length; power++) {
    product[power] = BigInt(
      `0x${text.slice(text.length - (power + 1) * width, text.length - power * width)}`,
    );
  }
  return product;
}
