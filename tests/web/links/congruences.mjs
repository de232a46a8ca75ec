export default [
  ['#/congruences?mode=diophantine&a=91&b=35&c=7', ['2 + 5t', '-5 - 13t', '7']],
  ['#/congruences?a=91&b=35&c=8', ['none', '7']],
  ['#/congruences?a=-4&b=0&c=12', ['-3', '0 + t']],
  ['#/congruences?mode=linear&a=6&b=4&m=10', ['4', '5']],
  ['#/congruences?mode=crt&residues=4,6,10&moduli=5,7,11', ['384', '385']],
  ['#/congruences?mode=reconstruct&a=68&m=101', ['2/3', '68', '7']],
  ['#/congruences?mode=sqrt&a=1&m=15', ['1, 4, 11, 14', '4']],
  ['#/congruences?mode=linear&a=14&b=30&m=100', ['45, 95', '45', '50']],
  ['#/congruences?mode=crt&residues=1,2,3&moduli=101,103,107', ['1113121']],
  ['#/congruences?mode=padic&a=17&b=9,15&p=2', ['9', '1/8', '1/2']],
];
