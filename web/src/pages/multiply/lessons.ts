import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Multiplication',
    title: '$218 \\times 45$ on paper',
    link: 'multiply?a=218&b=45',
    shows: ['218 * 5 = 1090', '218 * 4 = 872', '218 * 45 = 9810'],
  },
  {
    topic: 'Multiplication',
    title: 'Signs are set aside, and come back at the end',
    link: 'multiply?a=218&b=-45',
    shows: ['218 * (-45) = -9810'],
  },
  {
    topic: 'Multiplication',
    title: 'A binary product: a convolution, then carries',
    link: 'multiply?mode=convolution&a=1101&b=1011&radix=2&read=radix',
    shows: ['d_3 = 1 * 1 + 0 * 0 + 1 * 1 + 1 * 1 = 3', '1101_2 * 1011_2 = 10001111_2'],
  },
  {
    topic: 'Multiplication',
    title: '$13 \\times 5$ by halving and doubling',
    link: 'multiply?mode=peasant&a=13&b=5',
    shows: ['5 + 20 + 40 = 65'],
  },
  {
    topic: 'Multiplication',
    title: 'Karatsuba’s three products',
    link: 'multiply?mode=karatsuba&a=1234&b=5678',
    shows: ['T_1 = 46 * 134 = 6164', 'T_1 - T_0 - T_2 = 6164 - 2652 - 672 = 2840'],
  },
  {
    topic: 'Multiplication',
    title: 'A product of integers by the FFT',
    link: 'multiply?mode=fft&a=47&b=23',
    shows: ['47 = 4 * 10 + 7', '47 * 23 = 1081'],
  },
  {
    topic: 'Multiplication',
    title: '$16 \\times 24$ from its remainders by $5$, $7$ and $11$',
    link: 'multiply?mode=crt&a=16&b=24&moduli=5,7,11',
    shows: ['5 * 7 * 11 = 385 > 16 * 24', '16 * 24 = 5 * 2 = 10 (mod 11)', '= 384 (mod 385)'],
  },
] satisfies Lesson[];
