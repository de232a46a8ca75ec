export default [
  ['#/bignumbers?expression=25!', ['15511210043330985984000000', '26', '6']],
  ['#/bignumbers?expression=-2%5E8&radix=16', ['-100', '3', '2']],
  ['#/bignumbers?expression=0.1-1/3', ['-7/30', '-0.233333333333333333333333333333']],
  ['#/bignumbers?mode=columns&a=45&operation=subtract&b=218', ['-173']],
];
