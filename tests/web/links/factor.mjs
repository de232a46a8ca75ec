export default [
  ['#/factor?n=-360', ['2^3 × 3^2 × 5', '3']],
  ['#/factor?mode=factor&n=2^67-1', ['193707721 × 761838257287']],
  ['#/factor?n=1', ['1', '0']],
  ['#/factor?mode=typical&x=100', ['1.71', '1.5272']],
];
