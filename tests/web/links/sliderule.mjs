export default [
  ['#/sliderule?a=2.4&b=3.17', ['7.608', '7.61']],
  ['#/sliderule?a=1250&b=0.08', ['100']],
  ['#/sliderule?a=1%2F3&b=2', ['2/3', '0.667']],
];
