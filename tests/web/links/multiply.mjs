export default [
  ['#/multiply?a=218&b=-45', ['-9810', '6']],
  ['#/multiply?mode=classical&a=255&b=255&radix=16', ['65025', '4']],
  ['#/multiply?mode=peasant&a=13&b=5', ['65', '3']],
  ['#/multiply?mode=karatsuba&a=1234&b=5678', ['7006652', '9']],
  ['#/multiply?mode=fft&a=47&b=0', ['0']],
  ['#/multiply?mode=crt&a=16&b=24', ['384', '5']],
  ['#/multiply?a=1101&b=1011&radix=2', ['1113111', '1101 × 1011 = 10001111']],
  ['#/multiply?mode=convolution&a=1101&b=1011&radix=2&read=radix', ['143', '16']],
  ['#/multiply?mode=karatsuba&a=1234&b=5678&sums=digits', ['7006652', '9']],
  ['#/multiply?mode=crt&a=1000&b=-999&moduli=101,103,107', ['-999000', '3']],
];
