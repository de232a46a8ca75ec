export default [
  ['#/evaluate?f=5x^4%2B3x^3%2B4x^2%2Bx%2B2&x=3', ['527', '4']],
  ['#/evaluate?mode=horner&f=x^2%2B1&x=1/2&m=7', ['3']],
  ['#/evaluate?mode=interpolate&xs=-2,-1,0,1,2&ys=55,8,1,4,35&m=', ['2x^4 - x^3 + 3x^2 - x + 1']],
];
