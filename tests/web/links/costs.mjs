export default [
  ['#/costs?a=7&b=2&k=2', ['Θ(n^2.807)', 'the leaves']],
  ['#/costs?a=2&b=2&k=1', ['Θ(n log n)']],
  ['#/costs?a=1&b=1.5&k=0', ['Θ(log n)']],
  ['#/costs?a=3&b=5&k=2', ['Θ(n^2)', 'the root']],
  ['#/costs?mode=master&a=3&b=5&c=8&k=2&p=0', ['Θ(n^2)', 'T(n) = 3T(n/5) + 8n^2']],
  ['#/costs?a=2&b=2&k=1&p=1', ['Θ(n log^2 n)']],
  ['#/costs?mode=growth&f=100N&g=N%20log%20log%20N', ['g', 'e^(e^100)']],
];
