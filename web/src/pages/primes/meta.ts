import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Primes',
  subject: 'Primes',
  blurb: 'Sieve for primes, test them with witnesses, prove them and count them.',
  order: 10,
} satisfies PageMeta;
