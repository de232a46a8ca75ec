#include <sstream>

#include "seminum/seminum.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

static_assert(!std::is_assignable_v<decltype(DenseMatrix{{1}}(0, 0)), int>);

namespace {

template <BuiltInRing R>
void check_matrix_operators(const R& ring) {
  PolySource<R> source{ring};
  for (std::size_t size = 1; size < 6; ++size) {
    const DenseMatrix a(ring, matrix::MatrixOver<R>(size, size, source.list(size * size)));
    const DenseMatrix b(ring, matrix::MatrixOver<R>(size, size, source.list(size * size)));
    const std::size_t row = source.random.below(size);
    const std::size_t column = source.random.below(size);
    ScalarOf<R> dot = 0 * a(0, 0);
    for (std::size_t index = 0; index < size; ++index) dot += a(row, index) * b(index, column);
    REQUIRE((a * b)(row, column) == dot);
    REQUIRE((2 * a - b * 3 + -a)(row, column) == a(row, column) - 3 * b(row, column));
    REQUIRE(a.transpose()(column, row) == a(row, column));
    REQUIRE((a * b).det() == a.det() * b.det());
    REQUIRE(pow(a, 3) == a * a * a);
    DenseMatrix c = a;
    REQUIRE((((((c += b) *= b) -= a * b) *= 6) /= 3) == 2 * b * b);
    const std::vector<int> x(size, -2);
    const auto solution = a.solve(a * x);
    REQUIRE(a * solution.x == DenseMatrix<typename DenseMatrix<R>::Field>(a) * x);
    REQUIRE(solution.nullspace.rows() == size - a.rank());
    if (a.rank() == size) REQUIRE(a * a.inverse() == DenseMatrix<R>::identity(size, ring));
  }
}

}  // namespace

TEST_CASE("matrix operators over each ring") {
  check_matrix_operators(Integers{});
  check_matrix_operators(Rationals{});
  check_matrix_operators(mersenne_field());
  check_matrix_operators(WordResidues(998244353));
}

TEST_CASE("a matrix value from rows, from a plain matrix or from text") {
  const DenseMatrix m{{1, 2}, {3, 40}};
  CHECK(m == DenseMatrix("1 2\n3 40"));
  CHECK(m == DenseMatrix(std::vector<std::vector<long>>{{1, 2}, {3, 40}}));
  CHECK(m == DenseMatrix(matrix::Matrix<Integer>{{1, 2}, {3, 40}}));
  CHECK(DenseMatrix(matrix::Matrix<Rational>{{0.5_q}}).det() == 0.5_q);
  CHECK(DenseMatrix{{1, 2}}.columns() == 2);
  CHECK(DenseMatrix{{0}, {2}}.rows() == 2);
  CHECK(m - m == DenseMatrix<>::zeros(2, 2));
  CHECK(m.solve({1, 20}).x == std::vector<Rational>{0, 0.5_q});
  CHECK(DenseMatrix{{2, 1}, {4, 2}}.rref() == DenseMatrix<Rationals>{{1, 0.5_q}, {0, 0}});
  CHECK(DenseMatrix{{2, 1}}.nullspace() == DenseMatrix<Rationals>{{-0.5_q, 1}});
  std::ostringstream stream;
  stream << m << '|' << m.entries() << '|' << DenseMatrix(WordResidues(7), m.entries());
  CHECK(stream.str() == "1   2\n3  40|1   2\n3  40|1  2\n3  5");
}

TEST_CASE("an entry is always canonical") {
  DenseMatrix m(Residues(7), {{-1, 9}, {1_q / 2, 7}});
  m.set(1, 1, -2);
  CHECK(m.entries() == matrix::Matrix<Integer>{{6, 2}, {4, 5}});
  const DenseMatrix other(Residues(11), m.entries());
  CHECK(m != other);
  CHECK_FAILS(m * other, invalid_input, "are 7 and 11");
  CHECK_FAILS(m.set(0, 2, 1), invalid_input, "no entry (0, 2)");
  CHECK_FAILS(m(2, 0), invalid_input, "no entry (2, 0)");
  CHECK_FAILS(m * std::vector<int>(3), invalid_input, "3 x 1");
  CHECK_FAILS((DenseMatrix{{1, 2}, {3}}), invalid_input, "row 2 has 1 entry");
  CHECK_FAILS(DenseMatrix{{1}} / 2, not_invertible, "work over the rationals");
}
