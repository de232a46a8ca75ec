import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Integers',
    title: '$218 + 45$, with its carry',
    link: 'bignumbers?mode=columns&a=218&operation=add&b=45',
    shows: ['8 + 5 = 13', '1 + 4 + 1 = 6', '218 + 45 = 263'],
  },
  {
    topic: 'Integers',
    title: 'Subtraction that borrows',
    link: 'bignumbers?mode=columns&a=218&operation=subtract&b=45',
    shows: ['10 + 1 - 4 = 7', '218 - 45 = 173'],
  },
  {
    topic: 'Integers',
    title: 'An integer as its digits in a radix',
    link: 'bignumbers?expression=2024&radix=16',
    shows: ['2024 = 7 * 16^2 + 14 * 16 + 8', '7e8'],
  },
  {
    topic: 'Integers',
    title: '$777!$ fits no machine word',
    link: 'bignumbers?expression=777!',
    shows: ['1911', '193'],
  },
] satisfies Lesson[];
