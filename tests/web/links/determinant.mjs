export default [
  ['#/determinant?A=1%202%203%0A2%203%202%0A3%201%202', ['-13']],
  ['#/determinant?mode=elimination&A=2%2013%0A13%202&m=26&method=bareiss', ['17']],
  ['#/determinant?mode=residues&A=1%2F2%201%0A1%201&primes=prime', ['-1/2']],
  ['#/determinant?mode=workers&n=1&digits=10&seed=1', ['7806831264']],
  ['#/determinant?mode=cramer&n=3', ['48', '17']],
];
