import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Primes',
    title: 'Factoring $360$, a prime at a time',
    link: 'factor?n=360',
    shows: ['360 = 2 * 180', '360 = 2^3 * 3^2 * 5'],
  },
  {
    topic: 'Primes',
    title: 'A difference of two squares',
    link: 'factor?n=5959&method=fermat',
    shows: ['5959 = 80^2 - 21^2'],
  },
  {
    topic: 'Primes',
    title: 'Pollard’s rho by hand',
    link: 'factor?n=8051&method=rho',
    shows: ['8051 = 83 * 97'],
  },
  {
    topic: 'Primes',
    title: 'A number has about $\\ln \\ln n$ different primes',
    link: 'factor?mode=typical&x=10^6',
    shows: ['2.8537'],
  },
] satisfies Lesson[];
