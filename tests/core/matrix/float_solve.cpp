#include "seminum/matrix/float_solve.hpp"

#include <cmath>

#include "support/matrices.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

double one_norm(const RationalMatrix& a) {
  double norm = 0;
  for (std::size_t column = 0; column < a.columns(); ++column) {
    double sum = 0;
    for (std::size_t row = 0; row < a.rows(); ++row) sum += std::abs(a(row, column).to_double());
    norm = std::max(norm, sum);
  }
  return norm;
}

}  // namespace

TEST_CASE("a tiny pivot ruins naive elimination, and pivoting saves it") {
  const matrix::Matrix<double> a{{1e-20, 1}, {1, 1}};
  const std::vector<double> b{1, 2};
  const auto naive = matrix::float_solve(a, b, matrix::Pivoting::none);
  CHECK((naive.x == std::vector<double>{0, 1}));
  CHECK(naive.residual == 1);
  CHECK(naive.condition == matrix::float_solve(a, b).condition);
  CHECK((matrix::float_solve(a, b).x == std::vector<double>{1, 1}));
}

TEST_CASE("floating-point elimination refuses what it cannot solve") {
  const std::vector<double> b{1, 2};
  const std::vector<double> longer{1, 0, 0};
  CHECK_FAILS(matrix::float_solve({{0, 1}, {1, 1}}, b, matrix::Pivoting::none), not_invertible,
              "pivot 1 is zero");
  CHECK_FAILS(matrix::float_solve({{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, longer), not_invertible, "singular");
  CHECK_FAILS(matrix::float_solve({{1, 1}, {1, 1 + 0x1p-52}}, b), not_invertible, "singular");
  CHECK_FAILS(matrix::float_solve({{1, 0}, {0, NAN}}, b), invalid_input, "A has an entry");
  CHECK_FAILS(matrix::float_solve({{1e-310, 0}, {0, 1}}, b), limit_exceeded, "range of doubles");
  CHECK_FAILS(matrix::float_solve({{1, 0}, {0, 1}}, longer), invalid_input, "b is 3 x 1");
  CHECK(matrix::float_solve({{0x1p-100, 0}, {0, 1}}, b).x[0] == 0x1p100);
}

TEST_CASE("the error and the condition estimate agree with exact arithmetic") {
  Random random(1);
  for (std::size_t size = 1; size < 25; ++size) {
    const IntegerMatrix a = random_matrix(random, size, size, 20);
    matrix::Matrix<double> rounded(size, size);
    for (std::size_t index = 0; index < size * size; ++index)
      rounded.entries()[index] = a.entries()[index].to_double();
    const auto solution = matrix::float_solve(rounded, std::vector<double>(size, 1));
    const double condition = one_norm(matrix::to_rationals(a)) * one_norm(matrix::inverse(Integers{}, a));
    CHECK(solution.condition <= condition * 1.000001);
    CHECK(solution.condition >= condition / 3);
    const RationalMatrix exact(size, 1, matrix::solve(Integers{}, a, std::vector<Rational>(size, 1)).x);
    for (std::size_t index = 0; index < size; ++index)
      CHECK(std::abs(solution.x[index] - exact(index, 0).to_double()) <=
            0x1p-50 * condition * one_norm(exact));
  }
}
