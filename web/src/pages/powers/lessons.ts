import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Integers',
    title: '$x^5$ by the bits of the exponent',
    link: 'powers?a=x&e=5&method=binary',
    shows: ['5 = 101_2', '(x^2)^2 = x^4', 'x^4 * x = x^5'],
  },
  {
    topic: 'Integers',
    title: 'Halving the exponent: the products that $3^{13}$ takes',
    link: 'powers?a=3&e=13&method=binary',
    shows: ['3^6 = (3^3)^2 = 27^2 = 729', '1594323'],
  },
  {
    topic: 'Integers',
    title: '$2^{13}$ by the peasant’s columns',
    link: 'powers?a=2&e=13&method=peasant',
    shows: ['13 = 2 * 6 + 1', '3 = 2 * 1 + 1', '2 * 16 * 256 = 8192'],
  },
  {
    topic: 'Integers',
    title: '$a^{15}$ in five products, where the bits take six',
    link: 'powers?a=a&e=15&method=all',
    shows: ['a^7 * a^8 = a^15', '6', '5'],
  },
  {
    topic: 'Congruences',
    title: 'A power modulo $m$, reduced at each step',
    link: 'powers?a=7&e=2023&m=1000&method=binary',
    shows: ['7^2023 = 343 (mod 1000)'],
  },
] satisfies Lesson[];
