import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Newton’s iteration',
    title: 'The series of $e^x$, with twice the terms at each step',
    link: 'series?mode=exp&f=x&n=4',
    shows: ['1 + x + 1/2x^2 + 1/6x^3'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'A logarithm from one inverse and one integral',
    link: 'series?mode=log&f=1%2Bx&n=5',
    shows: ['x - 1/2x^2 + 1/3x^3 - 1/4x^4'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'The binomial series of $\\sqrt{1 + x}$',
    link: 'series?mode=power&f=1%2Bx&e=1/2&n=4',
    shows: ['1 + 1/2x - 1/8x^2 + 1/16x^3'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'Catalan’s numbers, by reverting $x - x^2$',
    link: 'series?mode=revert&f=x-x^2&n=6',
    shows: ['x + x^2 + 2x^3 + 5x^4 + 14x^5'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'Fibonacci’s numbers as the series of $1 / (1 - x - x^2)$',
    link: 'series?mode=power&f=1-x-x^2&e=-1&n=7',
    shows: ['1 + x + 2x^2 + 3x^3 + 5x^4 + 8x^5 + 13x^6'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'From Fibonacci’s numbers back to their rule',
    link: 'series?mode=recurrence&terms=0,%201,%201,%202,%203,%205,%208',
    shows: ['a_n = a_(n-1) + a_(n-2)'],
  },
] satisfies Lesson[];
