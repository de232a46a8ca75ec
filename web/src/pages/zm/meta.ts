import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Integers modulo m',
  subject: 'Integers',
  blurb: 'The addition and multiplication tables of a modulus, its units, and whether it gives a field.',
  order: 40,
} satisfies PageMeta;
