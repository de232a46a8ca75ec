#include <array>

#include "matrix/elimination/gauss.hpp"
#include "matrix/elimination/linear_system.hpp"
#include "matrix/normal_forms/char_poly.hpp"
#include "matrix/normal_forms/unimodular.hpp"
#include "matrix/packed/operations.hpp"
#include "seminum/matrix/normal_forms.hpp"
#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// At the edges of each packed ring, and of the counts of pieces.
std::vector<Integer> packed_moduli() {
  const Integer one = 1;
  return {2,
          3,
          26,
          one << 32,
          (one << 32) + 15,
          one << 44,
          (one << 44) + 7,
          (one << 64) - 59,
          one << 64,
          (one << 64) + 13,
          one << 96,
          (one << 255) - 19};
}

IntegerMatrix random_residues(Random& random, const Residues& ring, std::size_t rows, std::size_t columns,
                              std::uint64_t zero_odds = 0) {
  return in_ring(ring,
                 random_matrix(random, rows, columns, ring.characteristic().bit_length() + 8, zero_odds));
}

/// Every answer of the packed elimination against that of the plain one.
void check_packed_elimination(Random& random, const Residues& ring, const IntegerMatrix& a) {
  const CountingRing counting = CountingRing::residues(ring.characteristic());
  const auto packed = matrix::PackedRing::of(counting);
  matrix::PackedMatrix reduced(a, packed->width);
  auto form =
      matrix::Elimination(counting, matrix::Operand(a), false, {}).reduced_form(matrix::Wanted::everything);
  const auto pivots = matrix::try_packed_echelon(*packed, reduced, matrix::Wanted::everything);
  REQUIRE(pivots.has_value() == form.has_value());
  if (form) {
    CHECK(matrix::packed_rank(*packed, {a, packed->width}) == form->pivots.size());
    CHECK(matrix::unpack_as_rationals(reduced) == matrix::matrix_of_form(std::move(*form), a.rows()));
  }
  if (a.rows() == a.columns()) {
    CHECK(matrix::packed_determinant(*packed, {a, packed->width}) ==
          matrix::det(ring, a, matrix::DetAlgorithm::gauss));
  }
  const RationalMatrix b =
      matrix::to_rationals(plain_product(ring, a, random_residues(random, ring, a.columns(), 1)));
  const auto found = matrix::packed_solution(*packed, {a, packed->width}, b.entries());
  const auto expected =
      matrix::solution_of(counting, matrix::Operand(a), b.entries(), matrix::SolveAlgorithm::gauss);
  CHECK(found.kind == expected.kind);
  CHECK(found.x == expected.x);
  CHECK(matrix::unpack_as_rationals(found.nullspace) == expected.nullspace);
}

}  // namespace

TEST_CASE("packed products agree with the definition on both sides of each cut-over") {
  Random random(1);
  for (const Integer& modulus : packed_moduli()) {
    const Residues ring(modulus);
    for (const std::size_t side : {3, 7, 9, 13}) {
      const IntegerMatrix a = random_residues(random, ring, side, side + 2);
      const IntegerMatrix b = random_residues(random, ring, side + 2, side + 1);
      CHECK(matrix::mul(ring, a, b) == plain_product(ring, a, b));
    }
  }
}

TEST_CASE("packed products hold the largest sums, over more than one tile") {
  std::vector<Integer> moduli = packed_moduli();
  moduli.push_back((Integer(1) << 1024) - 105);
  for (const Integer& modulus : moduli) {
    const auto filled = [](std::size_t rows, std::size_t columns, const Integer& entry) {
      return IntegerMatrix(rows, columns, std::vector<Integer>(rows * columns, entry));
    };
    const Residues ring(modulus);
    CHECK(matrix::mul(ring, filled(16, 261, modulus - 1), filled(261, 17, modulus - 1)) ==
          filled(16, 17, ring.from_integer(261)));
  }
}

