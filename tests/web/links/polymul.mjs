export default [
  ['#/polymul?f=x^2%2B1&g=2x^2-x%2B1', ['2x^4 - x^3 + 3x^2 - x + 1']],
  ['#/polymul?mode=schoolbook&f=2x%2B2&g=3x%2B3&m=6', ['0']],
  ['#/polymul?mode=fft&f=p(t)+%3D+t+%2B+1&g=t-1&m=7&step=2', ['t^2 + 6']],
  [
    '#/polymul?mode=points&f=x^2%2B1&g=2x^2-x%2B1&xs=-1,0,1&m=',
    ['2x^4 - x^3 + 3x^2 - x + 1', '-1, 0, 1, 2, -2'],
  ],
  ['#/polymul?mode=dft&f=2x%2B1&g=4x%2B3&sign=1', ['8x^2 + 10x + 3']],
  ['#/polymul?mode=fft&f=0&g=5&m=', ['0']],
  ['#/polymul?f=x%2F2&g=x%2B0.5', [/^1\/2 ?x\^2 \+ 1\/4 ?x$/]],
];
