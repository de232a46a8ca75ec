// Where each fuzzer starts, and the words it splices in.

const expression = [
  '-1,234.5e-2 + 0xFF * (3 - 4)^-2',
  '2³¹ − 1 × 5! ÷ 1 000',
  '3^(10^30) * 2/7 mod 10^9 + 7',
  '12\\\n34 % 7 * 2 (mod 5)',
  '\\frac{1}{2}\\cdot\\left(0b1_01\\right)',
];

const matrix = [
  '1 -2\n3/4 5e1',
  '1 2; 3 4',
  '\ufeffsep=;\r\nTitle 1\r\n;a;"b"\r\nx;1.234,5;2\r\ny;3;4,25\r\n',
  ',0,1\n0,"1,500",6\n1,7,8',
  '```\n| a | b |\n|---|---|\n| 1 | 2 |\n```',
  '// note\nA = np.array([[1., -2.],\n [3, 4]], dtype=int)',
  '[1 - 2 | 3; 4 | 5]',
  '{{1, 2}, {3, 4}}',
  '$\\left[\\begin{array}{c|c}1&\\frac{1}{2}\\\\[2pt]\\hline 3&4\\end{array}\\right]$',
  '%%MatrixMarket matrix coordinate integer skew-symmetric\n% note\n2 2 1\n2 1 5\n',
  '%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3\n',
  Buffer.from('\ufeffä😀\tb\r\n−1\t2\r\n', 'utf16le'),
  Buffer.from('ö;b\n1;1\u00a0000', 'latin1'),
];

export const seeds = {
  expression,
  polynomial: [
    ...expression,
    'f(t) = (t-1)(t+2)^9 = 0',
    '3/2x^{2} - \\frac{x}{3} + x²',
    'y = 2e^2 + 0x1e',
    'x_1 - x₁',
  ],
  certificate: [
    '2',
    '17 17 2 3',
    '23 5 2 2 11 5 2 23 11 5',
    '561 561 2 7 561 5 2',
    'f 1000000',
    'f 123456789012 0 561 3 -2',
  ],
  matrix,
  system: [
    ...matrix,
    'Title\n2x + 4y - 3z = 3\n2.5x - w = 5; x = 7(z + 1)',
    '\\begin{cases} x_1 + x₂ &= 1 \\\\ 0x1 = d + 2e \\end{cases}',
    '{a + b == 1, a/2 = b}',
  ],
};

export const words = [
  ' mod ',
  '\\frac',
  '\\cdot',
  '\\pmod',
  '\\,',
  '\\\n',
  '\r\n',
  '−',
  '²',
  '⁻',
  '₁',
  '×',
  '\u00a0',
  '\u200b',
  '１',
  '000',
  'pattern',
  'general',
];
