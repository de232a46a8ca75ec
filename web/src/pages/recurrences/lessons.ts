import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Recurrences and cost',
    title: 'Fibonacci’s numbers from their rule',
    link: 'recurrences?c=x(n%2B2)%3Dx(n%2B1)%2Bx(n)&x=0%2C%201&n=8',
    shows: ['0, 1, 1, 2, 3, 5, 8, 13, 21'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'Binet’s formula, with its constants solved for',
    link: 'recurrences?mode=closed&c=1%2C%201&x=0%2C%201',
    shows: [
      'r^2 - r - 1 = 0',
      'c_1 + c_2 = 0',
      'x_n = sqrt(5)/5 * ((1 + sqrt(5))/2)^n - sqrt(5)/5 * ((1 - sqrt(5))/2)^n',
    ],
  },
  {
    topic: 'Recurrences and cost',
    title: 'The general solution of a linear recurrence',
    link: 'recurrences?mode=closed&c=6%2C%20-11%2C%206&x=2%2C%205%2C%2015',
    shows: ['x_n = c_1 + c_2 * 2^n + c_3 * 3^n', 'x_n = 2 * 3^n - 2^n + 1'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'A Fibonacci number by squaring a matrix',
    link: 'recurrences?c=1%2C%201&x=0%2C%201&n=21',
    shows: ['M^10 = (M^5)^2 = [[89, 55], [55, 34]]', '10946'],
  },
] satisfies Lesson[];
