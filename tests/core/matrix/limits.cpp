#include "seminum/base/limits.hpp"

#include "matrix/elimination/gauss.hpp"
#include "matrix/images.hpp"
#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// With W = [I | X] hidden by an invertible factor, and its transpose T, every answer is known.
template <Ring R>
void check_tall_and_wide(const R& ring, std::size_t length) {
  Random random(length);
  IntegerMatrix reduced = random_matrix(random, 3, length, 12);
  for (std::size_t row = 0; row < 3; ++row)
    for (std::size_t column = 0; column < 3; ++column) reduced(row, column) = row == column ? 1 : 0;
  const IntegerMatrix mixing{{0, 1, 2}, {1, 5, 0}, {1, 6, 3}, {2, 11, 3}};
  const auto wide = in_ring(ring, plain_product(Integers{}, mixing, reduced));
  const auto tall = matrix::transpose(wide);
  CHECK(matrix::rank(ring, wide) == 3);
  CHECK(matrix::rank(ring, tall) == 3);
  CHECK(matrix::mul(ring, wide, tall) == plain_product(ring, wide, tall));
  CHECK(matrix::mul(ring, wide, tall, matrix::MulAlgorithm::strassen) == plain_product(ring, wide, tall));
  const auto form = matrix::rref(ring, wide);
  const auto expected = in_ring(ring, reduced);
  CHECK(std::equal(expected.entries().begin(), expected.entries().end(), form.entries().begin()));

  // The last row of the mixing is the sum of the two before it.
  CHECK(matrix::nullspace(ring, tall) == in_ring(ring, {{0, -1, -1, 1}}));
  const auto unknowns = in_ring(ring, {{7}, {-2}, {5}, {0}});
  const auto right = plain_product(ring, tall, unknowns);
  std::vector<Element<R>> b(right.entries().begin(), right.entries().end());
  CHECK(matrix::MatrixOver<R>(4, 1, matrix::solve(ring, tall, b).x) == unknowns);
  b.back() = ring.add(b.back(), ring.one());
  CHECK(matrix::solve(ring, tall, b).kind == matrix::SolutionKind::none);
}

/// [I B; 0 I] with its rows turned round, whose inverse is as short as B.
IntegerMatrix short_inverse(Random& random, std::size_t size, std::size_t bits) {
  IntegerMatrix a(size, size);
  for (std::size_t row = 0; row < size; ++row) {
    a(size - 1 - row, row) = 1;
    for (std::size_t column = size / 2; row < size / 2 && column < size; ++column)
      a(size - 1 - row, column) = random_bits(random, bits);
  }
  return a;
}

}  // namespace

TEST_CASE("tall and wide matrices are right on every ring") {
  check_tall_and_wide(Rationals{}, 5000);
  for (const std::uint64_t modulus : {2U, 12U, 65537U, 4294967291U})
    check_tall_and_wide(WordResidues(modulus), 5000);
  check_tall_and_wide(Residues((Integer(1) << 127) - 1), 3000);
  check_tall_and_wide(Residues(Integer(1) << 70), 3000);
}

TEST_CASE("the entries of a result are limited, and not its sides") {
  constexpr std::size_t length = 250000;
  const IntegerMatrix row(1, length, std::vector<Integer>(length, 1 << 20));
  const IntegerMatrix column = matrix::transpose(row);
  CHECK(matrix::mul(Integers{}, row, column) == IntegerMatrix{{Integer(length) << 40}});
  CHECK(matrix::rank(Integers{}, row) == 1);
  CHECK_FAILS(matrix::mul(Integers{}, column, row), limit_exceeded, "product would be 250000 x 250000");
  CHECK_FAILS(matrix::mul(Integers{}, IntegerMatrix(65536, 0), IntegerMatrix(0, 65536)), limit_exceeded,
              "65536 x 65536");
  CHECK_FAILS(matrix::rank(Integers{}, IntegerMatrix(limits::matrix_entries + 1, 0)), limit_exceeded,
              "entries");
  CHECK_FAILS(matrix::nullspace(Integers{}, row), limit_exceeded, "at least 249999 x 250000");
  CHECK_FAILS(matrix::solve(Residues(7), row, {1}), limit_exceeded, "at least 249999 x 250000");

  // Here only the rank, or the pivots that are no units, show that the nullspace is too large.
  IntegerMatrix twos(20, 2900);
  CHECK_FAILS(matrix::nullspace(Integers{}, twos), limit_exceeded, "at least 2900 x 2900");
  twos(0, 0) = 2;
  CHECK_FAILS(matrix::solve(Residues(4), twos, std::vector<Integer>(20)), limit_exceeded, "nullspace");
}

