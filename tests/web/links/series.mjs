export default [
  ['#/series?mode=exp&f=2t&n=4&m=', ['1 + 2t + 2t^2 + 4/3t^3']],
  ['#/series?mode=log&f=1%2Bx&n=4&m=7', ['x + 3x^2 + 5x^3']],
  ['#/series?mode=power&f=1-4x&e=-1/2&n=4&m=', ['1 + 2x + 6x^2 + 20x^3']],
  ['#/series?mode=compose&f=1%2Bx%2Bx^2&g=x%2Bx^2&n=4&m=', ['1 + x + 2x^2 + 2x^3']],
  ['#/series?mode=revert&f=x%2Bx^2&n=4&m=', ['x - x^2 + 2x^3']],
  [
    '#/series?mode=recurrence&terms=0%201%204%209%2016%2025&m=',
    ['a_n = 3 * a_(n-1) - 3 * a_(n-2) + a_(n-3)', '3'],
  ],
];
