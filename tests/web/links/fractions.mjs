export default [
  ['#/fractions?mode=decimal&x=5/28', ['0.17(857142)', '5/28', '6', '2']],
  ['#/fractions?mode=decimal&x=0.1(6)', ['1/6']],
  ['#/fractions?mode=continued&x=-415/93', ['[-5; 1, 1, 6, 7]']],
  ['#/fractions?mode=continued&x=3.14159265&bound=100', ['311/99']],
  ['#/fractions?mode=pell&d=23', ['[4; (1, 3, 1, 8)]', '24', '5', '4']],
  ['#/fractions?mode=pell&d=49', ['[7]', 'none']],
];
