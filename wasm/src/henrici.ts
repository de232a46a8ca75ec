// Henrici's sum and product by `bigint`'s own operators, for fractions whose every gcd has a word on one side. Each
// gives nothing where that does not hold, or where the wasm would multiply sooner.
import type { Fraction } from './boundary/fractions.js';
import type { IntegerWords } from './integers/words.js';
import { isBounded, isShort, isSignedWord, isWord } from './small.js';

/** Two integers, each divided by their gcd. */
type Cancelled = [first: bigint, second: bigint, common: bigint];

function suit(a: Fraction, b: Fraction): boolean {
  if (isShort(b.numerator) && isShort(b.denominator))
    return isBounded(a.numerator) && isBounded(a.denominator);
  return isShort(a.numerator) && isShort(a.denominator) && isBounded(b.numerator) && isBounded(b.denominator);
}

function times(a: bigint, b: bigint): bigint {
  return b === 1n ? a : a === 1n ? b : a * b;
}

/** For a positive word. A division costs as much as four products, so one gives both the gcd and the quotient by it. */
function cancelWord(words: IntegerWords, long: bigint, word: bigint): Cancelled {
  if (word === 1n) return [long, word, word];
  if (isWord(long)) {
    const common = BigInt.asUintN(64, words.gcdOfUnsigned(long, word));
    return common === 1n ? [long, word, common] : [long / common, word / common, common];
  }
  const quotient = long / word;
  const low = BigInt.asUintN(64, long) - BigInt.asUintN(64, quotient) * word;
  const rest = BigInt.asUintN(64, long < 0n ? -low : low);
  if (rest === 0n) return [quotient, 1n, word];
  const common = BigInt.asUintN(64, words.gcdOfUnsigned(rest, word));
  if (common === 1n) return [long, word, common];
  const factor = word / common;
  return [quotient * factor + (long < 0n ? -rest : rest) / common, factor, common];
}

function canCancel(numerator: bigint, denominator: bigint): boolean {
  return isWord(denominator) || isWord(numerator) || isSignedWord(numerator);
}

function cancel(words: IntegerWords, numerator: bigint, denominator: bigint): Cancelled {
  if (isWord(denominator)) return cancelWord(words, numerator, denominator);
  if (numerator === 0n) return [numerator, 1n, denominator];
  const [bottom, top, common] = cancelWord(words, denominator, numerator < 0n ? -numerator : numerator);
  return [numerator < 0n ? -top : top, bottom, common];
}

/** Only a factor that the denominators share can cancel. */
export function sum(words: IntegerWords, a: Fraction, b: Fraction): Fraction | undefined {
  if (!isWord(b.denominator)) return isWord(a.denominator) ? sum(words, b, a) : undefined;
  if (!suit(a, b)) return undefined;
  const [rest, factor, shared] = cancelWord(words, a.denominator, b.denominator);
  const whole = times(a.numerator, factor) + times(rest, b.numerator);
  const [numerator, left, common] = cancelWord(words, whole, shared);
  return {
    numerator,
    denominator: common === 1n ? times(a.denominator, factor) : times(rest, factor * left),
  };
}

/** Only a numerator and the other's denominator can cancel. */
export function product(words: IntegerWords, a: Fraction, b: Fraction): Fraction | undefined {
  if (!canCancel(a.numerator, b.denominator) || !canCancel(b.numerator, a.denominator) || !suit(a, b))
    return undefined;
  const first = cancel(words, a.numerator, b.denominator);
  const second = cancel(words, b.numerator, a.denominator);
  return { numerator: times(first[0], second[0]), denominator: times(first[1], second[1]) };
}

export function difference(words: IntegerWords, a: Fraction, b: Fraction): Fraction | undefined {
  if (!isWord(a.denominator) && !isWord(b.denominator)) return undefined;
  return sum(words, a, { numerator: -b.numerator, denominator: b.denominator });
}

export function quotient(words: IntegerWords, a: Fraction, b: Fraction): Fraction | undefined {
  if (b.numerator > 0n) return product(words, a, { numerator: b.denominator, denominator: b.numerator });
  if (b.numerator === 0n) return undefined;
  return product(words, a, { numerator: -b.denominator, denominator: -b.numerator });
}

export function order(a: Fraction, b: Fraction): -1 | 0 | 1 | undefined {
  if (!suit(a, b)) return undefined;
  const byNumerators = a.numerator < 0n !== b.numerator < 0n || a.denominator === b.denominator;
  const left = byNumerators ? a.numerator : times(a.numerator, b.denominator);
  const right = byNumerators ? b.numerator : times(b.numerator, a.denominator);
  return left < right ? -1 : left > right ? 1 : 0;
}
