import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Congruences',
    title: 'A discrete logarithm by baby steps and giant steps',
    link: 'logarithms?g=2&a=55&m=101',
    shows: ['10 * 3 + 7 = 37'],
  },
] satisfies Lesson[];
