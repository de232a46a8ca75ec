export default [
  [
    '#/lcg?a=16807&c=0&m=2147483647&seed=1',
    [/^16807, 282475249, 1622650073, /, '1043618065', '2147483646', 'yes'],
  ],
  ['#/lcg?mode=generate&a=5&c=0&m=13&seed=2&count=5&jump=-1', ['10, 11, 3, 2, 10', '3', '4', 'no']],
  ['#/lcg?a=65539&c=0&m=2%5E31&seed=1&jump=&view.turn=10&view.tilt=nonsense', ['536870912']],
  ['#/lcg?a=0&c=0&m=1&seed=0&count=2', ['0, 0', '1']],
  ['#/lcg?mode=predict&outputs=6%2C%2010%2C%208&m=13', ['9', '6', '0', '13']],
  [
    '#/lcg?mode=truncated&outputs=-1170105035,234785527&a=25214903917&c=11&m=2%5E48&shift=16&bits=32&method=auto&signed=1',
    ['-1360544799', /^205897768, 1325939940, /],
  ],
  [
    '#/lcg?mode=truncated&outputs=41,18467,6334&a=214013&c=2531011&m=2%5E32&shift=16&bits=15&method=lattice&signed=0',
    ['26500'],
  ],
  ['#/lcg?mode=truncated&outputs=5&a=25214903917&c=11&m=2%5E48&shift=16&bits=32', ['not settled']],
  ['#/lcg?a=5&c=0&m=13&seed=1&working=spectral', ['4', 'no']],
];
