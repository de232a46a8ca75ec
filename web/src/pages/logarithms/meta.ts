import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Discrete logarithms',
  subject: 'Primes',
  blurb: 'Find the exponent behind a power modulo m, by giant steps, a random walk or small primes.',
  order: 30,
  manual: 'logarithms',
} satisfies PageMeta;
