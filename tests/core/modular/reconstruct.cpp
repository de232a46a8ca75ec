#include "seminum/modular/reconstruct.hpp"

#include <numeric>

#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("rational_reconstruct finds exactly the fractions that a search does") {
  for (int m = 1; m <= 130; ++m) {
    std::vector<std::optional<Rational>> expected(m);
    for (int denominator = 1; 2 * denominator * denominator <= m; ++denominator) {
      for (int numerator = -8; numerator <= 8; ++numerator) {
        if (2 * numerator * numerator > m || std::gcd(denominator, m) != 1) continue;
        const Rational fraction(numerator, denominator);
        expected[mod_rational(fraction, m).to_uint64()] = fraction;
      }
    }
    for (int a = 0; a < m; ++a) REQUIRE((rational_reconstruct(a - m, m) == expected[a]));
  }
  CHECK_FAILS(rational_reconstruct(1, -5), invalid_input, "modulus");
  CHECK_FAILS(rational_reconstruct(1, 5, -1, 1), invalid_input, "bounds");
}

TEST_CASE("rational_reconstruct meets unequal bounds exactly, at any size") {
  Random random(35);
  for (const std::size_t size : {1, 2, 3, 10, 500}) {
    const Rational fraction(-awkward_natural(random, 2 * size), awkward_natural(random, size));
    const Integer top = abs(fraction.numerator());
    const Integer& bottom = fraction.denominator();
    const Integer m = 2 * top * bottom + 1;
    const Integer a = mod_rational(fraction, m);
    REQUIRE((rational_reconstruct(a, m, top, bottom) == fraction));
    REQUIRE(!rational_reconstruct(a, m, top - 1, bottom));
    REQUIRE(!rational_reconstruct(a, m, top, bottom - 1));
  }
}
