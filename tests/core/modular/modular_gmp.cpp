#include "seminum/modular/modular.hpp"
#include "support/gmp.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("modular powers and inverses agree with GMP") {
  Random random(3);
  for (int round = 0; round < 300; ++round) {
    const std::size_t size = round < 6 ? 64 : 1 + random.below(12);
    const Integer modulus = awkward_natural(random, size) + 1;
    const Integer base = awkward_integer(random, size + 1);
    const Integer exponent = awkward_natural(random, random.below(size + 1));
    REQUIRE(mod_pow(base, exponent, modulus) == by_gmp(mpz_powm, base, exponent, modulus));
    Gmp inverse;
    const bool exists = mpz_invert(inverse, Gmp(base), Gmp(modulus)) != 0;
    REQUIRE(try_mod_inverse(base, modulus) == (exists ? std::optional(inverse.integer()) : std::nullopt));
  }
}
