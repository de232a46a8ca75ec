#include "base/tuning.hpp"
#include "integer/power/binary_power.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/series/functions.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::poly {
namespace {

Series series_pow_by_squaring(const SeriesRing& ring, const Series& f, const Integer& exponent,
                              std::size_t terms) {
  if (exponent.is_zero()) return ring.monomial(1);
  require_power_work(exponent, terms, ring.modulus());
  Series power = binary_power(ring.slice(f, 0, terms), exponent, [&](const Series& a, const Series& b) {
    Series product = ring.mul(a, b, terms);
    ring.report(SeriesStep::Kind::product, terms, a, b, product);
    return product;
  });
  if (exponent.is_negative()) return series_inverse(ring, power, terms);
  return power;
}

/// A P with (1 + h)^P = 1 modulo m and x^terms. m divides binomial(P, k) for 0 < k < terms once P / m holds,
/// for each prime of m, the highest power of it that such a k can.
Integer period_of_powers(const Integer& modulus, std::size_t terms) {
  Integer period = modulus;
  Integer rest = modulus;
  for (std::size_t prime = 0; (prime = first_non_unit(rest, terms)) < terms;) {
    remove_factor(rest, prime);
    for (std::size_t room = terms - 1; room >= prime; room /= prime) period *= prime;
  }
  return period;
}

/// For an f that begins with 1.
Series series_pow_from_one(const SeriesRing& ring, const Series& f, const Rational& exponent,
                           std::size_t terms) {
  if (first_non_unit(ring.modulus(), terms) < terms) {
    // There is no logarithm, but the powers repeat.
    const Rational period = period_of_powers(ring.modulus(), terms);
    ring.report(SeriesStep::Kind::period, terms, f, f, f, &period);
    return series_pow_by_squaring(ring, f, mod_rational(exponent, period.numerator()), terms);
  }
  const Series logarithm = series_log(ring, f, terms);
  const Series factor = ring.monomial(exponent);
  const Series multiple = ring.mul(logarithm, factor, terms);
  ring.report(SeriesStep::Kind::multiple, terms, logarithm, factor, multiple);
  return series_exp(ring, multiple, terms);
}

/// For an f with a constant term.
Series series_pow_from_constant(const SeriesRing& ring, Series f, const Rational& exponent,
                                std::size_t terms) {
  const Integer& modulus = ring.modulus();
  const Integer& whole = exponent.numerator();
  if (!exponent.is_integer()) return series_pow_from_one(ring, f, exponent, terms);
  if (modulus.is_zero()) {
    // Every term holds about that power of the constant term.
    const double growth = constant_term_growth(f) * static_cast<double>(f.size() > 1 ? terms : 1);
    if (growth > 0) require_room(growth * abs(whole).to_double(), terms, terms);
  }
  if (whole.bit_length() <
      (modulus.is_zero() ? tuning::rational_series_power_by_logarithm : tuning::series_power_by_logarithm)) {
    return series_pow_by_squaring(ring, f, whole, terms);
  }
  Rational constant = f.coefficient(0);
  Rational factor;
  if (modulus.is_zero()) {
    factor = seminum::pow(constant, whole);
  } else {
    // Modulo the primes that m shares with the constant term, f is nilpotent, and a high power is 0. So the
    // constant term may be made a unit there, as long as the factor still vanishes.
    const Integer unit_part = coprime_part(modulus, constant.numerator());
    if (unit_part != modulus && whole < Integer(terms + modulus.bit_length()))
      return series_pow_by_squaring(ring, f, whole, terms);
    factor = mod_pow(constant.numerator(), whole, modulus);
    if (unit_part != modulus) f = ring.add(f, ring.monomial(unit_part));
    constant = f.coefficient(0);
  }
  const Series inverse = ring.monomial(reciprocal(constant));
  const Series scaled = ring.mul(f, inverse, terms);
  if (constant != 1) ring.report(SeriesStep::Kind::scaling, terms, f, inverse, scaled);
  return ring.mul(series_pow_from_one(ring, scaled, exponent, terms), ring.monomial(factor), terms);
}

}  // namespace

Series series_pow(const SeriesRing& ring, const Series& f, const Rational& exponent, std::size_t terms) {
  if (exponent.is_zero()) return ring.monomial(1);
  const std::size_t order = f.order(0, terms);
  const Integer lowest = exponent.numerator() * order;
  if (lowest >= Integer(terms)) return {};
  const auto shift = static_cast<std::size_t>(lowest.to_uint64());
  const std::size_t count = terms - shift;
  return ring.slice(series_pow_from_constant(ring, ring.slice(f, order, count), exponent, count), 0, count,
                    shift);
}

}  // namespace seminum::poly
