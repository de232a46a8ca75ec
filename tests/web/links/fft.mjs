export default [
  ['#/fft?x=1,2,3,4', ['10, -2+2i, -2, -2-2i', '4']],
  ['#/fft?mode=complex&x=1,0,-1,0&im=0,1,0,-1&direction=inverse&sign=1', ['0, 1, 0, 0']],
  ['#/fft?x=10,-2%2B2i,-2,-2-2i&direction=inverse&method=recursive', ['1, 2, 3, 4']],
  ['#/fft?x=1,0,0&method=matrix&direction=inverse', ['1/3, 1/3, 1/3', '0.333333, 0.333333, 0.333333']],
  ['#/fft?mode=modular&x=1,2,3,4&m=17&root=4&direction=forward&step=1', ['10, 7, 15, 6']],
];
