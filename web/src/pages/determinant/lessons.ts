import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Linear algebra',
    title: 'A determinant from the diagonal of a triangle',
    link: 'determinant?A=1%202%203;2%203%202;3%201%202',
    shows: ['det(A) = 1 * (-1) * 13 = -13'],
  },
  {
    topic: 'Linear algebra',
    title: 'What Cramer’s rule costs at $30 \\times 30$',
    link: 'determinant?mode=cramer&n=30',
    shows: ['238462320971159761714041323520000000'],
  },
  {
    topic: 'Linear algebra',
    title: 'A $10 \\times 10$ determinant of 1,000-digit entries, prime by prime',
    link: 'determinant?mode=workers&n=10&digits=1000',
    shows: ['abs(det(A)) < 2^'],
  },
] satisfies Lesson[];
