// Finds the library's functions by walking its exports, and gives each its entry in the table of signatures.
import * as seminum from 'seminum';
import { EXPLAINED, FUNCTIONS, RING_METHODS } from './signatures.mjs';

/** The zero ring, a composite, and primes on both sides of a word. */
const MODULI = [1n, 6n, 7n, 2n ** 64n + 13n];

function* functionsIn(holder, prefix, label = prefix) {
  for (const key of Object.getOwnPropertyNames(holder)) {
    if (['prototype', 'constructor', 'SeminumError'].includes(key)) continue;
    const value = holder[key];
    const [name, shown] = [prefix + key, label + key];
    if (typeof value === 'function' && name !== 'Rational') yield { name, label: shown, run: value };
    if (Object(value) === value) yield* functionsIn(value, `${name}.`, `${shown}.`);
    if (!/(poly|matrix)\.mod$/.test(name)) continue;
    for (const m of MODULI) {
      // Typed rows need a modulus from 2 to 2^64.
      const { typed, ...methods } = value(m);
      yield* functionsIn(
        typed && m > 1n && m <= 2n ** 64n ? { ...methods, typed } : methods,
        `${name}(m).`,
        `${shown}(${m}n).`,
      );
    }
  }
}

function* methodsOf(owner, label, make) {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(make()));
  for (const [key, { value }] of Object.entries(members)) {
    if (key === 'constructor' || typeof value !== 'function') continue;
    yield { name: `${owner}#${key}`, label: `${label}.${key}`, run: (...values) => make()[key](...values) };
  }
}

function signatureOf(name) {
  if (name.startsWith('matrix.mod(m).typed.'))
    return RING_METHODS.matrix[name.split('.').at(-1)].filter(({ kind }) => kind !== 'options');
  const plain = name.replace(/^explain\./, '');
  const [, family, method] = /^(poly|matrix)\.(?:rational\.|mod\(m\)\.)?(\w+)$/.exec(plain) ?? [];
  return EXPLAINED[name] ?? FUNCTIONS[plain] ?? RING_METHODS[family]?.[method];
}

/** `name` is as in error messages, `label` as in a program; `signature` is missing if the table lacks it. */
export const targets = [
  ...functionsIn(seminum, ''),
  ...['0', '-1', '3/4'].flatMap((x) => [
    ...methodsOf('Rational', `rational('${x}')`, () => seminum.rational(x)),
  ]),
  ...[1n, 12n, 2n ** 64n + 13n].flatMap((modulus) => [
    ...methodsOf('lcg', `lcg({multiplier: 4, modulus: ${modulus}n})`, () =>
      seminum.lcg({ multiplier: 4, modulus }),
    ),
  ]),
].map((target) => ({ ...target, signature: signatureOf(target.name) }));
