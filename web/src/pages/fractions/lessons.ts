import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Integers',
    title: 'Why the digits of $1/7$ repeat',
    link: 'fractions?mode=decimal&x=1/7',
    shows: ['50 = 7 * 7 + 1', '0.(142857)'],
  },
  {
    topic: 'Integers',
    title: 'The quotients of Euclid on $91$ and $35$, as a continued fraction',
    link: 'fractions?mode=continued&x=91/35',
    shows: ['[2; 1, 1, 2]', '2, 3, 5/2, 13/5'],
  },
  {
    topic: 'Integers',
    title: 'The best fraction for $\\pi$ with a denominator up to $100$',
    link: 'fractions?mode=continued&x=3.14159265&bound=100',
    shows: ['22/7', '311/99'],
  },
  {
    topic: 'Integers',
    title: 'Pell’s equation $x^2 - 61y^2 = 1$',
    link: 'fractions?mode=pell&d=61',
    shows: ['29718^2 - 61 * 3805^2 = -1', '1766319049'],
  },
] satisfies Lesson[];
