#include "seminum/integer/multiply.hpp"

#include <algorithm>

#include "base/heartbeat.hpp"
#include "base/tuning.hpp"
#include "integer/access.hpp"
#include "integer/limbs.hpp"

namespace seminum {
namespace {

[[gnu::noinline]] Integer signed_product(void (*algorithm)(Limb*, limbs::View, limbs::View), const Integer& a,
                                         const Integer& b) {
  Integer product;
  if (a.is_zero() || b.is_zero()) return product;
  const bool a_longer = a.limbs().size() >= b.limbs().size();
  const std::size_t size = a.limbs().size() + b.limbs().size();
  heartbeat(size + 16);
  algorithm(IntegerAccess::reserve(product, size), (a_longer ? a : b).limbs(), (a_longer ? b : a).limbs());
  IntegerAccess::finish(product, size, a.is_negative() != b.is_negative());
  return product;
}

}  // namespace

Integer operator*(const Integer& a, const Integer& b) {
  const bool squaring = limbs::same(a.limbs(), b.limbs());
  const std::size_t shorter = std::min(a.limbs().size(), b.limbs().size());
  if (squaring
          ? shorter >= tuning::square_fft
          : tuning::reaches(a.limbs().size(), b.limbs().size(), tuning::mul_fft, tuning::mul_fft_lopsided))
    return mul_fft(a, b);
  const bool splits = shorter >= (squaring ? tuning::square_karatsuba : tuning::mul_karatsuba);
  return signed_product(splits ? limbs::mul_karatsuba : limbs::mul_classical, a, b);
}

Integer& Integer::operator*=(const Integer& other) {
  return *this = *this * other;
}

Integer mul_classical(const Integer& a, const Integer& b) {
  return signed_product(limbs::mul_classical, a, b);
}

Integer mul_karatsuba(const Integer& a, const Integer& b) {
  return signed_product(limbs::mul_karatsuba, a, b);
}

Integer mul_fft(const Integer& a, const Integer& b) {
  if (a.is_zero() || b.is_zero()) return {};
  const bool a_longer = a.limbs().size() >= b.limbs().size();
  Integer product = limbs::mul_fft((a_longer ? a : b).limbs(), (a_longer ? b : a).limbs());
  if (a.is_negative() != b.is_negative()) product.negate();
  return product;
}

Integer square(const Integer& a) {
  return a * a;
}

}  // namespace seminum
