import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Newton’s iteration',
    title: 'Tangents that close in on $\\sqrt 2$',
    link: 'roots?mode=newton&f=x%5E2-2&x0=1&n=5',
    shows: ['x_1 = 1 - (-1) / 2 = 3/2', '577/408'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'The same steps give $\\sqrt 2$ in base $7$',
    link: 'roots?mode=hensel&f=x%5E2-2&p=7&r=3&k=8',
    shows: ['3 - 7 * 6^-1 = 10 (mod 49)'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'Bisection, then Newton, with every digit proven',
    link: 'roots?mode=real&f=x%5E3-2x-5&places=10',
    shows: ['2.0945514815 < x_1 < 2.0945514816'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The rational roots of $x^2 - 5x + 6$',
    link: 'roots?f=x%5E2-5x%2B6&m=',
    shows: ['x^2 - 5x + 6 = (x - 2)(x - 3)', 'x = 2 or x = 3'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The quadratic formula on $x^2 - 2$',
    link: 'roots?mode=complex&f=x%5E2-2',
    shows: ['± sqrt(2)', 'sqrt(8) = 2*sqrt(2)'],
  },
] satisfies Lesson[];
