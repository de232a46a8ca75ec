import { rounded } from './values';

export interface Complex {
  re: number;
  im: number;
}

/** `1.5 - 2i`, to a few significant digits or, by default, to all of them. A part that is 0 is left out. */
export function complexText({ re, im }: Complex, digits?: number): string {
  const text = (part: number) => (digits === undefined ? String(part) : rounded(part, digits));
  if (im === 0) {
    return text(re);
  }
  const imaginary = `${text(Math.abs(im)).replace(/^1$/, '')}i`;
  if (re === 0) {
    return im < 0 ? `-${imaginary}` : imaginary;
  }
  return `${text(re)} ${im < 0 ? '-' : '+'} ${imaginary}`;
}
