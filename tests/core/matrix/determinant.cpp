#include "matrix/determinant/determinant.hpp"

#include <bit>

#include "matrix/determinant/hadamard.hpp"
#include "seminum/integer/divide.hpp"
#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

using matrix::DetAlgorithm;

constexpr DetAlgorithm det_algorithms[] = {DetAlgorithm::automatic, DetAlgorithm::gauss,
                                           DetAlgorithm::bareiss, DetAlgorithm::crt, DetAlgorithm::prime};

template <Ring R>
Element<R> det_by_cofactors(const R& ring, const matrix::MatrixOver<R>& a, std::size_t row = 0,
                            unsigned used = 0) {
  if (row == a.rows()) return ring.one();
  Element<R> sum{};
  bool is_odd = false;
  for (std::size_t column = 0; column < a.columns(); ++column) {
    if ((used >> column & 1) != 0) continue;
    const Element<R> term = ring.mul(a(row, column), det_by_cofactors(ring, a, row + 1, used | 1U << column));
    sum = is_odd ? ring.sub(sum, term) : ring.add(sum, term);
    is_odd = !is_odd;
  }
  return sum;
}

template <Ring R>
void check_determinants(const R& ring, const matrix::MatrixOver<R>& a) {
  const Element<R> expected = det_by_cofactors(ring, a);
  for (const DetAlgorithm algorithm : det_algorithms) CHECK(matrix::det(ring, a, algorithm) == expected);
}

/// Dense, with the product of `diagonal` as its determinant.
IntegerMatrix with_determinant(Random& random, std::size_t size, const std::vector<Integer>& diagonal) {
  IntegerMatrix lower = random_matrix(random, size, size, 3);
  IntegerMatrix upper = random_matrix(random, size, size, 3);
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = row; column < size; ++column) {
      lower(row, column) = row == column ? 1 : 0;
      upper(column, row) = row != column ? 0 : row < diagonal.size() ? diagonal[row] : 1;
    }
  }
  return matrix::mul(Integers{}, lower, upper);
}

}  // namespace

TEST_CASE("every determinant algorithm agrees with cofactors on every ring") {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const std::size_t size = random.below(6);
    check_determinants(Integers{},
                       random_matrix(random, size, size, 1 + random.below(round % 8 == 0 ? 300 : 20), 3));
    check_determinants(Rationals{}, random_fractions(random, size, size));
  }
  for (const Integer& modulus : awkward_moduli()) {
    const Residues ring(modulus);
    for (std::size_t size = 0; size < 6; ++size)
      check_determinants(ring, in_ring(ring, random_matrix(random, size, size, 80, 4)));
  }
  CHECK_FAILS(matrix::det(Integers{}, IntegerMatrix(2, 3)), invalid_input, "square, but is 2 x 3");
}

TEST_CASE("determinants modulo m where no entry is a unit") {
  Random random(2);
  for (const Integer& modulus : {Integer(6), Integer(360), Integer(6) << 64}) {
    const Residues ring(modulus);
    for (int round = 0; round < 20; ++round) {
      IntegerMatrix a = random_matrix(random, 4, 4, 70);
      for (Integer& entry : a.entries()) entry *= 2 + random.below(2);
      check_determinants(ring, in_ring(ring, a));
    }
  }
}

TEST_CASE("a determinant that the primes in use divide is still right") {
  Random random(3);
  std::vector<Integer> diagonal;
  Integer expected = 1;
  for (std::size_t index = 0; index < 6; ++index) {
    diagonal.emplace_back(matrix::word_prime(index == 5 ? 6 : index));
    expected *= diagonal.back();
  }
  const IntegerMatrix a = with_determinant(random, 60, diagonal);
  REQUIRE(matrix::DeterminantPlan(a).sample_bits > 0);
  CHECK(matrix::det(Integers{}, a) == expected);
  CHECK(matrix::det(Integers{}, a, DetAlgorithm::crt) == expected);
  diagonal.emplace_back(0);
  CHECK(matrix::det(Integers{}, with_determinant(random, 60, diagonal)) == 0);
  CHECK(matrix::det(Integers{}, IntegerMatrix(60, 60)) == 0);
}

TEST_CASE("Hadamard's bound holds where it is tight, and off centre") {
  IntegerMatrix a(32, 32);
  for (const Integer& scale : {Integer(1), Integer(4294967295U), (Integer(1) << 200) - 1}) {
    for (const int offset : {0, 1000}) {
      for (std::size_t index = 0; index < 1024; ++index)
        a.entries()[index] = (std::popcount(index / 32 & index % 32) % 2 == 0 ? scale : -scale) + offset;
      const Integer expected = matrix::det(Integers{}, a, DetAlgorithm::bareiss);
      CHECK(log2(expected) < matrix::hadamard_bits(a));
      CHECK(log2(expected) > matrix::hadamard_bits(a) - 20);
      CHECK(matrix::det(Integers{}, a) == expected);
    }
  }
}

TEST_CASE("samples lifted by different primes join into one divisor") {
  Random random(4);
  const IntegerMatrix a = random_matrix(random, 50, 50, 16);
  const matrix::DeterminantPlan plan(a);
  std::vector<Integer> values;
  std::vector<Integer> moduli;
  for (std::size_t index = 0; index < 3; ++index) {
    const Congruence sample = matrix::lift_sample(a, index, plan.sample_bits / 3).value();
    values.push_back(sample.value);
    moduli.push_back(sample.modulus);
  }
  const Integer divisor = matrix::divisor_from_sample(crt(values, moduli).value(), plan.bound_bits);
  const Division division = div_mod(matrix::det(Integers{}, a, DetAlgorithm::crt), divisor);
  CHECK(division.remainder == 0);
  CHECK(division.quotient.bit_length() < 20);
}

TEST_CASE("a named algorithm that would seem to hang is refused") {
  Random random(5);
  const IntegerMatrix a = random_matrix(random, 400, 400, 60);
  CHECK_FAILS(matrix::det(Integers{}, a, DetAlgorithm::gauss), limit_exceeded, "'gauss'");
  CHECK_FAILS(matrix::det(Integers{}, a, DetAlgorithm::bareiss), limit_exceeded, "'bareiss'");
  CHECK_FAILS(matrix::det(Integers{}, a, DetAlgorithm::prime), limit_exceeded, "'prime'");
  CHECK_FAILS(matrix::solve(Integers{}, a, std::vector<Rational>(400), matrix::SolveAlgorithm::cramer),
              limit_exceeded, "'cramer'");
}
