import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Slide rule',
  subject: 'Cost and speed',
  blurb: 'Multiply by adding lengths: transform, operate, transform back.',
  order: 20,
  manual: 'integers',
} satisfies PageMeta;
