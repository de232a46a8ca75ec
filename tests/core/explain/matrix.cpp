#include "seminum/explain/matrix.hpp"

#include "seminum/base/limits.hpp"
#include "support/matrices.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("elimination lists every row operation, and counts as the formula says") {
  const RationalMatrix a{{6, -2, 2, 4}, {12, -8, 6, 10}, {3, -13, 9, 3}, {-6, 4, 1, -18}};
  const auto solved = explain::matrix::solve(CountingRing::integers(), a, {16, 26, -19, -34});
  CHECK((solved.result.x == std::vector<Rational>{3, 1, -2, 1}));
  const explain::Table& operations = solved.steps.tables.at(1);
  REQUIRE(operations.rows.size() == 6);
  CHECK(std::get<std::string>(operations.rows[1][1]) == "R3 := R3 - (1/2) R1");
  CHECK(std::get<std::string>(operations.rows[2][1]) == "R4 := R4 + R1");
  CHECK((integer_column(solved.steps.tables.at(2), "b") == std::vector<Integer>{16, -6, -9, -3}));
  CHECK((integer_column(solved.steps.tables.at(3), "value") == std::vector<Integer>{1, -2, 1, 3}));
  CHECK(count_of(solved.steps, "multiplications") + count_of(solved.steps, "divisions") == 36);

  const auto determinant = explain::matrix::det(CountingRing::integers(), a);
  CHECK(determinant.result == 144);
  CHECK(count_of(determinant.steps, "multiplications") + count_of(determinant.steps, "divisions") ==
        integer_column(determinant.steps.tables.back(), "determinant by elimination").at(2));
}

TEST_CASE("Strassen's method takes 7 products and 18 additions a level") {
  Random random(1);
  std::uint64_t products = 7;
  for (std::uint64_t size = 2; size <= 8; size *= 2, products *= 7) {
    const RationalMatrix a = random_fractions(random, size, size);
    const auto explained =
        explain::matrix::mul(CountingRing::rationals(), a, a, matrix::MulAlgorithm::strassen);
    CHECK((explained.result == plain_product(Rationals{}, a, a)));
    CHECK(count_of(explained.steps, "multiplications") == products);
    CHECK(count_of(explained.steps, "additions") == 6 * (products - size * size));
    CHECK(count_of(explain::matrix::mul(CountingRing::rationals(), a, a).steps, "multiplications") ==
          size * size * size);
  }
}

TEST_CASE("the steps of a wide matrix keep its first columns, and those of a long power are refused first") {
  const RationalMatrix wide(1, 5000, std::vector<Rational>(5000, 2));
  const auto explained = explain::matrix::rref(CountingRing::rationals(), wide);
  CHECK(explained.result(0, 4999) == 1);
  CHECK(explained.steps.truncated);
  CHECK(explained.steps.tables.at(0).columns.size() == 1 + limits::step_columns);
  CHECK_FAILS(explain::matrix::pow(CountingRing::residues(7), RationalMatrix(300, 300), -1), limit_exceeded,
              "steps");
}

TEST_CASE("every matrix method writes lines, for any shape, rank and ring") {
  using matrix::DetAlgorithm;
  using matrix::SolveAlgorithm;
  Random random(2);
  for (int trial = 0; trial < 40; ++trial) {
    const std::size_t rows = random.below(6);
    const IntegerMatrix whole = matrix_of_rank(random, rows, random.below(6), random.below(7), 3);
    const auto smith = explain::matrix::smith(whole);
    CHECK((smith.result.v == matrix::smith(whole).v));
    CHECK(smith.steps.lines.back().kind == "conclude");
    CHECK((explain::matrix::hermite(whole).result.u == matrix::hermite(whole).u));
    CHECK(explain::matrix::lll(whole).steps.lines.back().kind == "conclude");
    const RationalMatrix fractions = random_fractions(random, rows, rows);
    CHECK(explain::matrix::eigenvalues(fractions).result.size() <= rows);
    for (const int modulus : {0, 1, 7, 12}) {
      const CountingRing ring = modulus == 0 ? CountingRing::rationals() : CountingRing::residues(modulus);
      const RationalMatrix a = in_ring(ring, whole);
      const RationalMatrix square =
          modulus == 0 ? fractions : in_ring(ring, random_matrix(random, rows, rows, 4));
      const std::vector<Rational> b(rows, ring.from_integer(trial % 2));
      CHECK(!explain::matrix::solve(ring, a, b).steps.lines.empty());
      CHECK(!explain::matrix::char_poly(ring, square).steps.lines.empty());
      CHECK(!explain::matrix::pow(ring, square, 5).steps.lines.empty());
      CHECK((explain::matrix::mul(ring, square, a, matrix::MulAlgorithm::strassen,
                                  explain::matrix::StrassenNumbering::alternative)
                 .result == plain_product(ring, square, a)));
      for (const auto algorithm :
           {DetAlgorithm::gauss, DetAlgorithm::bareiss, DetAlgorithm::crt, DetAlgorithm::prime})
        CHECK(explain::matrix::det(ring, square, algorithm).steps.lines.back().kind == "conclude");
      if (modulus == 12) continue;
      CHECK(explain::matrix::nullspace(ring, a).steps.lines.back().kind == "conclude");
      if (modulus != 0) continue;
      for (const auto algorithm : {SolveAlgorithm::bareiss, SolveAlgorithm::cramer, SolveAlgorithm::dixon})
        CHECK(!explain::matrix::solve(ring, a, b, algorithm).steps.lines.empty());
    }
  }
}
