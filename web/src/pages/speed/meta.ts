import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Speed',
  subject: 'Cost and speed',
  blurb: 'Race seminum against plain bigint code on this device.',
  order: 30,
  manual: 'integers',
} satisfies PageMeta;
