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
  /** Its page in docs/reference, such as 'roots', where that is not its subject's. */
  manual?: string;
}

/** The groups of the Lessons page, in order. */
export const topics = [
  'Integers',
  'Multiplication',
  'Congruences',
  'Primes',
  'Polynomials and the FFT',
  'Newton’s iteration',
  'Linear algebra',
  'Recurrences and cost',
] as const;

/** One example for a class. A page's lessons.ts exports a list of them by default. */
export interface Lesson {
  topic: (typeof topics)[number];
  /** Text, with mathematics between dollar signs. */
  title: string;
  /** What follows `#/`, such as `gcd?a=91&b=35`. A plus sign is `%2B`. */
  link: string;
  /** Texts that appear among the page's answers or its lines, which a test checks. */
  shows: string[];
}
