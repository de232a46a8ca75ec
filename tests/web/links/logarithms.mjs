export default [
  ['#/logarithms?g=2&a=55&m=101&method=auto', ['37']],
  ['#/logarithms?g=2&a=55&m=101&method=baby-giant', ['37']],
  ['#/logarithms?g=2&a=55&m=101&method=rho', ['37']],
  ['#/logarithms?g=2&a=55&m=101&method=pohlig-hellman', ['37']],
  ['#/logarithms?g=2&a=55&m=101&method=index-calculus', ['37']],
  ['#/logarithms?g=2&a=3&m=7', ['none']],
  ['#/logarithms?g=0&a=0&m=1', ['0']],
];
