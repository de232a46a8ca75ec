/** The groups of the menu and the home page, in order. */
export const subjects = [
  'Integers',
  'Primes',
  'Sequences',
  'Polynomials',
  'Matrices',
  'Cost and speed',
] as const;

/** The default export of a page's meta.ts: all that is known of a page before its code is loaded. */
export interface PageMeta {
  title: string;
  subject: (typeof subjects)[number];
  /** One plain sentence. */
  blurb: string;
  /** Pages of one subject are listed by ascending order. */
  order: number;
}
