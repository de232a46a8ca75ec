export default [
  ['#/systems', ['x = 2, y = 3, z = -1']],
  ['#/systems?system=x%2B2y%3D2%3B2x%2B4y%3D4', ['x = 2, y = 0', '(-2, 1)']],
  ['#/systems?system=x%2B2y%3D2%3B2x%2B4y%3D3&method=cramer', ['none']],
  ['#/systems?system=3a%3D1&method=dixon', ['a = 1/3']],
  ['#/systems?system=2x%3D2&m=4', ['x = 1', '(2)']],
  ['#/systems?system=tea%2Ctotal%0A2%2C5', ['x1 = 5/2', 'tea,total']],
  ['#/systems?system=s%2B2t%3D2%3B2s%2B4t%3D4', ['s = 2 - 2r, t = r']],
  ['#/systems?system=3x%2By%3D2%3Bx-2y%3D1&x=0.714,%20-0.143', ['(-0.001, 0)', '0.001']],
  ['#/systems?system=x%2BX%3D2%3Bx-X%3D0', ['X, x', 'X = 1, x = 1']],
];