TEST_CASE("the product form of the inverse solves as the inverse does") {
  Random random(3);
  const WordResidues field(matrix::word_prime(0));
  const matrix::BlockModulus modulus(field.value());
  for (const std::size_t size : {1, 2, 5, 13, 150}) {
    const IntegerMatrix a =
        size == 13 ? short_inverse(random, size, 20) : random_matrix(random, size, size, 20);
    const IntegerMatrix x = random_matrix(random, 2, size, 8);
    const matrix::Matrix<double> block = matrix::to_balanced(a, modulus);
    const matrix::BlockEchelon echelon(block, modulus);
    REQUIRE(echelon.rank == size);
    const matrix::Matrix<double> found(2, size);
    echelon.solve(found, matrix::to_balanced(plain_product(Integers{}, x, a), modulus));
    CHECK(found == matrix::to_doubles(x));
  }
}

TEST_CASE("one solve refuses an inverse that is too large, and admits a short one of the same bound") {
  Random random(4);
  const matrix::Operand dense(random_matrix(random, 400, 400, 50));
  CHECK_FAILS(matrix::probe_by_dixon(augment_with_identity(dense).numerators), limit_exceeded, "bits in all");
  CHECK_FAILS(matrix::inverse(Integers{}, dense.numerators), limit_exceeded, "bits in all");
  CHECK(matrix::probe_by_dixon(
      augment_with_identity(matrix::Operand(short_inverse(random, 400, 100))).numerators));
  const IntegerMatrix singular = matrix_of_rank(random, 400, 400, 2, 50);
  CHECK_FAILS(matrix::inverse(Integers{}, singular), not_invertible, "determinant is 0");
}

TEST_CASE("work modulo a huge number is refused where it is long, and not where it only might be") {
  Random random(5);
  const Residues ring(random_bits(random, 200000) * 2 + 1);
  IntegerMatrix dense = random_matrix(random, 140, 140, 10);
  for (Integer& entry : dense.entries()) entry = abs(entry);
  CHECK_FAILS(matrix::det(ring, dense), limit_exceeded, "modulo a number of");
  CHECK_FAILS(matrix::rank(ring, dense), limit_exceeded, "modulo a number of");
  CHECK(matrix::det(ring, matrix::identity(ring, 140)) == 1);
  CHECK(matrix::rank(ring, IntegerMatrix(140, 140, std::vector<Integer>(dense.entries().size(), 1))) == 1);

  const Integer exponent = Integer(1) << 60000;
  const IntegerMatrix long_entries{{ring.characteristic() / 3, ring.characteristic() / 5},
                                   {ring.characteristic() / 7, ring.characteristic() / 11}};
  CHECK_FAILS(matrix::pow(ring, long_entries, exponent), limit_exceeded, "modulo a number of");
  CHECK(matrix::pow(ring, in_ring(ring, {{0, -1}, {1, 0}}), exponent) == matrix::identity(ring, 2));
}

TEST_CASE("a common denominator is refused as it grows") {
  RationalMatrix harmonic(1, 250000);
  for (std::size_t index = 0; index < harmonic.columns(); ++index)
    harmonic(0, index) = Rational(1, index + 1);
  CHECK_FAILS(matrix::rank(Rationals{}, harmonic), limit_exceeded, "bits in all");
}
