import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Congruences',
    title: 'Every integer solution of $91x + 35y = 7$',
    link: 'congruences?mode=diophantine&a=91&b=35&c=7',
    shows: ['x = 2 + 5t, y = -5 - 13t'],
  },
  {
    topic: 'Congruences',
    title: 'Both solutions of $14x \\equiv 30$ modulo $100$',
    link: 'congruences?mode=linear&a=14&b=30&m=100',
    shows: ['45, 95', '7x = 15 (mod 50)'],
  },
  {
    topic: 'Congruences',
    title: 'An inverse exists only when the gcd is $1$',
    link: 'congruences?mode=linear&a=6&b=1&m=15',
    shows: ['1 mod 3 = 1 != 0', 'none'],
  },
  {
    topic: 'Congruences',
    title: 'Chinese remainders modulo $5$, $7$ and $11$',
    link: 'congruences?mode=crt&residues=4,6,10&moduli=5,7,11',
    shows: ['t_1 = 3 * 2 = 6 (mod 7)', 'x = 34 + 35 * 10 = 384 (mod 385)'],
  },
  {
    topic: 'Congruences',
    title: 'A fraction as a residue, and back again',
    link: 'congruences?mode=reconstruct&a=2/3&m=101',
    shows: ['68 = 2/3 (mod 101)'],
  },
  {
    topic: 'Congruences',
    title: 'Solving $x^2 + 1 \\equiv 0$ modulo a prime',
    link: 'congruences?mode=sqrt&a=-1&m=13',
    shows: ['5, 8'],
  },
  {
    topic: 'Newton’s iteration',
    title: 'For $p = 2$, $9$ is nearer to $17$ than $15$ is',
    link: 'congruences?mode=padic&a=17&b=9,%2015&p=2',
    shows: ['17 = 9 (mod 2^3)', 'd(17, 9) = 1/2^3 = 1/8', 'd(17, 15) = 1/2^1 = 1/2'],
  },
] satisfies Lesson[];
