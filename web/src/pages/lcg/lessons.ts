import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Congruences',
    title: 'A generator: multiply by $6$ modulo $13$',
    link: 'lcg?a=6&c=0&m=13&seed=1&count=12',
    shows: ['6, 10, 8, 9, 2, 12, 7, 3, 5, 4, 11, 1', 'x_12 = x_0'],
  },
  {
    topic: 'Congruences',
    title: 'The same cycle backwards: $7$ modulo $13$',
    link: 'lcg?a=7&c=0&m=13&seed=1&count=12',
    shows: ['7, 10, 5, 9, 11, 12, 6, 3, 8, 4, 2, 1'],
  },
  {
    topic: 'Congruences',
    title: 'Short cycles: $5$ modulo $13$',
    link: 'lcg?a=5&c=0&m=13&seed=1&count=4',
    shows: ['5, 12, 8, 1', 'x_4 = x_0'],
  },
  {
    topic: 'Congruences',
    title: 'Another seed of $5$ modulo $13$, and another cycle',
    link: 'lcg?a=5&c=0&m=13&seed=2&count=4',
    shows: ['10, 11, 3, 2'],
  },
  {
    topic: 'Congruences',
    title: 'The minimal standard generator has a full period',
    link: 'lcg?a=16807&c=0&m=2^31-1&working=full',
    shows: ['ord(16807) = 2147483646'],
  },
  {
    topic: 'Congruences',
    title: 'The conditions of Hull and Dobell',
    link: 'lcg?a=5&c=3&m=16&seed=0&count=16&working=full',
    shows: ['gcd(3, 16) = 1', '(5 - 1) mod 4 = 0'],
  },
  {
    topic: 'Congruences',
    title: 'Three values give a generator away',
    link: 'lcg?mode=predict&outputs=6,10,8&m=13',
    shows: ['x_4 = 6 * 8 mod 13 = 9'],
  },
] satisfies Lesson[];
