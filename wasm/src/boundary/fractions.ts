export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** How to tell and to make a `Rational`. It is handed down, since the methods of that class call the boundary. */
export interface Fractions {
  is(value: unknown): value is Fraction;
  fromLowestTerms(numerator: bigint, denominator: bigint): Fraction;
}
