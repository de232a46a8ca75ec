import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Polynomials and the FFT',
    title: 'Long division of polynomials',
    link: 'divide?f=x^5%2B2x^4-3x^2%2Bx%2B4&g=x^2%2Bx-1',
    shows: ['x^5 / x^2 = x^3'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'Synthetic division by $x - 2$',
    link: 'divide?f=2x^4-3x^2%2B5x-1&g=x-2',
    shows: ['2x^4 - 3x^2 + 5x - 1 = (2x^3 + 4x^2 + 5x + 15) * (x - 2) + 29'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'The inverse of a series by $g \\gets 2g - f g^2$',
    link: 'divide?mode=inverse&f=1-x-x^2&n=8',
    shows: ['g_2 = (2 * (1 + x) - (1 - x - x^2) * (1 + x)^2) mod x^4 = 1 + x + 2x^2 + 3x^3'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'Fast division: reverse, invert and multiply',
    link: 'divide?mode=newton&f=x^5%2B2x^4-3x^2%2Bx%2B4&g=x^2%2Bx-1',
    shows: ['G = x^2 * g(1/x) = 1 + x - x^2'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'Newton’s iteration on series: $\\sqrt{1 + x}$, with a formal derivative',
    link: 'divide?mode=series&phi=-1-x;0;1&y0=1&n=4',
    shows: ["phi'(y) = 2 * y", 'y = 1 + 1/2x - 1/8x^2 + 1/16x^3 + ...'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'Catalan’s numbers from $x y^2 - y + 1 = 0$',
    link: 'divide?mode=series&phi=1;-1;x&y0=1&n=8',
    shows: ['y_1 = (1 - x / (-1)) mod x^2 = 1 + x'],
  },
] satisfies Lesson[];
