import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Congruences',
    title: 'The tables of $\\mathbb{Z}_5$, a field',
    link: 'zm?m=5',
    shows: ['yes', '2 * 3 = 1 (mod 5)', '4 * 4 = 1 (mod 5)'],
  },
  {
    topic: 'Congruences',
    title: 'Why $\\mathbb{Z}_6$ is no field',
    link: 'zm?m=6',
    shows: ['no', '2 * 3 = 0 (mod 6)'],
  },
] satisfies Lesson[];
