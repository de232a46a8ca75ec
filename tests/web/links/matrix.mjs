export default [
  ['#/matrix?mode=inverse&A=1%202%0A3%204', ['[-2 1; 3/2 -1/2]']],
  ['#/matrix?mode=inverse&A=3%203%0A2%205&m=26', ['[15 17; 20 9]']],
  ['#/matrix?mode=inverse&A=1%202%0A2%204', ['none']],
  ['#/matrix?mode=rref&A=1%202%203%0A4%205%206%0A7%208%209', ['[1 0 -1; 0 1 2; 0 0 0]', '2']],
  ['#/matrix?mode=rank&A=1%201%200%0A0%201%201%0A1%200%201&m=2', ['2']],
  ['#/matrix?mode=nullspace&A=1%202%203%0A4%205%206%0A7%208%209', ['[1 -2 1]', '1']],
  ['#/matrix?mode=eigenvalues&A=4%201%0A2%203', ['lambda_1 = 2, lambda_2 = 5', 'x^2 - 7x + 10', '(1, 1)']],
  ['#/matrix?mode=hermite&A=2%204%0A3%205%0A5%209', ['[1 1; 0 2; 0 0]']],
  ['#/matrix?mode=smith&A=4%200%0A0%206', ['[2 0; 0 12]']],
];
