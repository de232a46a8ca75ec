export default [
  ['#/powers?a=2&e=15', ['32768', '6', '6', '5']],
  ['#/powers?a=3&e=-2&m=11', ['5', '1', '1', '1']],
  ['#/powers?a=0&e=0', ['1', '0']],
  ['#/powers?a=x&e=5&method=binary', ['x^5', '3']],
  ['#/powers?a=3&e=-5&m=101&method=peasant', ['69']],
];
