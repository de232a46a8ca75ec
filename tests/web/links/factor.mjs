export default [
  ['#/factor?n=-360', ['2^3 × 3^2 × 5', '3']],
  ['#/factor?mode=factor&n=2^67-1', ['193707721 × 761838257287']],
  ['#/factor?n=2^90%2B1&effort=deep', ['5^2 × 13 × 37 × 41 × 61 × 109 × 181 × 1321 × 54001 × 29247661']],
  ['#/factor?n=1', ['1', '0']],
  ['#/factor?mode=typical&x=100', ['1.71', '1.5272']],
  ['#/factor?n=91&method=trial', ['7 × 13']],
  ['#/factor?n=5959&method=fermat', ['59 × 101']],
  ['#/factor?n=8051&method=rho', ['83 × 97']],
];
