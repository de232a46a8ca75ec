import type { Pseudocode } from '../../kit';

const swap = ['  if $a_{kk} = 0$, swap in a lower row', 'swap'];
const bound = [
  ['clear the fractions', 'clear'],
  ['$H \\gets$ Hadamard’s bound', 'bound'],
];

export const pseudocodes: Record<'gauss' | 'bareiss' | 'crt' | 'prime', Pseudocode> = {
  gauss: [
    'for each column $k$:',
    swap,
    ['  for $i > k$: $R_i \\gets R_i - (a_{ik} / a_{kk}) R_k$', 'eliminate'],
    ['return $(-1)^{\\text{swaps}} \\, a_{11} a_{22} \\cdots a_{nn}$', 'conclude'],
  ],
  bareiss: [
    ['clear the fractions; $p \\gets 1$', 'clear'],
    'for each column $k$:',
    swap,
    ['  for $i > k$: $R_i \\gets (a_{kk} R_i - a_{ik} R_k) / p$', 'eliminate'],
    '  $p \\gets a_{kk}$',
    ['return $(-1)^{\\text{swaps}} \\, a_{nn}$', 'conclude'],
  ],
  crt: [
    ...bound,
    'until the primes multiply to $M > 2H$:',
    ['  find $\\det A \\bmod p$, and join it to the others', 'residue'],
    ['return the value between $-M/2$ and $M/2$', 'conclude'],
  ],
  prime: [
    ...bound,
    ['$p \\gets$ a prime above $2H$', 'prime'],
    ['eliminate modulo $p$', 'swap', 'eliminate'],
    ['multiply the diagonal', 'residue'],
    ['return the value between $-p/2$ and $p/2$', 'conclude'],
  ],
};
