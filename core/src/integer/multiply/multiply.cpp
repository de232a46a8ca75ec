#include "seminum/integer/multiply.hpp"

#include "base/fail.hpp"
#include "integer/multiply/mul_crt.hpp"
#include "integer/multiply/peasant.hpp"

namespace seminum {

Integer multiply(const Integer& a, const Integer& b, MultiplyAlgorithm algorithm) {
  if (a.limbs().size() > b.limbs().size()) return multiply(b, a, algorithm);
  if (a.is_zero()) return 0;
  const auto bits = static_cast<double>(a.bit_length() + b.bit_length());
  require_bits(bits - 1);
  // The kernels square when they are given one object twice.
  const Integer& other = a == b ? a : b;
  double work = static_cast<double>(a.limbs().size()) * static_cast<double>(b.limbs().size());
  switch (algorithm) {
    case MultiplyAlgorithm::classical:
      require_affordable("classical", work);
      return mul_classical(a, other);
    case MultiplyAlgorithm::karatsuba:
      for (std::size_t size = a.limbs().size(); size > 16; size /= 2) work *= 0.75;
      require_affordable("karatsuba", work);
      return mul_karatsuba(a, other);
    case MultiplyAlgorithm::fft:
      return mul_fft(a, other);
    case MultiplyAlgorithm::crt:
      // Finding a prime, tabulating it and its share of the trees cost some thousands of products a bit.
      require_affordable("crt", 4000 * bits);
      return mul_crt(a, b);
    case MultiplyAlgorithm::peasant:
      require_affordable("peasant", 3 * limb_bits * work);
      return mul_peasant(a, b);
    default:
      return a * other;
  }
}

}  // namespace seminum
