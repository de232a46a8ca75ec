import type { RingChoice } from '../boundary/request.js';
import { polynomials } from '../parts.js';

/** As `most_terms` in bindings/parts/poly/kernels/words.cpp, which refuses more. */
const MOST_TERMS = 32;

/** Copies words into the cells from `first` on. False at any other value. */
function putWords(terms: readonly unknown[], length: number, first: number): boolean {
  const { words, signedLongs } = polynomials.channel;
  for (let index = 0; index < length; index++) {
    const term = terms[index];
    const cell = first + index;
    if (typeof term === 'bigint') {
      if (BigInt.asIntN(64, term) !== term) return false;
      signedLongs[cell] = term;
    } else {
      if (!Number.isSafeInteger(term)) return false;
      words[2 * cell] = term as number;
      words[2 * cell + 1] = Math.floor((term as number) / 2 ** 32);
    }
  }
  return true;
}

/** The product of short lists of small integers, without a message. Nothing for other factors. */
export function shortProduct(ring: RingChoice, f: unknown, g: unknown): bigint[] | undefined {
  if (ring === 'rationals' || !Array.isArray(f) || !Array.isArray(g)) return undefined;
  const [fLength, gLength] = [f.length, g.length];
  if (!(fLength <= MOST_TERMS && gLength <= MOST_TERMS)) return undefined;
  if (ring !== 'integers' && ring > 0x1_0000_0000n) return undefined;
  const { channel, words } = polynomials;
  const first = channel.borrow();
  const message = channel.messages;
  if (!putWords(f, fLength, first) || !putWords(g, gLength, first + fLength)) return undefined;
  // A getter may have called the library.
  if (channel.messages !== message) return undefined;
  const length = words.multiply(8 * first, fLength, gLength, ring === 'integers' ? 0n : ring);
  if (length < 0) return undefined;
  const product = new Array<bigint>(length);
  for (let index = 0; index < length; index++) product[index] = channel.signedLongs[first + index];
  return product;
}
