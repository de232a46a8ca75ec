import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Recurrences and cost',
    title: 'The root wins: $T(n) = 3T(n/5) + 8n^2$',
    link: 'costs?a=3&b=5&c=8&k=2',
    shows: ['T(n) = 3T(n/5) + 8n^2', '3 < 25', '"case" 3: T(n) = Theta(n^2)'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'The leaves win: Karatsuba’s three products',
    link: 'costs?a=3&b=2&k=1',
    shows: ['3 > 2', 'log_2(3) ~= 1.585'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'Strassen’s seven products and eighteen sums',
    link: 'costs?a=7&b=2&c=18/4&k=2',
    shows: ['7 > 4', 'log_2(7) ~= 2.807'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'Four half-size products gain nothing',
    link: 'costs?a=4&b=2&k=1',
    shows: ['T(n) = Theta(n^2)'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'Every level alike: the cost of the FFT',
    link: 'costs?a=2&b=2&k=1',
    shows: ['2 = 2', 'T(n) = Theta(n log n)'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'Halving the exponent takes $\\log n$ products',
    link: 'costs?a=1&b=2&k=0',
    shows: ['T(n) = Theta(log n)'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'A call that does $n \\log n$ work',
    link: 'costs?a=2&b=2&k=1&p=1',
    shows: ['T(n) = Theta(n log^2 n)'],
  },
  {
    topic: 'Recurrences and cost',
    title: '$100N$ against $N \\log \\log N$',
    link: 'costs?mode=growth&f=100N&g=N%20log%20log%20N',
    shows: ['e^(e^100)', 'f(n) = o(g(n))'],
  },
  {
    topic: 'Recurrences and cost',
    title: 'Polynomial time against exponential time',
    link: 'costs?mode=growth&f=n^10&g=2^n',
    shows: ['n ~= 58.77'],
  },
] satisfies Lesson[];
