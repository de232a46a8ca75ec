// Whether what a student typed equals a line's blank. The library does all the reading and comparing.
import { errorCode } from '../../kit/problem';
import type { Line } from '../../kit/steps';
import type { Work } from '../../kit/work';

export type Verdict = 'right' | 'wrong' | 'unreadable';

interface Tolerance {
  modulus?: string;
  /** The blank is rounded, so more digits are right too. */
  isRounded: boolean;
}

const bare = (text: string) => text.replace(/[\s"]/g, '').replaceAll('−', '-').toLowerCase();

/** Splits where the separator stands outside all brackets. */
function splitOutside(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  text.split(new RegExp(`(${separator.source})`)).forEach((piece, index) => {
    if (index % 2 === 1 && depth === 0) {
      parts.push('');
    } else {
      depth += piece.split(/[([]/).length - piece.split(/[)\]]/).length;
      parts[parts.length - 1] += piece;
    }
  });
  return parts.map((part) => part.trim());
}

/** The entries of a list, a vector or a matrix, with or without brackets, or the sides of an equation. */
function itemsOf(text: string): string[] {
  const items = splitOutside(text, /[,;=]| and /);
  if (items.length > 1) {
    return items.flatMap(itemsOf);
  }
  const [, inner] = /^\s*\[(.*)\]\s*$/.exec(text) ?? /^\s*\(([^()]*,[^()]*)\)\s*$/.exec(text) ?? [];
  return inner === undefined ? items : itemsOf(inner);
}

/**
 * Both texts as polynomials in x. Each letter and each surd is an unknown, and several unknowns become powers of x
 * that are far apart (Kronecker's substitution).
 */
function inOneUnknown(texts: string[]): string[] {
  const unknown = /sqrt\(\d+\)|(?<![A-Za-z\\])[A-Za-z](?:_?\d+|_[a-z])?(?![A-Za-z])/g;
  const spelled = texts.map((text) => text.replace(/√\s*(\d+)/g, 'sqrt($1)'));
  const nameOf = (found: string) => found.replace('_', '');
  const names = [...new Set(spelled.join(' ').match(unknown)?.map(nameOf))];
  const base = names.length > 3 ? 4 : 32;
  const power = (place: number) => (place === 0 ? 'x' : `(x^${base ** place})`);
  return spelled.map((text) => text.replace(unknown, (found) => power(names.indexOf(nameOf(found)))));
}

/** What the library reads, spelled as it prints it. */
async function canonical(texts: string[], { pool, job }: Work): Promise<string[]> {
  const { rational } = pool.poly;
  const polynomials = inOneUnknown(texts);
  return Promise.all(
    texts.map((text, index) =>
      pool
        .evaluate(text, job)
        .then(String, async () => rational.format(await rational.parse(polynomials[index] ?? '', job), job)),
    ),
  );
}

async function isSameValue(typed: string, expected: string, within: Tolerance, work: Work): Promise<boolean> {
  const { pool, job } = work;
  const [, digits, radix] = /^(\d+)_(\d+)$/.exec(expected) ?? [];
  if (bare(typed) === bare(expected) || (digits && bare(typed).replace(/^0+(?=.)/, '') === digits)) {
    return true;
  }
  if (expected.includes('"')) {
    return false;
  }
  if (digits) {
    return (await pool.evaluateDigits(typed, Number(radix), job)) === digits.replace(/^0+(?=.)/, '');
  }
  const [given, wanted] = await canonical([typed, expected], work);
  const difference = `(${given}) - (${wanted})`;
  const ring = within.modulus ? pool.poly.mod(within.modulus) : pool.poly.rational;
  const coefficients = await ring.parse(difference, job);
  const [, places] = (within.isRounded && /\.(\d+)(?!\d*e)/.exec(expected)) || [];
  if (places === undefined) {
    return coefficients.length === 0;
  }
  const errors = coefficients.map((part) => `floor(abs(${part}) * 10^${places.length})`);
  return (await pool.evaluate(['0', ...errors].join(' + '), job)).numerator === 0n;
}

async function isSameList(typed: string, expected: string, within: Tolerance, work: Work): Promise<boolean> {
  const wanted = itemsOf(expected);
  // A student may name what was asked for, as in "r = 21", or leave out the name that the line gives it.
  const unnamed = (text: string) => text.replace(/^\s*[A-Za-z]\w*\s*=/, '');
  if (wanted.length === 1) {
    const value = unnamed(typed).replace(/^\s*\[(.*)\]\s*$/, '$1');
    return !/[,;]\s/.test(value.replace(/\(.*\)/, '')) && isSameValue(value, wanted[0] ?? '', within, work);
  }
  if (!typed.includes('=') && unnamed(expected) !== expected) {
    return isSameList(typed, expected.replace(/[A-Za-z]\w* = /g, ''), within, work);
  }
  const parted = itemsOf(typed);
  const given = parted.length === wanted.length ? parted : parted.flatMap((item) => item.split(/\s+/));
  if (given.length !== wanted.length) {
    return false;
  }
  const verdicts = given.map((item, index) => isSameValue(item, wanted[index] ?? '', within, work));
  return (await Promise.all(verdicts)).every(Boolean);
}

export async function judge(typed: string, { text, blank }: Line, work: Work): Promise<Verdict> {
  const expected = text.slice(blank?.start, blank?.end);
  const within = {
    modulus: /^[^;]*?\(mod ([\d^]+)\)/.exec(text.slice(blank?.end))?.[1],
    isRounded: /~=[^=]*$/.test(text.slice(0, blank?.start)),
  };
  // Alternatives may come in any order.
  const wanted = splitOutside(expected, / or /);
  const stated = within.modulus ? typed.replace(/\(mod [^()]*\)\s*$/, '') : typed;
  const given = splitOutside(stated, wanted.length > 1 && !stated.includes(' or ') ? /[,;]/ : / or /);
  try {
    for (const option of wanted) {
      const matches = await Promise.all(given.map((item) => isSameList(item, option, within, work)));
      if (!matches.includes(true)) {
        return 'wrong';
      }
    }
    return given.length === wanted.length ? 'right' : 'wrong';
  } catch (error) {
    if (errorCode(error) === undefined) {
      throw error;
    }
    return 'unreadable';
  }
}
