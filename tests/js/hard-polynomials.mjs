import { poly } from 'seminum';

/** The minimal polynomial of the sum of the square roots. Modulo any prime its factors have degree 1 or 2. */
export function swinnertonDyer(primes) {
  return primes.reduce(
    (f, prime) => {
      // f(x + sqrt p) = even + odd sqrt p, by Horner's rule.
      const [even, odd] = f.reduceRight(
        ([a, b], term) => [poly.add([term, ...a], poly.mul(b, [prime])), poly.add([0, ...b], a)],
        [[], []],
      );
      return poly.sub(poly.mul(even, even), poly.mul(poly.mul(odd, odd), [prime]));
    },
    [0n, 1n],
  );
}
