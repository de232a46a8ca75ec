import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Polynomials and the FFT',
    title: 'A sum of polynomials adds like coefficients',
    link: '?q=(3x^2%2B2x%2B1)%2B(6x^2%2B5x%2B4)',
    shows: ['9x^2 + 7x + 5'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: '$(x^2 + 1)(2x^2 - x + 1)$, term by term',
    link: 'polymul?f=x^2%2B1&g=2x^2-x%2B1',
    shows: ['x^2 * 2x^2 = 2x^4', '2x^4 - x^3 + 3x^2 - x + 1'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'Each coefficient of a product is a convolution sum',
    link: 'polymul?f=3x^2%2B2x%2B1&g=6x^2%2B5x%2B4',
    shows: ['6x^2 + 10x^2 + 12x^2 = 28x^2'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The same product from its values at $-1$, $0$, $1$ and two more points',
    link: 'polymul?mode=points&f=x^2%2B1&g=2x^2-x%2B1&xs=-1,0,1',
    shows: ['h(-1) = 2 * 4 = 8', 'h(0) = 1 * 1 = 1', 'h(1) = 2 * 2 = 4', '2x^4 - x^3 + 3x^2 - x + 1'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The convolution theorem with four points',
    link: 'polymul?mode=dft&f=2x%2B1&g=4x%2B3&sign=1',
    shows: ['h(w^1) = (1 + 2i) * (3 + 4i) = -5 + 10i', '8x^2 + 10x + 3'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: '$(x^2 + 1)(2x^2 - x + 1)$ by the complex DFT',
    link: 'polymul?mode=dft&f=x^2%2B1&g=2x^2-x%2B1&sign=1',
    shows: ['(1 + i)/sqrt(2)', 'c_2 = 24 / 8 = 3', '2x^4 - x^3 + 3x^2 - x + 1'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'Fast multiplication with a root of unity modulo $17$',
    link: 'polymul?mode=fft&f=x^2%2B1&g=2x^2-x%2B1&m=17',
    shows: ['2x^4 + 16x^3 + 3x^2 + 16x + 1'],
  },
] satisfies Lesson[];
