export default [
  ['#/recurrences?c=1%2C%201&x=0%2C%201&n=50', ['12586269025', 'x(n) = x(n-1) + x(n-2)', '7']],
  ['#/recurrences?mode=powers&c=2%2C%201&x=0%2C%201&n=10&m=1000', ['378']],
  ['#/recurrences?mode=closed&c=4%2C%20-4&x=1%2C%206', ['x(n) = (1 + 2 n) × 2^n', 'z^2 - 4z + 4']],
  ['#/recurrences?mode=closed&c=2%2C%200&x=5%2C%202', ['x(n) = 2^n + 4 [n = 0]']],
  ['#/recurrences?mode=closed&c=T(n)%3D2T(n-1)%2B1&x=0', ['x(n) = 2^n - 1']],
  ['#/recurrences?mode=closed&c=1%2F3&x=1', ['x(n) = (1/3)^n']],
  ['#/recurrences?c=F_n%3D2F_(n-1)%2B1&x=0&n=10', ['1023']],
];
