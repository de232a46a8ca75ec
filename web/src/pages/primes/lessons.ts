import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Primes',
    title: 'Trial division up to $\\sqrt n$',
    link: 'primes?mode=trial&n=97',
    shows: ['floor(sqrt(97)) = 9', '97 "is prime"'],
  },
  {
    topic: 'Primes',
    title: 'The sieve of Eratosthenes',
    link: 'primes?mode=sieve&lo=2&hi=120',
    shows: ['7 "crosses out" 49, 77, 91, 119'],
  },
  {
    topic: 'Primes',
    title: 'The prime number theorem: about $n / \\ln n$ primes',
    link: 'primes?mode=count&x=10^6',
    shows: ['pi(1000000) = 78498'],
  },
  {
    topic: 'Primes',
    title: 'A cheap test, repeated until a witness turns up',
    link: 'primes?mode=witnesses&n=561&bases=50,101,2',
    shows: ['2 "is a witness"'],
  },
  {
    topic: 'Primes',
    title: 'What it takes to prove a number prime',
    link: 'primes?mode=certificate&p=2027',
    shows: ['2027 "is prime"'],
  },
] satisfies Lesson[];
