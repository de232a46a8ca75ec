#include "seminum/matrix/matrix.hpp"
#include "support/support.hpp"

using namespace seminum;

TEST_CASE("a matrix refuses entries that do not fill its shape") {
  using matrix::Matrix;
  CHECK(Matrix<Integer>(2, 1, {5, 6}) == Matrix<Integer>{{5}, {6}});
  CHECK(Matrix<Integer>(0, 3, {}).columns() == 3);
  CHECK_FAILS(Matrix<Integer>(3, 3, {1}), invalid_input, "a 3 x 3 matrix has 9 entries, not 1");
  CHECK_FAILS(Matrix<double>(1, 2, {1, 2, 3}), invalid_input, "has 2 entries, not 3");
}

TEST_CASE("a matrix refuses a shape whose count of entries overflows") {
  using matrix::Matrix;
  const std::size_t root = std::size_t{1} << (4 * sizeof(std::size_t));
  CHECK_FAILS(Matrix<Integer>(root, root), limit_exceeded, "cannot fit in memory");
  CHECK_FAILS(Matrix<double>(root, root), limit_exceeded, "cannot fit in memory");
  CHECK_FAILS(Matrix<Rational>(root, root, {}), limit_exceeded, "cannot fit in memory");
  CHECK_FAILS(Matrix<Integer>(-1, -1), limit_exceeded, "cannot fit in memory");
}

TEST_CASE("at checks both the row and the column") {
  matrix::Matrix<Integer> a{{1, 2}, {3, 4}};
  a.at(1, 0) = 7;
  CHECK(std::as_const(a).at(1, 0) == 7);
  CHECK_FAILS(a.at(0, 2), invalid_input, "a 2 x 2 matrix has no entry (0, 2)");
  CHECK_FAILS(std::as_const(a).at(2, 0), invalid_input, "no entry (2, 0)");
}
