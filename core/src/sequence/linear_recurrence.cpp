#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "poly/arithmetic/modulus.hpp"
#include "poly/terms.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/poly/multiply.hpp"
#include "sequence/recurrence.hpp"

namespace seminum {
namespace {

using Series = std::vector<Integer>;

Series series_product(const Series& f, const Series& g) {
  return poly::mul(Integers{}, f, g);
}

/// Up to `count` of the terms first, first + 2, ...
Series every_other(const Series& f, std::size_t first, std::size_t count) {
  Series part(std::min(count, (f.size() + 1 - first) / 2));
  for (std::size_t power = 0; power < part.size(); ++power) part[power] = f[2 * power + first];
  return part;
}

/// f - x^shift g.
Series minus_shifted(Series f, const Series& g, std::size_t shift) {
  f.resize(std::max(f.size(), g.size() + shift));
  for (std::size_t power = 0; power < g.size(); ++power) f[power + shift] -= g[power];
  return f;
}

/// Refuses as soon as the denominator shows that the terms grow too fast for `steps` more of them. Its
/// coefficient of x^j is at most 2^k times the product of the j largest characteristic roots.
void require_growth_fits(const Series& denominator, const Integer& steps) {
  for (std::size_t power = 1; power < denominator.size(); ++power) {
    const std::size_t bits = denominator[power].bit_length();
    if (bits <= denominator.size()) continue;
    const double growth = static_cast<double>(bits - denominator.size()) * steps.to_double();
    require_bits(growth / static_cast<double>(power));
    if (growth > static_cast<double>(limits::polynomial_bits))
      fail(ErrorCode::limit_exceeded, "the work would need more than {} bits", {limits::polynomial_bits});
  }
}

// The terms are the coefficients of a fraction P / Q. Multiplying both by Q(-x) makes the denominator even,
// so only the half of the numerator with the parity of n matters, and n is halved.
Integer bostan_mori(const Recurrence& forward) {
  Integer index = forward.index;
  const std::size_t order = forward.initial.size();
  Series denominator = minus_shifted(Series(1, 1), forward.coefficients, 1);
  Series numerator = series_product(forward.initial, denominator);
  numerator.resize(order);
  if (index.bit_length() > tuning::recurrence_reduction_bits) {
    // A fast-growing root that the initial terms do not use must not stand in the way.
    poly::trim(Integers{}, numerator);
    poly::trim(Integers{}, denominator);
    const Series common = poly::gcd(Integers{}, numerator, denominator);
    numerator = poly::div_rem(Integers{}, numerator, common).quotient;
    denominator = poly::div_rem(Integers{}, denominator, common).quotient;
  }

  while (!index.is_zero()) {
    require_growth_fits(denominator, index);
    const std::size_t parity = index.is_odd() ? 1 : 0;
    index >>= 1;
    const std::size_t count =
        index < Integer(order) ? static_cast<std::size_t>(index.to_uint64()) + 1 : order + 1;
    const Series even = every_other(denominator, 0, count);
    const Series odd = every_other(denominator, 1, count);
    numerator = minus_shifted(series_product(every_other(numerator, parity, count), even),
                              series_product(every_other(numerator, 1 - parity, count), odd), 1 - parity);
    if (index.is_zero()) break;
    denominator = minus_shifted(series_product(even, even), series_product(odd, odd), 1);
  }
  return numerator.empty() ? 0 : numerator[0];
}

/// Term n is made of the initial terms as x^n is of 1, x, ... modulo the characteristic polynomial.
template <Ring R>
Integer fiduccia(const R& ring, const Recurrence& forward) {
  const std::size_t order = forward.initial.size();
  poly::Poly<R> characteristic(order + 1, ring.one());
  for (std::size_t power = 0; power < order; ++power)
    characteristic[power] = ring.neg(ring.from_integer(forward.coefficients[order - 1 - power]));
  poly::Poly<R> x(2);
  x[1] = ring.one();
  const poly::Poly<R> weights = poly::Modulus<R>(ring, std::move(characteristic)).pow(x, forward.index);
  Element<R> term{};
  for (std::size_t power = 0; power < weights.size(); ++power)
    ring.add_product(term, weights[power], ring.from_integer(forward.initial[power]));
  return term;
}

}  // namespace

Integer linear_recurrence(const std::vector<Integer>& coefficients, const std::vector<Integer>& initial,
                          const Integer& n, const std::optional<Integer>& modulus) {
  const Recurrence forward = forward_recurrence({coefficients, initial, n}, modulus);
  require_jump_affordable(initial.size(), forward.index, (modulus ? *modulus : forward.index).bit_length());
  if (!modulus) return bostan_mori(forward);
  if (forward.index.is_zero() || *modulus == 1) return mod(forward.initial[0], *modulus);
  return with_narrowest_ring(*modulus, [&](const auto& ring) { return fiduccia(ring, forward); });
}

}  // namespace seminum
