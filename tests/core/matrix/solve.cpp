#include <set>

#include "matrix/elimination/echelon.hpp"
#include "matrix/images.hpp"
#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

using matrix::SolutionKind;
using matrix::SolveAlgorithm;

template <class Entry>
bool same_solution(const matrix::Solution<Entry>& a, const matrix::Solution<Entry>& b) {
  return a.kind == b.kind && a.x == b.x && a.nullspace == b.nullspace;
}

void check_against_gauss(const IntegerMatrix& a, const std::vector<Rational>& b, bool with_cramer = true) {
  const auto expected = matrix::solve(Integers{}, a, b, SolveAlgorithm::gauss);
  for (const auto algorithm : {SolveAlgorithm::automatic, SolveAlgorithm::dixon, SolveAlgorithm::bareiss})
    CHECK(same_solution(matrix::solve(Integers{}, a, b, algorithm), expected));
  if (with_cramer) CHECK(same_solution(matrix::solve(Integers{}, a, b, SolveAlgorithm::cramer), expected));
  if (expected.kind == SolutionKind::none) return;
  CHECK((matrix::residual(Integers{}, a, expected.x, b) == std::vector<Rational>(b.size())));
  CHECK((plain_product(Rationals{}, matrix::to_rationals(a), matrix::transpose(expected.nullspace)) ==
         RationalMatrix(a.rows(), expected.nullspace.rows())));
}

/// In the span of the columns half the time.
std::vector<Rational> right_side(Random& random, const IntegerMatrix& a, std::size_t bits) {
  const IntegerMatrix b = random.below(2) == 0
                              ? random_matrix(random, a.rows(), 1, bits)
                              : plain_product(Integers{}, a, random_matrix(random, a.columns(), 1, bits));
  return {b.entries().begin(), b.entries().end()};
}

using Point = std::vector<std::uint32_t>;

std::set<Point> solutions_by_search(const WordResidues& ring, const matrix::Matrix<std::uint32_t>& a,
                                    const Point& b) {
  std::set<Point> found;
  for (Point x(a.columns());;) {
    if (plain_product(ring, a, {x.size(), 1, x}) == matrix::Matrix<std::uint32_t>(b.size(), 1, b))
      found.insert(x);
    std::size_t place = 0;
    while (place < x.size() && ++x[place] == ring.value()) x[place++] = 0;
    if (place == x.size()) return found;
  }
}

std::set<Point> solutions_described(const WordResidues& ring,
                                    const matrix::Solution<std::uint32_t>& solution) {
  if (solution.kind == SolutionKind::none) return {};
  std::set<Point> found{solution.x};
  for (std::size_t row = 0; row < solution.nullspace.rows(); ++row) {
    for (Point x : std::set<Point>(found)) {
      do {
        for (std::size_t at = 0; at < x.size(); ++at) x[at] = ring.add(x[at], solution.nullspace(row, at));
      } while (found.insert(x).second);
    }
  }
  return found;
}

}  // namespace

TEST_CASE("the three outcomes of a system") {
  const IntegerMatrix singular{{1, 2}, {2, 4}};
  const auto line = matrix::solve(Integers{}, singular, {2, 4});
  CHECK(same_solution(line, {SolutionKind::infinite, {2, 0}, {{-2, 1}}}));
  CHECK(matrix::solve(Integers{}, singular, {2, 3}).kind == SolutionKind::none);
  const auto point = matrix::solve(Rationals{}, {{2, 4, -3}, {Rational(5, 2), -1, 3}, {1, 0, -6}}, {3, 5, 7});
  CHECK(point.kind == SolutionKind::unique);
  CHECK((point.x == std::vector<Rational>{{67, 27}, {-19, 18}, {-61, 81}}));
  CHECK_FAILS(matrix::solve(Integers{}, singular, {1, 2, 3}), invalid_input, "A is 2 x 2 and b is 3 x 1");
  CHECK_FAILS(matrix::residual(Integers{}, singular, {1}, {1, 2}), invalid_input, "x is 1 x 1");
  CHECK_FAILS(matrix::inverse(Integers{}, singular), not_invertible, "determinant is 0");
  CHECK_FAILS(matrix::solve(Residues(7), singular, {1, 2}, SolveAlgorithm::dixon), invalid_input, "modulo 7");
}

TEST_CASE("every algorithm gives the same solution set, for every shape and rank") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const std::size_t bits = 1 + random.below(round % 10 == 0 ? 150 : 12);
    const IntegerMatrix a = matrix_of_rank(random, random.below(7), random.below(7), random.below(8), bits);
    std::vector<Rational> b = right_side(random, a, 1 + random.below(100));
    if (round % 3 == 0)
      for (Rational& entry : b) entry /= 6;
    check_against_gauss(a, b);
  }
}

