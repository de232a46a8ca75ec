#include <utility>

#include "base/fail.hpp"
#include "integer/power/binary_power.hpp"
#include "poly/algebra/algebra.hpp"
#include "poly/arithmetic/modulus.hpp"
#include "poly/binary/binary.hpp"
#include "ring/instantiate.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::poly {
namespace {

/// The bits of the longest coefficient, where those of a fraction count as several.
double weighted_height(const Poly<Rationals>& f) {
  std::uint64_t most = 0;
  for (const Rational& term : f) {
    const std::uint64_t size = term.numerator().bit_length() + term.denominator().bit_length();
    most = std::max(most, term.is_integer() ? size : size * limits::fraction_weight);
  }
  return static_cast<double>(most);
}

/// Unless the roots of g make the powers of f repeat or nearly so, each square doubles the coefficients. That
/// shows long before they are large.
Poly<Rationals> pow_mod_fractions(const Poly<Rationals>& f, const Integer& exponent,
                                  const Poly<Rationals>& g) {
  const Rationals ring;
  const Poly<Rationals> base = div_rem(ring, f, g).remainder;
  // A power that repeats can still be this much longer than the arguments.
  const double settled =
      (weighted_height(base) + weighted_height(g) + 64) * static_cast<double>(g.size()) * 4;
  std::size_t squares_left = exponent.bit_length();
  double height = 0;
  return binary_power(base, exponent, [&](const Poly<Rationals>& a, const Poly<Rationals>& b) {
    if (&a == &b) {
      const double before = std::exchange(height, weighted_height(a));
      const bool doubles = before > settled && height > 1.9 * before;
      --squares_left;
      const double growth =
          doubles ? static_cast<double>(std::uint64_t{1} << std::min<std::size_t>(squares_left, 40)) : 2;
      if (height * growth * static_cast<double>(a.size()) >
          static_cast<double>(limits::grown_polynomial_bits)) {
        fail(ErrorCode::limit_exceeded,
             "the coefficients of the power {} would pass the limit of {} bits in all; work modulo a prime",
             {exponent, limits::grown_polynomial_bits});
      }
    }
    return div_rem(ring, mul(ring, a, b), g).remainder;
  });
}

}  // namespace

template <BuiltInRing R>
Poly<R> pow_mod(const R& ring, const Poly<R>& f, const Integer& exponent, const Poly<R>& g) {
  if constexpr (std::is_same_v<R, Integers>) {
    return whole_result(pow_mod(Rationals{}, to_rationals(f), exponent, to_rationals(g)));
  } else {
    Poly<R> divisor = trimmed(ring, g);
    require_divisor(ring, divisor);
    if (divisor.size() == 1) return {};
    if (exponent.is_zero()) return Poly<R>(1, ring.one());
    require_power_work(exponent, divisor.size(), ring.characteristic());
    const Poly<R> base = exponent.is_negative() ? inverse_mod(ring, f, divisor) : trimmed(ring, f);
    if constexpr (std::is_same_v<R, WordResidues>)
      if (ring.value() == 2 && divisor.size() < tuning::binary_fft)
        return binary::pow_mod(base, exponent, divisor);
    if constexpr (std::is_same_v<R, Rationals>) {
      return pow_mod_fractions(base, exponent, divisor);
    } else {
      return Modulus<R>(ring, std::move(divisor)).pow(base, exponent);
    }
  }
}

#define SEMINUM_INSTANTIATE(R) \
  template Poly<R> pow_mod(const R&, const Poly<R>&, const Integer&, const Poly<R>&);
SEMINUM_FOR_EACH_PLAIN_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
