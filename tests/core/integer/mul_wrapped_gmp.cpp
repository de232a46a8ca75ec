#include "integer/multiply/mul_fft.hpp"
#include "support/gmp.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// Each digit of this width is as large as a balanced digit can be, and all have one sign.
Integer worst_digits(std::size_t size, unsigned width) {
  std::vector<Limb> limbs(size, ~Limb{0});
  for (std::size_t bit = width - 1; bit < size * limb_bits; bit += width)
    limbs[bit / limb_bits] ^= Limb{1} << (bit % limb_bits);
  return Integer::from_limbs(limbs);
}

/// The least size, in limbs, at which both plans wrap around and typical digits are too wide for the worst.
std::size_t size_that_wraps_twice() {
  for (std::size_t size = 1 << 16; size < 1 << 23; size += size / 64) {
    const limbs::FftPlan typical = limbs::plan_product(size, size, limbs::typical_density);
    const limbs::FftPlan worst = limbs::plan_product(size, size, limbs::worst_density);
    if (typical.wraps && worst.wraps && worst.width < typical.width) return size;
  }
  return 0;
}

}  // namespace

TEST_CASE("worst-case digits send a product that wraps around to its second plan") {
  const std::size_t size = size_that_wraps_twice();
  REQUIRE(size > 0);
  const Integer a = worst_digits(size, limbs::plan_product(size, size, limbs::typical_density).width);
  const Integer b = a - 2;
  REQUIRE_FALSE(limbs::try_fft_product(a.limbs(), b.limbs(), limbs::typical_density).has_value());
  CHECK(limbs::mul_fft(a.limbs(), b.limbs()) == by_gmp(mpz_mul, a, b));

  // The second plan has no third behind it, so it must hold for its own worst digits.
  const Integer c = worst_digits(size, limbs::plan_product(size, size, limbs::worst_density).width);
  const Integer d = c - 2;
  CHECK(limbs::try_fft_product(c.limbs(), d.limbs(), limbs::worst_density) == by_gmp(mpz_mul, c, d));
}
