import { type Pseudocode, type Steps, tableOf } from '../../kit';

/** The lines of each stage, after the ids of the tables that show it ran. */
const stages: [string[], Pseudocode][] = [
  [['powers'], [['list $g^0, g^1, g^2, \\ldots$ until one is $a$ or repeats', 'power']]],
  [['cancelling', 'no-unit'], [['cancel what $g$ shares with $m$', 'cancel']]],
  [['order'], [['find the order $r$ of $g$, and stop unless $a^r \\equiv 1$', 'order']]],
  [['digits'], [['for each prime $q$ of $r$, find the digits of $x$ in base $q$', 'digit']]],
  [
    ['baby-steps'],
    [
      ['list $g^j$ for $j < n$, where $n$ is about the root of the order', 'baby'],
      ['$h \\gets g^{-n}$', 'stride'],
      ['for $i = 0, 1, \\ldots$: look for $a h^i$ in the list', 'giant'],
      ['  if it is $g^j$, then $x \\gets ni + j$', 'match'],
    ],
  ],
  [
    ['walk', 'adding-walk'],
    [
      ['walk through products $g^u a^v$ until one comes twice', 'walk'],
      ["solve $(v - v')\\,x \\equiv u' - u$ modulo the order", 'collision'],
    ],
  ],
  [
    ['descent'],
    [
      ['collect relations among small primes', 'relation'],
      ['solve them for the logarithms of those primes', 'logarithm'],
      ['write $a$, times a power, in small primes', 'descent', 'rebase'],
    ],
  ],
  [['lifting'], [['lift $x$ from a prime to its power', 'lift']]],
  [['congruences'], [['join the congruences for $x$', 'residue', 'join']]],
];

export function pseudocodeOf(steps: Steps): Pseudocode {
  const ran = stages.flatMap(([ids, lines]) => (ids.some((id) => tableOf(steps, id)) ? lines : []));
  return [...ran, ['check $x$, and return it', 'check', 'conclude']];
}
