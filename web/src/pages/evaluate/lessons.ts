import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Polynomials and the FFT',
    title: 'From coefficients to a value, by Horner’s rule',
    link: 'evaluate?f=2x^2-x%2B1&x=-1',
    shows: ['2 * (-1) - 1 = -3', 'f(-1) = 4'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'From five values back to the coefficients',
    link: 'evaluate?mode=interpolate&xs=-2,-1,0,1,2&ys=55,8,1,4,35',
    shows: ['f[-1, 0] = (1 - 8) / (0 - (-1)) = -7', '2x^4 - x^3 + 3x^2 - x + 1'],
  },
] satisfies Lesson[];
