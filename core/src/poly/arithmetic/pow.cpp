#include <algorithm>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "integer/power/binary_power.hpp"
#include "poly/arithmetic/multiply.hpp"
#include "ring/instantiate.hpp"
#include "ring/narrowest.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

/// Bits that each further factor can add to a coefficient: none exceeds the power of the sum of their sizes.
double growth_in_bits(std::span<const Integer> f) {
  return log2(sum_of_magnitudes(f));
}

double growth_in_bits(std::span<const Rational> f) {
  const CommonDenominator cleared = clear_denominators(f);
  return growth_in_bits(cleared.numerators) + log2(cleared.denominator);
}

double require_power_fits(std::size_t degree, std::size_t non_zero, const Integer& exponent,
                          double coefficient_bits) {
  const Integer terms = exponent * degree + 1;
  if (terms > Integer(limits::terms)) {
    fail(ErrorCode::limit_exceeded, "the power would have {} terms, more than the limit of {}",
         {terms, limits::terms});
  }
  require_bits(coefficient_bits);
  const double bits = (non_zero == 1 ? 1 : (non_zero == 2 ? exponent : terms).to_double()) * coefficient_bits;
  if (bits > static_cast<double>(limits::polynomial_bits)) {
    fail(ErrorCode::limit_exceeded, "the power would be larger than the limit of {} bits in all",
         {limits::polynomial_bits});
  }
  return bits;
}

/// Only a constant can have an exponent of any length, and these functions bound the work on one.
Rational constant_power(const Rational& constant, const Integer& exponent, const Integer& modulus) {
  if (modulus.is_zero()) return seminum::pow(constant, exponent);
  return mod_pow(constant.numerator(), exponent, modulus);
}

}  // namespace

template <Ring R>
double checked_power_bits(const R& ring, const Poly<R>& base, const Integer& exponent) {
  auto coefficient_bits = static_cast<double>(ring.characteristic().bit_length());
  if constexpr (!MachineRing<R>) {
    const double growth = coefficient_bits == 0 ? growth_in_bits(base) : 0;
    if (growth > 0) coefficient_bits = growth * exponent.to_double();
  }
  const auto non_zero =
      std::count_if(base.begin(), base.end(), [&](const Element<R>& term) { return !ring.is_zero(term); });
  return require_power_fits(base.size() - 1, non_zero, exponent, coefficient_bits);
}

template <BuiltInOrCountingRing R>
Poly<R> pow(const R& ring, const Poly<R>& f, const Integer& exponent) {
  if (exponent.is_negative())
    fail(ErrorCode::invalid_input, "the exponent must not be negative, but is {}", {exponent});
  Poly<R> base = exponent.is_zero() ? Poly<R>(1, ring.one()) : f;
  trim(ring, base);
  if (base.empty() || exponent.is_zero()) return base;
  checked_power_bits(ring, base, exponent);
  if (base.size() == 1) {
    base[0] = ring.from_rational(constant_power(ring.to_rational(base[0]), exponent, ring.characteristic()));
    trim(ring, base);
    return base;
  }
  return binary_power(base, exponent, [&](const Poly<R>& a, const Poly<R>& b) { return mul(ring, a, b); });
}

#define SEMINUM_INSTANTIATE(R)                                                  \
  template double checked_power_bits(const R&, const Poly<R>&, const Integer&); \
  template Poly<R> pow(const R&, const Poly<R>&, const Integer&);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
