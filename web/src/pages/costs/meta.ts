import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Recurrence costs',
  subject: 'Cost and speed',
  blurb:
    'The master theorem: where a divide-and-conquer algorithm spends its time. Rates of growth side by side.',
  order: 10,
} satisfies PageMeta;
