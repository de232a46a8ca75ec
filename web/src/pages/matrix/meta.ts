import type { PageMeta } from '../../kit/meta';

export default {
  title: 'One matrix',
  subject: 'Matrices',
  blurb: 'Its inverse, reduced form, rank, nullspace, eigenvalues, and Hermite and Smith forms.',
  order: 15,
} satisfies PageMeta;
