export default [
  ['#/divide?f=x^5%2B3x%2B1&g=x^2-2', ['x^3 + 2x', '7x + 1']],
  ['#/divide?mode=long&f=t^3%2B1&g=2t%2B1&m=', ['7/8']],
  ['#/divide?mode=newton&f=x^3%2B1&g=2x%2B1&m=5&step=2', ['3x^2 + x + 2', '4']],
  ['#/divide?mode=inverse&f=1-x-x^2&n=4&m=', ['3x^3 + 2x^2 + x + 1']],
  ['#/divide?mode=series&phi=1%0A-1%0Ax&y0=1&n=4&m=', ['5x^3 + 2x^2 + x + 1']],
  ['#/divide?mode=gcd&f=x^2-1&g=2x%2B2&m=', ['x + 1', '0', '1/2']],
];
