export default [
  ['#/roots?f=x%5E2-1&m=15', ['1, 4, 11, 14', '4']],
  ['#/roots?mode=roots&f=8x%5E3-26x%5E2%2B3x%2B9&m=', ['-1/2, 3/4, 3']],
  ['#/roots?mode=factors&f=2x%5E3-2x%5E2&p=', ['2 (x - 1)x^2']],
  ['#/roots?mode=factors&f=t%5E4%2B1&p=2', ['(t + 1)^4']],
  ['#/roots?mode=hensel&f=x%5E2-2&p=7&r=3&k=20', ['75182500718243698', '5']],
  ['#/roots?mode=complex&f=(x-3)%5E2(x%5E2%2B1)', ['± i; 3 (2 times)', '3', '1']],
  ['#/roots?f=x%5E3-2x&m=', ['0', '± sqrt(2)']],
  ['#/roots?f=x%5E2-1&m=15&method=general', ['1, 4, 11, 14']],
  ['#/roots?mode=complex&f=x%5E2-x-1', ['(1 ± sqrt(5))/2']],
  ['#/roots?mode=real&f=x%5E3-2x&places=5', ['-1.41421…', '0', '1.41421…']],
  ['#/roots?mode=newton&f=x%5E2-2&x0=1&n=3', ['577/408']],
];
