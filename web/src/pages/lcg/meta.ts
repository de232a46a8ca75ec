import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Random numbers (LCG)',
  subject: 'Sequences',
  blurb: 'Linear congruential generators: their cycles, periods and hidden planes.',
  order: 10,
} satisfies PageMeta;
