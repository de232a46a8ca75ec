import type { PageMeta } from '../../kit/meta';

export default {
  title: 'Powers',
  subject: 'Integers',
  blurb: 'Reach a power in few multiplications: by its bits, or by a shortest addition chain.',
  order: 30,
} satisfies PageMeta;
