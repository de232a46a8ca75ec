export default [
  ['#/systems', ['x = 2, y = 3, z = -1']],
  ['#/systems?system=x%2B2y%3D2%3B2x%2B4y%3D4', ['x = 2, y = 0', '(-2, 1)']],
  ['#/systems?system=x%2B2y%3D2%3B2x%2B4y%3D3&method=cramer', ['none']],
  ['#/systems?system=3a%3D1&method=dixon', ['a = 1/3']],
  ['#/systems?system=2x%3D2&m=4', ['x = 1', '(2)']],
  ['#/systems?system=tea%2Ctotal%0A2%2C5', ['x1 = 5/2', 'tea,total']],
];
