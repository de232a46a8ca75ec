import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Linear algebra',
    title: 'Three equations as one matrix',
    link: 'systems?system=2x1%2B4x2-3x3%3D3;2.5x1-x2%2B3x3%3D5;x1-6x3%3D7',
    shows: ['R_2 <- R_2 - (5/4)R_1'],
  },
  {
    topic: 'Linear algebra',
    title: 'Cramer’s rule for two equations',
    link: 'systems?system=x1%2Bx2%3D3;x1%2B2x2%3D5&method=cramer',
    shows: ['D_1 = det([[3, 1], [5, 2]])', 'x1 = 1, x2 = 2'],
  },
  {
    topic: 'Linear algebra',
    title: 'Forward elimination in four unknowns',
    link: 'systems?system=6%20-2%202%204%2016;12%20-8%206%2010%2026;3%20-13%209%203%20-19;-6%204%201%20-18%20-34',
    shows: ['R_3 <- R_3 - (1/2)R_1', '[0, 0, 0, -3, -3]'],
  },
  {
    topic: 'Linear algebra',
    title: 'Back substitution in the same system',
    link: 'systems?system=6%20-2%202%204%2016;12%20-8%206%2010%2026;3%20-13%209%203%20-19;-6%204%201%20-18%20-34&line=7',
    shows: ['x1 = (16 + 2 * 1 - 2 * (-2) - 4 * 1)/6 = 3'],
  },
  {
    topic: 'Linear algebra',
    title: 'A system with one solution',
    link: 'systems?system=x%2B2y%3D1;3x%2B4y%3D2',
    shows: ['x = 0, y = 1/2'],
  },
  {
    topic: 'Linear algebra',
    title: 'A system with none: $0 = -1$',
    link: 'systems?system=x%2B2y%3D2;2x%2B4y%3D3',
    shows: ['0 != -1'],
  },
  {
    topic: 'Linear algebra',
    title: 'Infinitely many solutions, with a parameter',
    link: 'systems?system=x%2B2y%3D2;2x%2B4y%3D4',
    shows: ['x = 2 - 2t, y = t'],
  },
  {
    topic: 'Linear algebra',
    title: 'A zero pivot needs a swap',
    link: 'systems?system=y%3D1;x%2By%3D2',
    shows: ['R_1 <-> R_2', 'x = 1, y = 1'],
  },
  {
    topic: 'Linear algebra',
    title: 'A tiny pivot, in exact and in rounded arithmetic',
    link: 'systems?system=1e-10%20x%2By%3D1;x%2By%3D2',
    shows: ['x = 10000000000/9999999999'],
  },
  {
    topic: 'Linear algebra',
    title: 'The residual of a solution to four places',
    link: 'systems?system=1%20-1%202%201%201;3%202%201%204%201;5%20-8%206%203%201;4%202%205%203%20-1&x=-1.8673,%20-0.3469,%200.3980,%201.7245',
    shows: ['(0.0001, 0.0003, 0.0002, 0.0005)'],
  },
] satisfies Lesson[];
