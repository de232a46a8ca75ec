import type { Lesson } from '../../kit/meta';

export default [
  {
    topic: 'Multiplication',
    title: 'The slide rule multiplies by adding lengths',
    link: 'sliderule?a=2&b=3',
    shows: ['0.3010 + 0.4771 = 0.7781', '10^0.7781 ~= 6.00'],
  },
] satisfies Lesson[];
