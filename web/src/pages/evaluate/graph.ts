import { type Coefficient, type PolynomialField, ratio, type Work } from '../../kit';
import type { Point } from '../../pictures';

const samples = 160;
const largestDrawnModulus = 150n;
const mostDrawnTerms = 60;

export function toNumber(value: Coefficient): number {
  return typeof value === 'bigint' ? Number(value) : ratio(value.numerator, value.denominator);
}

/** Where a graph is sampled: every residue, or evenly over these points and a little beyond. None if it cannot be drawn. */
export function samplePlaces({ modulus }: PolynomialField, xs: readonly number[]): string[] {
  if (modulus !== undefined) {
    return Array.from({ length: modulus > largestDrawnModulus ? 0 : Number(modulus) }, (_, x) => String(x));
  }
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  const margin = (high - low) / 16 || 1;
  const places = Array.from(
    { length: samples + 1 },
    (_, index) => low - margin + (index / samples) * (high - low + 2 * margin),
  );
  return places.every((x) => Math.abs(x) < 1e12) ? places.map((x) => x.toPrecision(12)) : [];
}

/** The library's values of f at those places. */
export async function graphOf(
  { ring }: PolynomialField,
  { job }: Work,
  f: readonly Coefficient[],
  places: readonly string[],
): Promise<Point[]> {
  if (f.length > mostDrawnTerms) {
    return [];
  }
  const values = await ring.evaluateMany(f, places, job);
  const points = values.map((value, index): Point => [Number(places[index]), toNumber(value)]);
  return points.every(([, y]) => Math.abs(y) < 1e100) ? points : [];
}
