#include <algorithm>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "poly/content.hpp"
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

/// Over the integers, or modulo m, where the product is reduced and the factors need not be.
Series series_product(const Series& f, const Series& g, const std::optional<Integer>& modulus) {
  if (!modulus) return poly::mul(Integers{}, f, g);
  return with_narrowest_ring(*modulus, [&](const auto& ring) -> Series {
    return poly::to_integers(poly::mul(ring, poly::reduce(ring, f), poly::reduce(ring, g)));
  });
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

}  // namespace

// The terms are the coefficients of a fraction P / Q. Multiplying both by Q(-x) makes the denominator even,
// so only the half of the numerator with the parity of n matters, and n is halved (Bostan and Mori).
Integer linear_recurrence(const std::vector<Integer>& coefficients, const std::vector<Integer>& initial,
                          const Integer& n, const std::optional<Integer>& modulus) {
  Recurrence forward = forward_recurrence({coefficients, initial, n}, modulus);
  Integer& index = forward.index;
  const std::size_t order = initial.size();
  require_jump_affordable(order, index, (modulus ? *modulus : index).bit_length());

  Series denominator = minus_shifted(Series(1, 1), forward.coefficients, 1);
  Series numerator = series_product(forward.initial, denominator, modulus);
  numerator.resize(order);
  if (!modulus && index.bit_length() > tuning::recurrence_reduction_bits) {
    // A fast-growing root that the initial terms do not use must not stand in the way.
    poly::trim(Integers{}, numerator);
    poly::trim(Integers{}, denominator);
    const Series common = poly::gcd(Integers{}, numerator, denominator);
    numerator = poly::div_rem(Integers{}, numerator, common).quotient;
    denominator = poly::div_rem(Integers{}, denominator, common).quotient;
  }

  while (!index.is_zero()) {
    if (!modulus) require_growth_fits(denominator, index);
    const std::size_t parity = index.is_odd() ? 1 : 0;
    index >>= 1;
    const std::size_t count =
        index < Integer(order) ? static_cast<std::size_t>(index.to_uint64()) + 1 : order + 1;
    const Series even = every_other(denominator, 0, count);
    const Series odd = every_other(denominator, 1, count);
    numerator =
        minus_shifted(series_product(every_other(numerator, parity, count), even, modulus),
                      series_product(every_other(numerator, 1 - parity, count), odd, modulus), 1 - parity);
    if (index.is_zero()) break;
    denominator = minus_shifted(series_product(even, even, modulus), series_product(odd, odd, modulus), 1);
  }
  if (numerator.empty()) return 0;
  return modulus ? mod(numerator[0], *modulus) : numerator[0];
}

}  // namespace seminum
