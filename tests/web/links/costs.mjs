export default [
  ['#/costs?a=7&b=2&k=2', ['Θ(n^2.807)', 'the leaves']],
  ['#/costs?a=2&b=2&k=1', ['Θ(n log n)']],
  ['#/costs?a=1&b=1.5&k=0', ['Θ(log n)']],
  ['#/costs?a=3&b=5&k=2', ['Θ(n^2)', 'the root']],
];
