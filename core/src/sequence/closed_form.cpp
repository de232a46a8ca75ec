#include "seminum/sequence/closed_form.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "poly/complex_roots/aberth.hpp"
#include "poly/terms.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/rational/denominators.hpp"
#include "sequence/recurrence.hpp"

namespace seminum {
namespace {

using poly::BigComplex;
using Expansion = std::vector<BigComplex>;

/// The sum of x(n) / z^(n + 1) is numerator / characteristic, so x(n) is the sum of the residues of z^n times
/// that.
struct GeneratingFunction {
  std::vector<Integer> numerator;
  std::vector<Integer> characteristic;
};

GeneratingFunction generating_function(const std::vector<Rational>& coefficients,
                                       const std::vector<Rational>& initial) {
  const std::size_t order = initial.size();
  const CommonDenominator rule = clear_denominators(coefficients);
  const CommonDenominator start = clear_denominators(initial);
  std::vector<Integer> characteristic = poly::reversed(rule.numerators, order, order + 1);
  for (Integer& term : characteristic) term.negate();
  characteristic[order] = rule.denominator;
  const Integers integers;
  return {
      poly::mul_slice(integers, characteristic, poly::reversed(start.numerators, order, order), order, order),
      poly::scale(integers, characteristic, start.denominator)};
}

/// The Taylor shift: the first coefficients of f(point + t).
Expansion taylor_shift(const std::vector<Integer>& f, const BigComplex& point, std::size_t count,
                       std::size_t precision) {
  Expansion terms(count);
  for (std::size_t power = f.size(); power-- > 0;) {
    for (std::size_t at = std::min(count, f.size() - power); at-- > 0;)
      terms[at] = multiply_add(terms[at], point, at > 0 ? terms[at - 1] : f[power], precision);
  }
  return terms;
}

/// The polynomial in n that multiplies root^n, from the partial fractions at a root of this multiplicity.
Expansion polynomial_of_root(const GeneratingFunction& fraction, const BigComplex& root,
                             std::size_t multiplicity, std::size_t precision) {
  // Dividing the series gives the coefficient A(j) of 1 / (z - root)^(j + 1), from the highest j down.
  Expansion partial = taylor_shift(fraction.numerator, root, multiplicity, precision);
  const Expansion divisor = taylor_shift(fraction.characteristic, root, 2 * multiplicity, precision);
  const BigComplex inverse = rounded_inverse(divisor[multiplicity], precision);
  const BigComplex zero;
  for (std::size_t at = 0; at < multiplicity; ++at) {
    partial[at] = multiply_add(partial[at], inverse, zero, precision);
    const BigComplex negated = multiply_add(partial[at], Integer(-1), zero, precision);
    for (std::size_t later = at + 1; later < multiplicity; ++later)
      partial[later] = multiply_add(negated, divisor[multiplicity + later - at], partial[later], precision);
  }

  // The residue is the sum of A(j) binomial(n, j) root^(n - j), which Horner's rule turns into powers of n.
  Expansion polynomial(multiplicity);
  const bool is_zero = root.to_wide().is_zero();
  for (std::size_t j = multiplicity; j-- > 0;) {
    const BigComplex& term = partial[multiplicity - 1 - j];
    if (is_zero) {
      polynomial[j] = term;
      continue;
    }
    const BigComplex scale = rounded_inverse(multiply_add(root, Integer(j + 1), zero, precision), precision);
    for (std::size_t power = multiplicity - j; power-- > 0;) {
      const BigComplex shifted =
          multiply_add(polynomial[power], -Integer(j), power > 0 ? polynomial[power - 1] : zero, precision);
      polynomial[power] = multiply_add(shifted, scale, power > 0 ? zero : term, precision);
    }
  }
  return polynomial;
}

/// The coefficients are computed a second time, with fewer bits and from the rim of the root's disc. A part
/// that is no larger than what this changes is zero.
ClosedFormTerm closed_form_term(const GeneratingFunction& fraction, const poly::LocatedRoot& located,
                                std::size_t accuracy) {
  const poly::RootEstimate& disc = located.disc;
  const std::size_t precision = 2 * disc.precision + accuracy;
  const BigComplex rim =
      disc.rough.is_zero() ? disc.centre : rounded_sum(disc.centre, {1, 0, disc.radius + 2}, precision);
  const Expansion fine = polynomial_of_root(fraction, disc.centre, disc.multiplicity, precision + 64);
  const Expansion coarse = polynomial_of_root(fraction, rim, disc.multiplicity, precision);

  ClosedFormTerm term{{located.rounded.re, located.rounded.im}, std::vector<ComplexNumber>(fine.size())};
  for (std::size_t power = 0; power < fine.size(); ++power) {
    const BigComplex& value = fine[power];
    const std::int64_t noise = wide_difference(value, coarse[power]).exponent + 3;
    term.coefficients[power] = {poly::part_to_double(value.re, value.exponent, noise),
                                poly::part_to_double(value.im, value.exponent, noise)};
  }
  return term;
}

}  // namespace

std::vector<ClosedFormTerm> recurrence_closed_form(const std::vector<Rational>& coefficients,
                                                   const std::vector<Rational>& initial) {
  require_recurrence_shape(coefficients.size(), initial.size());
  if (initial.size() > limits::closed_form_order) {
    fail(ErrorCode::limit_exceeded, "closed forms are given up to order {}, but this has order {}",
         {limits::closed_form_order, initial.size()});
  }
  const GeneratingFunction fraction = generating_function(coefficients, initial);
  // Large initial terms can cancel to a small coefficient. Past the range of a double that no longer matters.
  const std::size_t bits = most_bits(fraction.numerator);
  const std::size_t accuracy = 96 + 2 * std::min<std::size_t>(bits, 1024);

  const std::vector<poly::LocatedRoot> roots =
      poly::locate_roots(fraction.characteristic, static_cast<std::int64_t>(accuracy));
  std::vector<ClosedFormTerm> terms(roots.size());
  for (std::size_t index = 0; index < roots.size(); ++index)
    terms[index] = closed_form_term(fraction, roots[index], accuracy);
  return terms;
}

}  // namespace seminum
