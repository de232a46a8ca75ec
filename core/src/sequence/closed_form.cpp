#include "sequence/closed_form.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/rational/denominators.hpp"
#include "sequence/recurrence.hpp"

namespace seminum {
namespace {

using poly::BigComplex;
using Expansion = std::vector<BigComplex>;

/// Complex numbers to a number of bits.
struct RoundedField {
  static BigComplex of(const Integer& value) { return value; }
  static bool is_zero(const BigComplex& a) { return a.to_wide().is_zero(); }
  [[nodiscard]] BigComplex inverse(const BigComplex& a) const { return rounded_inverse(a, precision); }
  [[nodiscard]] BigComplex fused(const BigComplex& a, const BigComplex& b, const BigComplex& c) const {
    return multiply_add(a, b, c, precision);
  }

  std::size_t precision;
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

/// The coefficients are computed a second time, with fewer bits and from the rim of the root's disc. A part
/// that is no larger than what this changes is zero.
ClosedFormTerm closed_form_term(const GeneratingFunction& fraction, const poly::LocatedRoot& located,
                                std::size_t accuracy) {
  const poly::RootEstimate& disc = located.disc;
  const std::size_t precision = 2 * disc.precision + accuracy;
  const BigComplex rim =
      disc.rough.is_zero() ? disc.centre : rounded_sum(disc.centre, {1, 0, disc.radius + 2}, precision);
  const Expansion fine =
      polynomial_of_root(RoundedField{precision + 64}, fraction, disc.centre, disc.multiplicity);
  const Expansion coarse = polynomial_of_root(RoundedField{precision}, fraction, rim, disc.multiplicity);

  ClosedFormTerm term{{located.rounded.re, located.rounded.im}, std::vector<ComplexNumber>(fine.size())};
  for (std::size_t power = 0; power < fine.size(); ++power) {
    const BigComplex& value = fine[power];
    const std::int64_t noise = wide_difference(value, coarse[power]).exponent + 3;
    term.coefficients[power] = {poly::part_to_double(value.re, value.exponent, noise),
                                poly::part_to_double(value.im, value.exponent, noise)};
  }
  return term;
}

bool has_exact_form(const std::vector<Rational>& coefficients, const std::vector<Rational>& initial) {
  std::uint64_t bits = 0;
  for (const std::vector<Rational>* numbers : {&coefficients, &initial})
    for (const Rational& number : *numbers)
      bits += number.numerator().bit_length() + number.denominator().bit_length();
  return initial.size() <= limits::exact_form_order && bits * initial.size() <= limits::exact_form_bits;
}

/// Two discs around one root are far nearer to each other than to those of any other.
std::size_t nearest_disc(const std::vector<poly::LocatedRoot>& roots, const BigComplex& point) {
  const auto distance = [&](std::size_t index) {
    return wide_difference(roots[index].disc.centre, point).exponent;
  };
  std::size_t nearest = 0;
  for (std::size_t index = 1; index < roots.size(); ++index)
    nearest = distance(index) < distance(nearest) ? index : nearest;
  return nearest;
}

}  // namespace

std::vector<ExactClosedFormTerm> closed_form_observed(const std::vector<Rational>& coefficients,
                                                      const std::vector<Rational>& initial,
                                                      Observer<poly::ExactRoot> observer) {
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
  std::vector<ExactClosedFormTerm> terms(roots.size());
  for (std::size_t index = 0; index < roots.size(); ++index)
    terms[index] = {closed_form_term(fraction, roots[index], accuracy), std::nullopt};
  if (!has_exact_form(coefficients, initial)) return terms;

  const poly::DescribedRoots described = poly::describe_roots(fraction.characteristic);
  for (std::size_t index = 0; index < roots.size(); ++index) {
    const std::size_t same = nearest_disc(described.located, roots[index].disc.centre);
    observer(described.roots[same]);
    terms[index].exact = exact_closed_form_term(fraction, described, same);
  }
  return terms;
}

std::vector<ClosedFormTerm> recurrence_closed_form(const std::vector<Rational>& coefficients,
                                                   const std::vector<Rational>& initial) {
  const std::vector<ExactClosedFormTerm> terms = exact_closed_form(coefficients, initial);
  return {terms.begin(), terms.end()};
}

std::vector<ExactClosedFormTerm> exact_closed_form(const std::vector<Rational>& coefficients,
                                                   const std::vector<Rational>& initial) {
  return closed_form_observed(coefficients, initial, {});
}

}  // namespace seminum
