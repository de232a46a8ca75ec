export default [
  ['#/multiply?a=218&b=-45', ['-9810', '6']],
  ['#/multiply?mode=classical&a=255&b=255&radix=16', ['65025', '4']],
  ['#/multiply?mode=peasant&a=13&b=5', ['65', '3']],
  ['#/multiply?mode=karatsuba&a=1234&b=5678', ['7006652', '9']],
  ['#/multiply?mode=fft&a=47&b=0', ['0']],
  ['#/multiply?mode=crt&a=16&b=24', ['384', '5']],
];
