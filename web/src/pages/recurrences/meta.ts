import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Recurrences',
  subject: 'Sequences',
  blurb: 'Far terms of Fibonacci’s sequence and its kin by matrix powers, and their exact closed forms.',
  order: 20,
} satisfies PageMeta;
