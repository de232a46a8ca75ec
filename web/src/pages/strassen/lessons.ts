import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Linear algebra',
    title: 'The classical product: eight multiplications',
    link: 'strassen?A=1%202;3%204&B=5%206;7%208&method=classical',
    shows: ['c_11 = 1 * 5 + 2 * 7 = 19'],
  },
  {
    topic: 'Linear algebra',
    title: 'Strassen’s seven products',
    link: 'strassen?A=1%202;3%204&B=5%206;7%208&numbering=alternative',
    shows: ['M_1 = (A_12 - A_22) * (B_21 + B_22)', 'C_22 = M_2 - M_3 + M_5 - M_7'],
  },
  {
    topic: 'Linear algebra',
    title: 'Seven products of blocks, each split again',
    link: 'strassen?A=1%202%200%201;3%204%201%200;0%201%202%203;1%200%204%205&B=5%206%201%200;7%208%200%201;1%201%202%200;0%202%201%203&numbering=alternative',
    shows: ['A_11 = [[1, 2], [3, 4]]', '49'],
  },
] satisfies Lesson[];
