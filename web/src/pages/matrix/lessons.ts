import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Linear algebra',
    title: 'An inverse by Gauss-Jordan elimination',
    link: 'matrix?mode=inverse&A=1%202;3%204',
    shows: ['A^-1 = [[-2, 1], [3/2, -1/2]]'],
  },
  {
    topic: 'Linear algebra',
    title: 'The eigenvalues of Fibonacci’s matrix',
    link: 'matrix?mode=eigenvalues&A=0%201;1%201',
    shows: ['x^2 - x - 1', '(1 + sqrt(5))/2'],
  },
] satisfies Lesson[];
