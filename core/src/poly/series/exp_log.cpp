#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "integer/divide/divide.hpp"
#include "poly/series/functions.hpp"
#include "poly/series/newton.hpp"

namespace seminum::poly {
namespace {

/// The sum of the powers of h = f - f(0), each divided by its exponent or its factorial, needs fewer
/// divisions than it has terms if h begins with x^2 or later. Gives how many powers reach the result if that
/// is the way to take, and 0 if every index is a unit.
std::size_t powers_within_units(const SeriesRing& ring, const Series& f, std::size_t terms) {
  const std::size_t obstacle = first_non_unit(ring.modulus(), terms);
  if (obstacle == terms) return 0;
  const std::size_t order = f.order(1, terms);
  const std::size_t powers = (terms - 1) / order + 1;
  if (powers <= obstacle) return powers;
  fail(ErrorCode::not_invertible,
       "the term in x^{} divides by {}, which has no inverse modulo {}; ask for at most {} terms",
       {obstacle * order, obstacle, ring.modulus(), obstacle * order});
}

}  // namespace

std::size_t first_non_unit(const Integer& modulus, std::size_t none) {
  if (modulus.is_zero()) return none;
  for (std::size_t divisor = 2; divisor < none; divisor += 1 + divisor % 2) {
    heartbeat(10 * modulus.limbs().size());
    if (mod_word(modulus, divisor) == 0) return divisor;
  }
  return none;
}

// With f g = 1 + e x^known, the next inverse is g - g e x^known.
Series refine_inverse(const SeriesRing& ring, const Series& f, Series& inverse, std::size_t known,
                      std::size_t next) {
  Series error = ring.mul(f, inverse, next - known, known);
  inverse = ring.add(inverse, ring.slice(ring.mul(error, inverse, next - known), 0, next, known), true);
  return error;
}

Series series_inverse(const SeriesRing& ring, const Series& f, std::size_t terms) {
  Series inverse = ring.monomial(reciprocal(f.coefficient(0)));
  ring.report(SeriesStep::Kind::inverse, 1, f, f, inverse);
  newton_iteration(terms, [&](std::size_t known, std::size_t next) {
    const Series before = inverse;
    const Series error = refine_inverse(ring, f, inverse, known, next);
    ring.report(SeriesStep::Kind::inverse, next, before, error, inverse);
  });
  return inverse;
}

Series series_log_derivative(const SeriesRing& ring, const Series& f, std::size_t terms) {
  if (terms == 1) return {};
  return ring.mul(ring.derivative(f), series_inverse(ring, f, terms - 1), terms - 1);
}

Series series_log(const SeriesRing& ring, const Series& f, std::size_t terms) {
  if (const std::size_t powers = powers_within_units(ring, f, terms)) {
    const Series outer = series_log(ring, ring.add(ring.monomial(1), ring.monomial(1, 1)), powers);
    return series_compose(ring, outer, ring.slice(f, 1, terms, 1), terms);
  }
  const Series slope = series_log_derivative(ring, f, terms);
  Series logarithm = ring.slice(ring.integral(slope, 0), 0, terms, 1);
  ring.report(SeriesStep::Kind::logarithm, terms, f, slope, logarithm);
  return logarithm;
}

// Newton's iteration on log y = f is y + y (f - log y). The gap f - log y is the integral of (f' y - y') / y,
// which begins at x^(known - 1), past the end of y'. So 1 / y is needed to half the precision only, and is
// refined alongside.
Series series_exp(const SeriesRing& ring, const Series& f, std::size_t terms) {
  if (const std::size_t powers = powers_within_units(ring, f, terms))
    return series_compose(ring, series_exp(ring, ring.monomial(1, 1), powers), f, terms);
  const Series slope = ring.derivative(f);
  Series y = ring.monomial(1);
  Series inverse = y;
  std::size_t inverted = 1;
  ring.report(SeriesStep::Kind::exponential, 1, f, f, y);
  newton_iteration(terms, [&](std::size_t known, std::size_t next) {
    refine_inverse(ring, y, inverse, inverted, known);
    inverted = known;
    const std::size_t count = next - known;
    const Series gap =
        ring.integral(ring.mul(ring.mul(slope, y, count, known - 1), inverse, count), known - 1);
    Series refined = ring.add(y, ring.slice(ring.mul(y, gap, count), 0, count, known));
    ring.report(SeriesStep::Kind::exponential, next, y, gap, refined);
    y = std::move(refined);
  });
  return y;
}

}  // namespace seminum::poly
