export default [
  ['#/primes?lo=10&hi=30', ['6', '11, 13, 17, 19, 23, 29']],
  ['#/primes?mode=sieve&lo=0&hi=1', ['0', 'none']],
  ['#/primes?mode=sieve&lo=2&hi=3', ['2', '2, 3']],
  ['#/primes?mode=sieve&lo=10^12&hi=10^12%2B50', ['1', '1000000000039']],
  ['#/primes?mode=witnesses&n=2047&bases=2', ['probably prime', 'composite', '242']],
  ['#/primes?mode=witnesses&n=100&bases=3', ['composite']],
  ['#/primes?mode=certificate&p=97', ['proven prime']],
  ['#/primes?mode=certificate&p=2', ['proven prime']],
  ['#/primes?mode=count&x=10^6', ['78498', '72382.4']],
  ['#/primes?mode=count&x=2', ['1']],
];
