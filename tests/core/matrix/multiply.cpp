#include "base/tuning.hpp"
#include "matrix/multiply/product.hpp"
#include "seminum/integer/pow.hpp"
#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

template <Ring R>
void check_products(const R& ring, const matrix::MatrixOver<R>& a, const matrix::MatrixOver<R>& b) {
  const auto expected = plain_product(ring, a, b);
  for (const auto algorithm :
       {matrix::MulAlgorithm::automatic, matrix::MulAlgorithm::classical, matrix::MulAlgorithm::strassen})
    CHECK((matrix::mul(ring, a, b, algorithm) == expected));
}

IntegerMatrix filled(std::size_t rows, std::size_t columns, const Integer& value) {
  return {rows, columns, std::vector<Integer>(rows * columns, value)};
}

}  // namespace

TEST_CASE("sums, transposes and shapes") {
  const IntegerMatrix a{{1, 2, 3}, {4, 5, 6}};
  const IntegerMatrix turned{{1, 4}, {2, 5}, {3, 6}};
  CHECK((matrix::transpose(a) == turned));
  CHECK((matrix::sub(Integers{}, matrix::add(Integers{}, a, a), a) == a));
  CHECK_FAILS(matrix::add(Integers{}, a, turned), invalid_input, "A is 2 x 3 and B is 3 x 2");
  CHECK_FAILS(matrix::mul(Integers{}, a, a), invalid_input, "A is 2 x 3 and B is 2 x 3");
  CHECK_FAILS(matrix::pow(Integers{}, a, 2), invalid_input, "square, but is 2 x 3");
  CHECK_FAILS((IntegerMatrix{{1, 2}, {3}}), invalid_input, "row 2 has 1 entry, but row 1 has 2");
  CHECK_FAILS(matrix::identity(Integers{}, 2897), limit_exceeded, "2897 x 2897");
}

TEST_CASE("integer products agree with the definition for every shape and size of entry") {
  Random random(1);
  for (const std::size_t bits : {1, 20, 26, 32, 64, 300, 2500}) {
    for (int round = 0; round < 8; ++round) {
      const std::size_t side = bits < 1000 && round < 3 ? 30 : 6;
      const std::size_t inner = random.below(side);
      check_products(Integers{}, random_matrix(random, random.below(side), inner, bits, 5),
                     random_matrix(random, inner, random.below(side), bits));
    }
  }
}

TEST_CASE("products modulo any m and of fractions agree with the definition") {
  Random random(2);
  for (const Integer& modulus : awkward_moduli()) {
    const Residues ring(modulus);
    for (int round = 0; round < 4; ++round) {
      const std::size_t inner = random.below(14);
      check_products(ring, in_ring(ring, random_matrix(random, random.below(14), inner, 80)),
                     in_ring(ring, random_matrix(random, inner, random.below(14), 80)));
    }
  }
  for (int round = 0; round < 10; ++round)
    check_products(Rationals{}, random_fractions(random, 3, 5), random_fractions(random, 5, 4));
}

TEST_CASE("the largest residues never overflow a double") {
  for (const std::uint64_t modulus : {16777213ULL, 33554393ULL, 33554432ULL, 4294967291ULL, 4294967296ULL}) {
    const Residues ring(modulus);
    // Each is odd or just so, and one has the largest lower half that a split can leave.
    for (const std::uint64_t value : {modulus / 2, modulus / 2 - 1, modulus / 2 - 32769, modulus / 2 + 1}) {
      const Integer sum = ring.from_integer(Integer(value) * value * 600);
      CHECK((matrix::mul(ring, filled(5, 600, value), filled(600, 5, value)) == filled(5, 5, sum)));
    }
  }
  for (const int bits : {21, 22, 23}) {
    const Integer value = (Integer(1) << bits) - 1;
    CHECK((matrix::mul(Integers{}, filled(4, 511, value), filled(511, 4, value)) ==
           filled(4, 4, value * value * 511)));
  }
}

TEST_CASE("Strassen's method agrees with the kernel past its cut-over") {
  Random random(3);
  const matrix::BlockModulus modulus(16777213);
  constexpr std::size_t side = tuning::residue_strassen;
  matrix::Matrix<double> a(side + 1, side);
  matrix::Matrix<double> b(side, side + 3);
  matrix::Matrix<double> probe(side + 3, 1);
  for (auto* filling : {&a, &b, &probe})
    for (double& entry : filling->entries()) entry = modulus.balanced(random.below(16777213));
  const auto times = [&](const auto& first, const auto& second) {
    return matrix::mul_residues(first, second, modulus, matrix::MulAlgorithm::automatic);
  };
  CHECK((matrix::from_balanced(times(times(a, b), probe), modulus) ==
         matrix::from_balanced(times(a, times(b, probe)), modulus)));
}

TEST_CASE("powers") {
  const IntegerMatrix fibonacci{{0, 1}, {1, 1}};
  CHECK(matrix::pow(Integers{}, fibonacci, 90)(0, 1) == 2880067194370816120);
  CHECK((matrix::pow(Integers{}, fibonacci, 0) == matrix::identity(Integers{}, 2)));
  CHECK((matrix::pow(Integers{}, fibonacci, -2) == IntegerMatrix{{2, -1}, {-1, 1}}));
  CHECK_FAILS(matrix::pow(Integers{}, {{2}}, -1), invalid_input, "1/2 is not an integer");
  CHECK_FAILS(matrix::pow(Rationals{}, {{0}}, -1), not_invertible, "determinant is 0");

  Random random(4);
  const RationalMatrix a = random_fractions(random, 3, 3);
  RationalMatrix expected = a;
  for (int exponent = 1; exponent < 12; ++exponent, expected = plain_product(Rationals{}, expected, a))
    CHECK((matrix::pow(Rationals{}, a, exponent) == expected));
  for (const Integer& modulus : awkward_moduli()) {
    const Residues ring(modulus);
    CHECK((matrix::pow(ring, in_ring(ring, fibonacci), 1000) ==
           in_ring(ring, matrix::pow(Integers{}, fibonacci, 1000))));
  }
}

TEST_CASE("a huge exponent is refused only if the power is huge") {
  const Integer huge = pow(Integer(10), 30);
  const Rational half(1, 2);
  CHECK(matrix::pow(Integers{}, {{1, 1}, {0, 1}}, huge)(0, 1) == huge);
  CHECK(matrix::pow(Integers{}, {{0, -1}, {1, 0}}, huge)(0, 0) == 1);
  CHECK(matrix::pow(Integers{}, {{0, huge}, {0, 0}}, huge)(0, 1) == 0);
  CHECK(matrix::pow(Rationals{}, {{half, half}, {half, half}}, huge)(0, 0) == half);
  CHECK_FAILS(matrix::pow(Integers{}, {{0, 1}, {1, 1}}, huge), limit_exceeded, "limit");
  CHECK_FAILS(matrix::pow(Integers{}, {{0, 2, 0}, {0, 0, 1}, {1, 0, 0}}, Integer(1) << 80), limit_exceeded,
              "limit");
  CHECK_FAILS(matrix::pow(Rationals{}, {{half}}, huge), limit_exceeded, "limit");
}
