#include "primes/residues/jacobi.hpp"

#include <bit>
#include <utility>

#include "base/fail.hpp"
#include "integer/gcd/half_gcd.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace {

void require_jacobi_modulus(const Integer& n) {
  if (n < 1 || !n.is_odd()) fail(ErrorCode::invalid_input, "n must be odd and positive, but is {}", {n});
}

/// Changes of sign are gathered in bit 1, where the numbers themselves show them.
int sign_after(std::uint64_t flips) {
  return 1 - static_cast<int>(flips & 2);
}

/// The binary algorithm, for an odd bottom.
int jacobi_of_words(std::uint64_t top, std::uint64_t bottom, std::uint64_t flips) {
  while (top != 0) {
    const auto twos = static_cast<unsigned>(std::countr_zero(top));
    top >>= twos;
    const std::uint64_t swaps = top < bottom ? ~std::uint64_t{0} : 0;
    flips ^= ((twos << 1) & (bottom ^ (bottom >> 1))) ^ (top & bottom & swaps);
    const std::uint64_t difference = top - bottom;
    bottom += difference & swaps;
    top = (difference ^ swaps) - swaps;
  }
  return bottom == 1 ? sign_after(flips) : 0;
}

/// Schönhage's rule, as Möller put it: through Euclid's subtractions on positive numbers, the symbol depends
/// only on the numbers and the quotients modulo 4. Let x be the number whose turn it is to be subtracted
/// from, and y the other. The symbol is (y / x) if x is odd and (x / y) if not, times the sign so far.
class JacobiFollower final : public SubtractionFollower {
 public:
  JacobiFollower(const Integer& a, const Integer& b) : x_(a.limbs()[0]), y_(b.limbs()[0]) {}

  void follow_words(std::span<const std::uint32_t> counts) override {
    std::uint32_t x = x_;
    std::uint32_t y = y_;
    std::uint32_t flips = flips_;
    // It is a's turn again after an even number of counts.
    for (std::size_t index = 0; index < counts.size() + counts.size() % 2; ++index) {
      const std::uint32_t count = index < counts.size() ? counts[index] : 0;
      // An odd y goes to the bottom, which changes the sign if both are 3 modulo 4. If y is 2 modulo 4, each
      // subtraction from an x that is 3 modulo 4 changes it. If 4 divides y, none does.
      flips ^= y & (((y << 1) & x & (x << 1)) | (~(y << 1) & (count + ((x >> 1) & 1))));
      x = std::exchange(y, x - count * y);
    }
    x_ = x;
    y_ = y;
    flips_ = flips;
  }

  void follow(bool from_a, const Integer& count) override {
    const std::uint32_t counts[2] = {0, count.limbs()[0]};
    follow_words(std::span(counts).subspan(from_a ? 1 : 0));
  }

  [[nodiscard]] std::uint32_t flips() const { return flips_; }

 private:
  std::uint32_t x_;
  std::uint32_t y_;
  std::uint32_t flips_ = 0;
};

}  // namespace

int primes::jacobi_by_reciprocity(const Integer& a, const Integer& n,
                                  Observer<int, Integer, Integer> observer) {
  require_jacobi_modulus(n);
  int sign = a.is_negative() && n.bit(1) ? -1 : 1;
  Integer top = abs(a) % n;
  Integer bottom = n;
  while (true) {
    observer(sign, top, bottom);
    if (top.is_zero()) return bottom == 1 ? sign : 0;
    const std::size_t twos = top.trailing_zeros();
    top >>= twos;
    // (2 / b) = -1 when b is 3 or 5 modulo 8, and a swap changes the sign when both are 3 modulo 4.
    if (twos % 2 != 0 && bottom.bit(1) != bottom.bit(2)) sign = -sign;
    if (top.bit(1) && bottom.bit(1)) sign = -sign;
    bottom %= top;
    std::swap(top, bottom);
  }
}

int jacobi(const Integer& a, const Integer& n) {
  require_jacobi_modulus(n);
  const std::uint64_t low = n.to_uint64();
  // (-1 / n) = -1 when n is 3 modulo 4.
  std::uint64_t flips = a.is_negative() ? low : 0;
  if (n.fits_uint64())
    return jacobi_of_words((a.limbs().size() > 2 ? a % n : a).bits_from(0) % low, low, flips);
  if (a.is_zero()) return 0;
  if (a.limbs().size() <= 2) {
    const std::size_t twos = a.trailing_zeros();
    const std::uint64_t odd = a.bits_from(twos);
    flips ^= ((twos << 1) & (low ^ (low >> 1))) ^ (odd & low);
    return jacobi_of_words((n % odd).to_uint64(), odd, flips);
  }
  Integer bottom = n;
  Integer top = abs(a);
  JacobiFollower follower(bottom, top);
  half_gcd(bottom, top, 0, {}, &follower);
  return bottom == 1 ? sign_after(flips ^ follower.flips()) : 0;
}

}  // namespace seminum
