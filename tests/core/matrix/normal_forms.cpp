#include "seminum/matrix/normal_forms.hpp"

#include "matrix/normal_forms/char_poly.hpp"
#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("normal forms: Hessenberg's and Berkowitz's characteristic polynomials agree on every ring") {
  Random random(1);
  for (const std::size_t size : {0, 1, 3, 4, 9, 18}) {
    for (const IntegerMatrix& a :
         {random_matrix(random, size, size, 40), random_matrix(random, size, size, 2, 2),
          matrix_of_rank(random, size, size, 2, 4)}) {
      const std::vector<Rational> expected =
          matrix::char_poly_berkowitz(CountingRing::integers(), matrix::Operand(a));
      CHECK((matrix::char_poly(Rationals{}, matrix::to_rationals(a)) == expected));
      for (const Integer& modulus : awkward_moduli()) {
        const Residues ring(modulus);
        const std::vector<Integer> found = matrix::char_poly(ring, in_ring(ring, a));
        REQUIRE(found.size() == (modulus == 1 ? 0 : size + 1));
        for (std::size_t degree = 0; degree < found.size(); ++degree)
          CHECK(found[degree] == ring.from_rational(expected[degree]));
      }
    }
  }
  const RationalMatrix fractions = random_fractions(random, 8, 8);
  CHECK((matrix::char_poly(Rationals{}, fractions) ==
         matrix::char_poly_berkowitz(CountingRing::rationals(), matrix::Operand(fractions))));
  CHECK_FAILS(matrix::char_poly(Integers{}, IntegerMatrix(2, 3)), invalid_input, "square");
}

TEST_CASE("normal forms: the transforms are unimodular and give the forms, for any shape and rank") {
  const Integers ring;
  CHECK((matrix::hermite({{2, 3, 6, 2}, {5, 6, 1, 6}, {8, 3, 1, 1}}).h ==
         IntegerMatrix{{1, 0, 50, -11}, {0, 3, 28, -2}, {0, 0, 61, -13}}));
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const std::size_t rows = random.below(8);
    const std::size_t columns = random.below(8);
    const IntegerMatrix a = matrix_of_rank(random, rows, columns, random.below(9), 1 + random.below(6));
    const auto [h, left] = matrix::hermite(a);
    CHECK((plain_product(ring, left, a) == h));
    const auto [s, u, v] = matrix::smith(a);
    CHECK((plain_product(ring, plain_product(ring, u, a), v) == s));
    CHECK(abs(matrix::det(ring, left) * matrix::det(ring, u) * matrix::det(ring, v)) == 1);
    IntegerMatrix diagonal(rows, columns);
    for (std::size_t index = 0; index < matrix::rank(ring, a); ++index) {
      diagonal(index, index) = abs(s(index, index));
      CHECK((index == 0 || (s(index, index) % s(index - 1, index - 1)).is_zero()));
    }
    CHECK((s == diagonal));
  }
  CHECK_FAILS(matrix::smith(IntegerMatrix(1, 3000)), limit_exceeded, "transform");
}
