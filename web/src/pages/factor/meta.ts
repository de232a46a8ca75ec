import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Factor',
  subject: 'Primes',
  blurb: 'Split a number into primes, from trial division to the quadratic sieve.',
  order: 20,
} satisfies PageMeta;
