import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Polynomials and the FFT',
    title: 'The eighth roots of unity on the circle',
    link: 'fft?x=0,1,0,0,0,0,0,0&sign=1&method=matrix',
    shows: ['w = exp(2*pi*i/8) = (1 + i)/sqrt(2)', 'w^4 = -1'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The powers of a root of unity add up to zero',
    link: 'fft?x=1,1,1,1&sign=1&method=matrix',
    shows: ['y_1 = 1 + 1 * i + 1 * (-1) + 1 * (-i) = 0'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The Fourier matrix for $n = 4$, with $w = i$',
    link: 'fft?x=1,2,3,4&sign=1&method=matrix',
    shows: ['[[1, 1, 1, 1], [1, i, -1, -i], [1, -1, 1, -1], [1, -i, -1, i]]'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The Fourier matrix for $n = 8$, with $w = \\sqrt{i}$',
    link: 'fft?x=1,-1,2,0,0,0,0,0&sign=1&method=matrix',
    shows: ['[1, w, i, i*w, -1, -w, -i, -i*w]'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The inverse matrix: $1/w$ for $w$, and a division by $n$',
    link: 'fft?x=10,-2-2i,-2,-2%2B2i&sign=1&direction=inverse&method=matrix',
    shows: ['[1, -i, -1, i]', 'y_3 = 16 / 4 = 4', '1, 2, 3, 4'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'Even and odd terms serve $x$ and $-x$ at once',
    link: 'fft?x=1,-1,2,0&sign=1&method=recursive',
    shows: ['[1, -1, 2, 0] -> [1, 2], [-1, 0]', '3 + 1 * (-1) = 2', '3 - 1 * (-1) = 4'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The FFT as a recursion on eight values',
    link: 'fft?x=1,-1,2,0,0,0,0,0&sign=1&method=recursive',
    shows: ['DFT([1, 2, 0, 0]) = [3, 1 + 2i, -1, 1 - 2i]'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'The same FFT as butterflies',
    link: 'fft?x=1,2,3,4&sign=1',
    shows: ['-2 + i * (-2) = -2 - 2i'],
  },
  {
    topic: 'Polynomials and the FFT',
    title: 'A primitive root of unity, and the DFT, modulo $17$',
    link: 'fft?mode=modular&x=1,2,3,4&m=17&root=4',
    shows: ['w^2 = 4 * 4 = 16 (mod 17)', '10, 7, 15, 6'],
  },
] satisfies Lesson[];