TEST_CASE("packed elimination agrees with Gauss's for prime and composite moduli") {
  Random random(2);
  for (const Integer& modulus : packed_moduli()) {
    const Residues ring(modulus);
    for (std::size_t round = 0; round < 8; ++round) {
      const std::size_t rows = round == 0 ? 20 : 1 + random.below(9);
      const std::size_t columns = round % 2 == 0 ? rows : 1 + random.below(9);
      const IntegerMatrix a = random_residues(random, ring, rows, columns, round % 3 == 1 ? 2 : 0);
      check_packed_elimination(random, ring, a);
      check_packed_elimination(random, ring,
                               in_ring(ring, matrix_of_rank(random, rows, columns, rows / 2, 3)));
    }
  }
}

TEST_CASE("bits are multiplied and eliminated with tables and without") {
  Random random(3);
  const Residues ring(2);
  for (const auto& [rows, rank, columns] :
       {std::array<std::size_t, 3>{70, 66, 129}, {170, 150, 170}, {100, 9, 1100}}) {
    const IntegerMatrix left = random_residues(random, ring, rows, rank);
    const IntegerMatrix right = random_residues(random, ring, rank, columns, 3);
    const IntegerMatrix a = matrix::mul(ring, left, right);
    CHECK(a == matrix::mul(ring, left, right, matrix::MulAlgorithm::classical));
    const IntegerMatrix vectors = matrix::nullspace(ring, matrix::transpose(a));
    CHECK(vectors.rows() == rows - matrix::rank(ring, a));
    CHECK(matrix::mul(ring, vectors, a) == IntegerMatrix(vectors.rows(), columns));
    if (columns < 1000) check_packed_elimination(random, ring, a);
  }
}

TEST_CASE("an inverse is found where no entry is a unit") {
  const WideResidues ring(Integer(6) << 40);
  const matrix::Matrix<std::uint64_t> a{{2, 3}, {3, 2}};
  CHECK(matrix::mul(ring, a, matrix::inverse(ring, a)) == matrix::identity(ring, 2));
  CHECK(matrix::pow(ring, a, -1) == matrix::inverse(ring, a));
  CHECK_FAILS(matrix::inverse(ring, {{2, 3}, {4, 3}}), not_invertible, "gcd");
}

TEST_CASE("a multiple is taken from a line in place, whatever the signs and lengths") {
  Random random(5);
  for (const std::size_t bits : {1, 32, 64, 500, 600}) {
    const IntegerMatrix lines = random_matrix(random, 3, 40, bits, 5);
    for (const Integer& multiple : {lines(2, 0), lines(2, 1), Integer(-1), (Integer(1) << 64) - 1}) {
      IntegerMatrix found = lines;
      for (std::size_t place = 0; place < 40; place += 4)
        found(0, place) = multiple * lines(1, place) + place % 3 - 1;
      const IntegerMatrix before = found;
      matrix::subtract_line_multiple(&found(0, 0), &found(1, 0), 40, 1, multiple);
      for (std::size_t place = 0; place < 40; ++place)
        CHECK(found(0, place) == before(0, place) - multiple * lines(1, place));
    }
  }
}

TEST_CASE("the Krylov sequence gives the characteristic polynomial, or gives way") {
  Random random(4);
  const Residues ring((Integer(1) << 127) - 1);
  const CountingRing counting = CountingRing::residues(ring.characteristic());
  const auto packed = matrix::PackedRing::of(counting);
  for (const std::size_t size : {1, 2, 8, 21}) {
    const IntegerMatrix a = random_residues(random, ring, size, size);
    CHECK(matrix::char_poly_krylov(*packed, {a, packed->width}) ==
          matrix::char_poly_hessenberg(a, ring.characteristic()));
  }
  const IntegerMatrix identity = matrix::identity(ring, 21);
  CHECK(!matrix::char_poly_krylov(*packed, {identity, packed->width}));
  CHECK(matrix::char_poly(ring, identity)[1] == 21);
}
