#include "base/fail.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/series/series.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::poly {
namespace {

std::uint64_t counted_term_bits(const Integer& modulus) {
  return !modulus.is_zero() && modulus <= std::int64_t{WordModulus::largest} ? 32 : modulus.bit_length() + 64;
}

}  // namespace

void require_whole_coefficient(const Rational& coefficient, std::size_t power) {
  if (coefficient.is_integer()) return;
  fail(ErrorCode::not_invertible, "the coefficient of x^{} would be the fraction {}; work over the rationals",
       {power, coefficient});
}

Poly<Integers> whole_result(const Poly<Rationals>& f) {
  for (std::size_t power = 0; power < f.size(); ++power) require_whole_coefficient(f[power], power);
  return from_rationals(Integers{}, f);
}

void require_unit(const Rational& value, const Integer& modulus, bool is_whole, const char* role) {
  if (!modulus.is_zero()) {
    invert_coefficient(Residues(modulus), value.numerator(), role);
  } else if (is_whole || value.is_zero()) {
    invert_coefficient(Integers{}, value.numerator(), role);
  }
}

void require_terms_within(std::size_t terms, const Integer& modulus, std::uint64_t bits) {
  const std::uint64_t most = bits / counted_term_bits(modulus);
  if (terms > most)
    fail(ErrorCode::limit_exceeded, "{} terms are more than the limit of {} in this ring", {terms, most});
}

void require_power_work(const Integer& exponent, std::size_t terms, const Integer& modulus) {
  // A product has a fixed cost of some terms.
  const auto size = static_cast<double>((std::uint64_t{terms} + 16) * counted_term_bits(modulus));
  if (static_cast<double>(exponent.bit_length()) * size <= limits::polynomial_power_work) return;
  fail(ErrorCode::limit_exceeded, "an exponent of {} bits would take too long on {} terms",
       {exponent.bit_length(), terms});
}

Integer coprime_part(const Integer& modulus, const Integer& value) {
  Integer part = modulus;
  for (Integer shared = seminum::gcd(part, value); shared != 1; shared = seminum::gcd(part, shared * shared))
    part /= shared;
  return part;
}

void refuse_common_factor(std::size_t degree, const Integer& modulus) {
  fail(ErrorCode::not_invertible,
       modulus.is_zero()
           ? "f has no inverse modulo g, because they have a common factor of degree {}"
           : "f has no inverse modulo g, because they have a common factor of degree {} modulo {}",
       {degree, modulus});
}

}  // namespace seminum::poly
