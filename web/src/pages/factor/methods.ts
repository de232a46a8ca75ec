import type { Pseudocode } from '../../kit';

export const methods = {
  auto: 'By the size',
  trial: 'Trial division',
  fermat: 'Fermat',
  rho: 'Pollard’s rho',
};

export type Method = keyof typeof methods;

const ending: Pseudocode = [
  ['a part that is prime is done', 'prime'],
  ['collect the primes', 'conclude'],
];

export const pseudocodes: Record<Method, Pseudocode> = {
  auto: [
    ['divide out the small primes', 'divide'],
    ['split each composite part by rho, curves or the sieve', 'split'],
    ...ending,
  ],
  trial: [
    ['for $d = 2, 3, 5, 7, \\ldots$ while $d^2 \\le n$:', 'try'],
    ['  while $d$ divides $n$: $n \\gets n / d$', 'divide'],
    ['what is left is prime', 'prime'],
    ['collect the primes', 'conclude'],
  ],
  fermat: [
    ['take out the twos', 'divide'],
    ['$a \\gets \\lceil \\sqrt n\\, \\rceil$', 'start'],
    ['until $a^2 - n$ is a square $b^2$: $a \\gets a + 1$', 'try'],
    ['$n = (a - b)(a + b)$; treat both parts alike', 'squares', 'split'],
    ...ending,
  ],
  rho: [
    ['take out the twos', 'divide'],
    ['$x \\gets y \\gets 2$, and let $f(x) = (x^2 + 1) \\bmod n$', 'start'],
    ['repeat $x \\gets f(x)$ and $y \\gets f(f(y))$', 'slow', 'fast'],
    ['  until $d = \\gcd(x - y, n)$ is not 1', 'try'],
    ['$n = d \\cdot (n/d)$; treat both parts alike', 'split'],
    ...ending,
  ],
};
