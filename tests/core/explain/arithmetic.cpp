#include "seminum/explain/arithmetic.hpp"

#include "seminum/integer/digits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/modular/modular.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("the steps of a product") {
  using List = std::vector<Integer>;
  const auto schoolbook = explain::multiply(218, -45).steps;
  CHECK((integer_column(schoolbook.tables[0], "digit") == List{0, 9, 0, 1, 2, 7, 8}));
  CHECK((integer_column(schoolbook.tables[1], "column") == List{0, 11, 7, 9}));
  CHECK(count_of(schoolbook, "multiplications") == 6);
  const auto karatsuba = explain::multiply(1234, 5678, MultiplyAlgorithm::karatsuba).steps;
  CHECK(count_of(karatsuba, "multiplications") == 9);
  CHECK((integer_column(karatsuba.tables[0], "product") ==
         List{32, 21, 105, 2652, 12, 5, 33, 672, 84, 48, 260, 6164, 7006652}));
  CHECK(count_of(explain::multiply(1000, 2005, MultiplyAlgorithm::karatsuba).steps, "multiplications") == 9);
  const auto peasant = explain::multiply(13, 5, MultiplyAlgorithm::peasant).steps;
  CHECK((integer_column(peasant.tables[0], "sum") == List{5, 5, 25, 65}));
  const auto residues = explain::multiply(16, 24, MultiplyAlgorithm::crt).steps;
  CHECK((integer_column(residues.tables[0], "product") == List{0, 0, 4, 6, 10}));
  CHECK_FAILS(explain::multiply(0, 0, MultiplyAlgorithm::fft, 1), invalid_input, "radix");
  CHECK_FAILS(explain::multiply(seminum::pow(10, 1000), 2), limit_exceeded, "1001");
}

TEST_CASE("the steps of products, quotients, roots and digits reach the plain results in any radix") {
  Random random(38);
  const Integer radixes[] = {2, 10, 60, Integer(1) << 40};
  for (int round = 0; round < 48; ++round) {
    const Integer& radix = radixes[round % 4];
    const Integer a = awkward_integer(random, 3);
    const Integer b = awkward_integer(random, 2);
    for (int algorithm = 0; algorithm <= static_cast<int>(MultiplyAlgorithm::peasant); ++algorithm)
      REQUIRE(explain::multiply(a, b, static_cast<MultiplyAlgorithm>(algorithm), radix).result == a * b);
    REQUIRE((explain::to_digits(abs(a), radix).result == to_digits(abs(a), radix)));
    REQUIRE(explain::isqrt(abs(a)).result == isqrt(abs(a)));
    REQUIRE(explain::iroot(a, 5).result == iroot(a, 5));
    if (b.is_zero()) continue;
    const Division division = explain::div_mod(a, b, radix).result;
    REQUIRE(division.quotient == div_mod(a, b).quotient);
    REQUIRE(division.remainder == div_mod(a, b).remainder);
  }
  CHECK_FAILS(explain::div_mod(12, 0), division_by_zero, "12 cannot");
  CHECK_FAILS(explain::to_digits(-12, 2), invalid_input, "negative");
}

TEST_CASE("the three ways to a power") {
  using Algorithm = explain::PowAlgorithm;
  using List = std::vector<Integer>;
  const auto exponents = [](Algorithm algorithm) {
    return integer_column(explain::pow(2, 13, algorithm).steps.tables[0], "i + j");
  };
  CHECK((exponents(Algorithm::binary) == List{1, 2, 3, 6, 12, 13}));
  CHECK((exponents(Algorithm::peasant) == List{1, 2, 4, 5, 8, 13}));
  CHECK(count_of(explain::pow(2, 15).steps, "multiplications") == 6);
  CHECK(count_of(explain::pow(2, 15, Algorithm::chain).steps, "multiplications") == 5);
  for (const Algorithm algorithm : {Algorithm::binary, Algorithm::peasant, Algorithm::chain}) {
    for (int exponent = 0; exponent < 50; ++exponent) {
      REQUIRE(explain::pow(-3, exponent, algorithm).result == seminum::pow(-3, exponent));
      REQUIRE(explain::mod_pow(-3, exponent - 9, 100, algorithm).result == mod_pow(-3, exponent - 9, 100));
    }
    const Integer prime = (Integer(1) << 127) - 1;
    CHECK(explain::mod_pow(5, prime, prime, algorithm).result == 5);
    CHECK(explain::mod_pow(5, 0, 1, algorithm).result == 0);
    CHECK(explain::pow(-1, -7, algorithm).result == -1);
  }
  CHECK_FAILS(explain::pow(2, -1), invalid_input, "negative");
  CHECK_FAILS(explain::pow(2, 1'000'000), limit_exceeded, "steps");
  CHECK_FAILS(explain::mod_pow(2, Integer(1) << 9000, 7), limit_exceeded, "9001 bits");
  CHECK_FAILS(explain::mod_pow(3, -1, 15), not_invertible, "gcd(3, 15) = 3");
}

TEST_CASE("columns, and the products that exist only as steps, reach the plain results") {
  Random random(39);
  const Integer radixes[] = {2, 10, Integer(1) << 40};
  for (int round = 0; round < 24; ++round) {
    const Integer& radix = radixes[round % 3];
    const Integer a = awkward_integer(random, 3);
    const Integer b = awkward_integer(random, 2);
    REQUIRE(explain::add(a, b, radix).result == a + b);
    REQUIRE(explain::subtract(a, b, radix).result == a - b);
    REQUIRE(explain::multiply(a, b, explain::ProductSteps::convolution, radix).result == a * b);
    REQUIRE(explain::multiply(a, b, explain::ProductSteps::karatsuba_carried, radix).result == a * b);
  }
  const Integer moduli[] = {5, 7, 11};
  CHECK(explain::multiply_by_moduli(16, -24, moduli).result == -384);
  CHECK_FAILS(explain::multiply_by_moduli(35, 11, moduli), invalid_input, "385");
  CHECK(explain::pow_of_letter("x", 5).steps.lines.back().text == "x^4 * x = x^5");
}