TEST_CASE("unlucky primes change no solution") {
  Random random(2);
  const Integer first = matrix::word_prime(0);
  const Integer both = first * matrix::word_prime(1);
  const Integer deep = both * first * first * first * first * first * first * first * first * first * first;
  for (const Integer& factor : {first, both, deep}) {
    check_against_gauss({{factor}}, {1});
    check_against_gauss({{1}}, {factor});
    check_against_gauss({{factor, 1}}, {1});
    check_against_gauss({{1, 1}, {1, factor + 1}}, {1, 1});
    check_against_gauss({{1}, {factor + 1}}, {1, 1});
    for (int round = 0; round < 15; ++round) {
      // Its rank modulo the prime is less than its rank.
      IntegerMatrix a = matrix_of_rank(random, 5, 5, 2, 4);
      const IntegerMatrix hidden = matrix_of_rank(random, 5, 5, 1 + random.below(3), 4);
      for (std::size_t index = 0; index < 25; ++index) a.entries()[index] += factor * hidden.entries()[index];
      check_against_gauss(a, right_side(random, a, 8), false);
    }
  }
}

TEST_CASE("a denominator with many primes is completed in further rounds") {
  IntegerMatrix diagonal(90, 90);
  RationalMatrix expected(90, 90);
  for (std::size_t index = 0; index < 90; ++index) {
    diagonal(index, index) = index + 1;
    expected(index, index) = Rational(1, index + 1);
  }
  CHECK((matrix::inverse(Integers{}, diagonal) == expected));
}

TEST_CASE("a small prime that the samples keep missing takes few rounds") {
  for (std::size_t place = 0; place < 48; ++place) {
    // One entry of the reduced form is 1/2, and all the others are whole.
    IntegerMatrix a(4, 16);
    for (std::size_t row = 0; row < 4; ++row) a(row, row) = 2;
    a(place % 4, 4 + place / 4) = 1;
    int rounds = 0;
    const auto count = [&](const matrix::Step& step) {
      rounds += step.kind == matrix::Step::Kind::reconstruct;
    };
    CHECK(matrix::echelon_by_dixon(a, matrix::Wanted::everything, false, count).rest(place % 4, place / 4) ==
          Rational(1, 2));
    CHECK(rounds <= 2);
  }
}

TEST_CASE("a right side far longer than the coefficients is solved") {
  Random random(5);
  const IntegerMatrix a = random_matrix(random, 12, 12, 4);
  const std::vector<Rational> b(12, random_bits(random, 200000));
  CHECK((matrix::residual(Integers{}, a, matrix::solve(Integers{}, a, b).x, b) == std::vector<Rational>(12)));
}

TEST_CASE("the inverse of a Hilbert matrix") {
  RationalMatrix hilbert(20, 20);
  for (std::size_t index = 0; index < 400; ++index)
    hilbert.entries()[index] = Rational(1, index / 20 + index % 20 + 1);
  const RationalMatrix inverse = matrix::inverse(Rationals{}, hilbert);
  CHECK(inverse(0, 0) == 400);
  CHECK((matrix::mul(Rationals{}, hilbert, inverse) == matrix::identity(Rationals{}, 20)));
}

TEST_CASE("modulo any m, the solutions are exactly those that a search finds") {
  Random random(3);
  for (const std::uint32_t modulus : {1, 2, 4, 5, 6, 8, 12}) {
    const WordResidues ring(modulus);
    for (int round = 0; round < 30; ++round) {
      const auto a = in_ring(ring, random_matrix(random, 1 + random.below(3), 1 + random.below(3), 8, 4));
      Point b(a.rows());
      for (std::uint32_t& entry : b) entry = round % 3 == 0 ? 0 : random.below(modulus);
      const std::set<Point> expected = solutions_by_search(ring, a, b);
      for (const auto algorithm : {SolveAlgorithm::automatic, SolveAlgorithm::gauss}) {
        const auto solution = matrix::solve(ring, a, b, algorithm);
        CHECK((solutions_described(ring, solution) == expected));
        CHECK((solution.kind == SolutionKind::unique) == (expected.size() == 1));
      }
    }
  }
}

TEST_CASE("modulo any m, an inverse exists exactly when the determinant has one") {
  CHECK((matrix::inverse(Residues(26), {{2, 13}, {13, 2}}) == IntegerMatrix{{20, 13}, {13, 20}}));
  CHECK_FAILS(matrix::inverse(Residues(26), {{2, 0}, {0, 3}}), not_invertible, "gcd(6, 26) = 2");
  CHECK_FAILS(matrix::rank(Residues(6), {{2, 0}, {0, 3}}), invalid_input, "modulus 6");
  CHECK_FAILS(matrix::solve(Residues(4), {{2}}, {2}, SolveAlgorithm::cramer), not_invertible, "modulo 4");
  Random random(4);
  std::vector<Integer> moduli = awkward_moduli();
  moduli.push_back(Integer(15) << 64);
  for (const Integer& modulus : moduli) {
    const Residues ring(modulus);
    for (int round = 0; round < 12; ++round) {
      const std::size_t size = 1 + random.below(10);
      const IntegerMatrix a = in_ring(ring, random_matrix(random, size, size, 80, 3));
      if (!ring.try_inverse(matrix::det(ring, a, matrix::DetAlgorithm::bareiss))) {
        CHECK_FAILS(matrix::inverse(ring, a), not_invertible, "no inverse");
        continue;
      }
      CHECK((plain_product(ring, a, matrix::inverse(ring, a)) == matrix::identity(ring, size)));
      const std::vector<Integer> b(size, ring.one());
      CHECK(same_solution(matrix::solve(ring, a, b), matrix::solve(ring, a, b, SolveAlgorithm::cramer)));
    }
  }
}
