import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Integers',
    title: 'Euclid’s divisions on $91$ and $35$',
    link: 'gcd?a=91&b=35',
    shows: ['91 = 2 * 35 + 21', '14 = 2 * 7 + 0', 'gcd(91, 35) = 7'],
  },
  {
    topic: 'Integers',
    title: 'Substituting back to Bézout’s identity',
    link: 'gcd?a=91&b=35',
    shows: ['7 = 21 - 1 * 14', '2 * 91 - 5 * 35'],
  },
  {
    topic: 'Integers',
    title: 'The two cofactor sequences, in a table',
    link: 'gcd?a=91&b=35&tables=1',
    shows: ['91 × 2 + 35 × (-5) = 7'],
  },
  {
    topic: 'Integers',
    title: 'A remainder is less than half: the two cases',
    link: 'gcd?mode=halving&a=91&b=35',
    shows: ['21 < 35 <= 91/2', '35 - 21 = 14 < 35/2'],
  },
  {
    topic: 'Integers',
    title: 'Fibonacci numbers make Euclid slowest',
    link: 'gcd?a=233&b=144',
    shows: ['233 = 1 * 144 + 89', '11'],
  },
  {
    topic: 'Integers',
    title: 'The gcd of three numbers',
    link: 'gcd?mode=several&numbers=126,%2084,%2035&find=gcd',
    shows: ['gcd(42, 35) = 7', 'gcd(126, 84, 35) = 7'],
  },
  {
    topic: 'Integers',
    title: 'The lcm from the gcd',
    link: 'gcd?mode=several&numbers=91,%2035&find=lcm',
    shows: ['lcm(91, 35) = 91/7 * 35 = 455'],
  },
  {
    topic: 'Congruences',
    title: 'The inverse of $5$ modulo $13$',
    link: 'gcd?a=5&b=13',
    shows: ['5 * (-5) + 13 * 2 = 1', '5^-1 = 8 (mod 13)'],
  },
] satisfies Lesson[];
