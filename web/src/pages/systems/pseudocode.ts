import type { Pseudocode } from '../../kit';

const backSubstitution = [
  ['if a row reads $0 = c$: drop it if $c = 0$, else stop', 'redundant', 'contradiction'],
  'for each unknown $x_i$, from the last:',
  ['  without a pivot, $x_i \\gets$ a parameter', 'free'],
  ['  else $x_i \\gets (b_i - \\sum_{j > i} a_{ij} x_j) / a_{ii}$', 'substitute'],
  ['return $x$', 'conclude'],
];

export const pseudocodes: Record<'gauss' | 'bareiss' | 'cramer' | 'dixon', Pseudocode> = {
  gauss: [
    'for each column $k$:',
    ['  if $a_{kk} = 0$, swap in a lower row', 'swap'],
    ['  for $i > k$: $R_i \\gets R_i - (a_{ik} / a_{kk}) R_k$', 'eliminate', 'append'],
    ...backSubstitution,
  ],
  bareiss: [
    ['clear the fractions; $p \\gets 1$', 'clear'],
    'for each column $k$:',
    ['  if $a_{kk} = 0$, swap in a lower row', 'swap'],
    ['  for $i > k$: $R_i \\gets (a_{kk} R_i - a_{ik} R_k) / p$', 'eliminate'],
    '  $p \\gets a_{kk}$',
    ...backSubstitution,
  ],
  cramer: [
    ['$D \\gets \\det A$', 'denominator', 'contradiction'],
    'for each unknown $x_i$:',
    ['  $D_i \\gets \\det A$, with $b$ as column $i$', 'numerator'],
    ['  $x_i \\gets D_i / D$', 'quotient'],
    ['return $x$', 'conclude'],
  ],
  dixon: [
    ['$C \\gets A^{-1} \\bmod p$', 'contradiction'],
    'for $k = 0, 1, 2, \\dots$:',
    ['  $d_k \\gets Cb \\bmod p$ and $b \\gets (b - A d_k) / p$', 'digit'],
    ['find the denominator from $\\sum d_k p^k$', 'reconstruct'],
    ['return $x$', 'conclude'],
  ],
};
