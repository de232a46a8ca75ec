export default [
  ['#/speed?job=multiply', ['a * b', /^[\d,]+ bits$/]],
  ['#/speed?job=gcd', ['Euclid’s loop']],
  ['#/speed?job=modpow', ['square and multiply']],
  ['#/speed?job=polymul', [/^[\d,]+ terms$/]],
];
