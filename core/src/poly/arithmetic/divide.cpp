#include "poly/arithmetic/divide.hpp"

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "poly/binary/binary.hpp"
#include "poly/content.hpp"
#include "ring/instantiate.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

/// Terms of the quotient to find at a time. A shorter block needs less of the inverse, and each block costs a
/// product with the divisor; three are best for a quotient as long as the divisor.
std::size_t newton_block(std::size_t quotient_terms, std::size_t divisor_terms) {
  const std::size_t longest = std::max(divisor_terms, tuning::poly_divide_block);
  const std::size_t blocks =
      std::max<std::size_t>((quotient_terms - 1) / longest + 1, 2 * quotient_terms > longest ? 3 : 1);
  return (quotient_terms - 1) / blocks + 1;
}

template <Ring R>
Poly<R> divide_newton(const R& ring, Poly<R>& f, const Poly<R>& g) {
  const std::size_t terms = f.size() - g.size() + 1;
  // Fractions go in one block, so that the growth of the inverse warns of a quotient that is too large.
  const bool is_one_block = std::is_same_v<Element<R>, Rational>;
  return NewtonDivisor<R>(ring, g, is_one_block ? terms : newton_block(terms, g.size())).divide(f);
}

void require_affordable_long_division(std::size_t f_terms, std::size_t g_terms, double term_cost) {
  require_affordable("classical",
                     static_cast<double>(f_terms - g_terms + 1) * static_cast<double>(g_terms) * term_cost);
}

double term_cost(std::size_t limbs) {
  const auto size = static_cast<double>(limbs + tuning::poly_term_overhead);
  return size * size;
}

std::optional<Poly<Integers>> whole_quotient(Poly<Integers>& f, const Poly<Integers>& g,
                                             DivAlgorithm algorithm) {
  if (algorithm == DivAlgorithm::classical)
    require_affordable_long_division(f.size(), g.size(), term_cost(kronecker_width(f, g) / limb_bits));
  return divide_integers(f, g, algorithm == DivAlgorithm::automatic);
}

// Each of these takes a dividend no shorter than the divisor.

Poly<Rationals> divide_by(const Rationals& ring, Poly<Rationals>& f, const Poly<Rationals>& g,
                          DivAlgorithm algorithm) {
  if (algorithm == DivAlgorithm::newton) return divide_newton(ring, f, g);
  auto [dividend, denominator] = clear_denominators(f);
  const Poly<Integers> divisor = primitive_part(g);
  std::optional<Poly<Integers>> quotient = whole_quotient(dividend, divisor, algorithm);
  if (!quotient) {
    // Each term of the quotient divides by the leading coefficient once more.
    const std::size_t terms = f.size() - g.size() + 1;
    std::size_t non_zero = 0;
    for (const Integer& term : dividend) non_zero += term.is_zero() ? 0 : 1;
    require_room(log2(divisor.back()) * static_cast<double>(terms) * static_cast<double>(non_zero), f.size(),
                 f.size());
    const Integer factor = seminum::pow(divisor.back(), terms);
    denominator *= factor;
    dividend = scale(Integers{}, dividend, factor);
    quotient = whole_quotient(dividend, divisor, algorithm);
  }
  f = over_denominator(dividend, denominator);
  return scale(ring, to_rationals(quotient.value()), Rational(divisor.back(), denominator) / g.back());
}

Poly<Integers> divide_by(const Integers& ring, Poly<Integers>& f, const Poly<Integers>& g,
                         DivAlgorithm algorithm) {
  if (algorithm != DivAlgorithm::newton) {
    std::optional<Poly<Integers>> quotient = whole_quotient(f, g, algorithm);
    if (!quotient) refuse_fractional_quotient(g.back());
    return std::move(*quotient);
  }
  Poly<Rationals> remainder = to_rationals(f);
  const Poly<Rationals> quotient = divide_newton(Rationals{}, remainder, to_rationals(g));
  for (const Rational& term : quotient) {
    if (!term.is_integer()) refuse_fractional_quotient(g.back());
  }
  f = from_rationals(ring, remainder);
  return from_rationals(ring, quotient);
}

template <Ring R>
Poly<R> divide_by(const R& ring, Poly<R>& f, const Poly<R>& g, DivAlgorithm algorithm) {
  if (algorithm == DivAlgorithm::automatic) return divide_in_place(ring, f, g);
  if (algorithm == DivAlgorithm::newton) return divide_newton(ring, f, g);
  require_affordable_long_division(
      f.size(), g.size(),
      MachineRing<R> ? sizeof(Element<R>) / 4.0 : term_cost(2 * ring.characteristic().limbs().size()));
  return divide_classical(ring, f, g);
}

}  // namespace

template <Ring R>
void require_divisor(const R& ring, const Poly<R>& g) {
  if (g.empty()) fail(ErrorCode::division_by_zero, "the divisor is the zero polynomial");
  if constexpr (!std::is_same_v<R, Integers> && !std::is_same_v<R, Rationals>) {
    if (!ring.characteristic().is_zero())
      invert_coefficient(ring, g.back(), "the leading coefficient of the divisor");
  }
}

template <Ring R>
Poly<R> divide_in_place(const R& ring, Poly<R>& f, const Poly<R>& g) {
  if constexpr (std::is_same_v<R, WordResidues>)
    if (f.size() > g.size() &&
        binary::suits(ring, std::min(f.size() - g.size(), g.size()), tuning::binary_packed_division))
      return binary::divide_in_place(f, g);
  const std::size_t cut_over = cut_over_for(ring, tuning::word_poly_divide_newton,
                                            tuning::wide_poly_divide_newton, tuning::poly_divide_newton);
  const std::size_t lopsided =
      cut_over_for(ring, tuning::word_poly_divide_newton_lopsided, tuning::wide_poly_divide_newton_lopsided,
                   tuning::poly_divide_newton / 2);
  const bool is_short =
      f.size() < g.size() || !tuning::reaches(f.size() - g.size(), g.size(), cut_over, lopsided);
  return is_short ? divide_classical(ring, f, g) : divide_newton(ring, f, g);
}

template <BuiltInOrCountingRing R>
Division<Element<R>> div_rem(const R& ring, const Poly<R>& f, const Poly<R>& g, DivAlgorithm algorithm) {
  const Poly<R> divisor = trimmed(ring, g);
  require_divisor(ring, divisor);
  Division<Element<R>> division{{}, trimmed(ring, f)};
  if (division.remainder.size() >= divisor.size())
    division.quotient = divide_by(ring, division.remainder, divisor, algorithm);
  return division;
}

#define SEMINUM_INSTANTIATE(R)                                          \
  template void require_divisor(const R&, const Poly<R>&);              \
  template Poly<R> divide_in_place(const R&, Poly<R>&, const Poly<R>&); \
  template Division<Element<R>> div_rem(const R&, const Poly<R>&, const Poly<R>&, DivAlgorithm);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
