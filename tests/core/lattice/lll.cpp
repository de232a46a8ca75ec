#include "seminum/matrix/lll.hpp"
#include "base/tuning.hpp"
#include "lattice/float_lll.hpp"
#include "lattice/integral_lll.hpp"
#include "seminum/matrix/solve.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

using Row = std::vector<Integer>;

/// Gram-Schmidt in fractions, from the inner products. The last of each row is its squared length.
std::vector<std::vector<Rational>> gram_schmidt(const LatticeRows& rows) {
  std::vector<std::vector<Rational>> table;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    std::vector<Rational>& line = table.emplace_back();
    for (std::size_t other = 0; other <= row; ++other) {
      Integer whole;
      for (std::size_t column = 0; column < rows[row].size(); ++column)
        whole += rows[row][column] * rows[other][column];
      Rational inner = whole;
      for (std::size_t level = 0; level < other; ++level)
        inner -= line[level] * table[other][level] * table[level][level];
      line.push_back(other < row ? inner / table[other][other] : inner);
    }
  }
  return table;
}

bool is_reduced(const LatticeRows& rows, const Rational& delta) {
  const auto table = gram_schmidt(rows);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (table[row][row].is_zero()) return false;
    for (std::size_t other = 0; other < row; ++other) {
      if (abs(table[row][other]) > Rational(1, 2)) return false;
    }
    if (row == 0) continue;
    const Rational& between = table[row][row - 1];
    if (table[row][row] < (delta - between * between) * table[row - 1][row - 1]) return false;
  }
  return true;
}

/// Each step keeps the lattice, so the result is right if it is reduced and the steps lead to it.
void check_reduction(LatticeRows rows, const Rational& delta) {
  LatticeRows replayed = rows;
  Watch watch;
  lll_reduce(rows, watch, delta, [&](const LatticeStep& step) {
    Row& row = replayed[step.row];
    if (step.kind == LatticeStep::Kind::swap) {
      row.swap(replayed[step.other]);
    } else if (step.kind == LatticeStep::Kind::drop) {
      CHECK(row == Row(row.size()));
      replayed.erase(replayed.begin() + static_cast<std::ptrdiff_t>(step.row));
    } else {
      for (std::size_t column = 0; column < row.size(); ++column)
        row[column] -= step.multiple * replayed[step.other][column];
    }
  });
  CHECK(rows == replayed);
  CHECK(is_reduced(rows, delta));
}

LatticeRows knapsack(Random& random, std::size_t size, std::size_t bits) {
  LatticeRows rows(size, Row(size + 1));
  for (std::size_t row = 0; row < size; ++row) {
    rows[row][row] = 1;
    rows[row][size] = random_bits(random, bits);
  }
  return rows;
}

}  // namespace

TEST_CASE("lll on textbook bases") {
  using Whole = matrix::Matrix<Integer>;
  CHECK(matrix::lll({{1, 1, 1}, {-1, 0, 2}, {3, 5, 6}}) == Whole{{0, 1, 0}, {1, 0, 1}, {-1, 0, 2}});
  CHECK(matrix::lll({{2, 0}, {1, 2}}) == Whole{{2, 0}, {1, 2}});
  CHECK(abs(matrix::lll({{12}, {0}, {18}, {-27}})(0, 0)) == 3);
  CHECK(matrix::lll(Whole(20, 3)) == Whole(0, 3));
  CHECK(matrix::lll(Whole(20, 0)) == Whole(0, 0));
  CHECK(matrix::lll(Whole()) == Whole());
}

TEST_CASE("lll refuses what it cannot do") {
  const matrix::Matrix<Integer> a{{1, 2}, {3, 4}};
  CHECK_FAILS(matrix::lll(a, Rational(1, 4)), invalid_input, "delta");
  CHECK_FAILS(matrix::lll(a, Rational(101, 100)), invalid_input, "delta");
  CHECK_FAILS(matrix::lll({{Integer(1) << 200000}}), limit_exceeded, "too long");
  CHECK_FAILS(matrix::lll(matrix::Matrix<Integer>(1000, 1000)), limit_exceeded, "too long");
}

TEST_CASE("lll reduces awkward and dependent rows on both sides of the cut-overs") {
  Random random(1);
  const Rational deltas[] = {{26, 100}, {3, 4}, {99, 100}, 1};
  for (int round = 0; round < 160; ++round) {
    const std::size_t columns = 1 + random.below(7);
    const std::size_t limbs = 1 + random.below(round % 8 == 0 ? 12 : 3);
    LatticeRows rows(1 + random.below(tuning::float_lll_rows + 3), Row(columns));
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const bool is_dependent = row > 1 && random.below(4) == 0;
      const Integer weight = testing::awkward_integer(random, 1);
      for (std::size_t column = 0; column < columns; ++column) {
        rows[row][column] = is_dependent ? weight * rows[row - 1][column] + rows[0][column]
                                         : testing::awkward_integer(random, limbs);
      }
    }
    check_reduction(rows, deltas[random.below(4)]);
  }
}

TEST_CASE("lll reduces rows whose sizes are beyond the range of doubles") {
  Random random(2);
  check_reduction(knapsack(random, 4, 3000), {99, 100});
  LatticeRows triangle(5, Row(5));
  for (std::size_t row = 0; row < 5; ++row) {
    for (std::size_t column = 0; column <= row; ++column)
      triangle[row][column] = random_bits(random, 1 + (column * 3 % 5) * 600) + 1;
  }
  check_reduction(triangle, {99, 100});
}

TEST_CASE("floating point leaves the exact pass next to nothing") {
  Random random(3);
  for (const auto& [size, bits] : {std::pair{30, 600}, std::pair{100, 200}}) {
    LatticeRows rows = knapsack(random, size, bits);
    rows.push_back(rows[3]);
    Watch watch;
    FloatLll quick(rows);
    CHECK(quick.reduce(0.993, watch, {}));
    quick.copy_to(rows);
    CHECK(rows.size() == size);
    int swaps = 0;
    const IntegralLll exact(rows, watch, {99, 100},
                            [&](const LatticeStep& step) { swaps += step.kind == LatticeStep::Kind::swap; });
    CHECK(swaps < 10);
  }
}

TEST_CASE("removal leaves out just the rows that are longer than the bound") {
  Random random(4);
  for (int round = 0; round < 12; ++round) {
    // A planted relation is the one short vector.
    LatticeRows rows = knapsack(random, 14, 300);
    rows[13][14] = rows[0][14] - 2 * rows[5][14];
    Watch watch;
    lll_reduce_with_removal(rows, 6, watch);
    REQUIRE(rows.size() == 1);
    CHECK(gram_schmidt(rows)[0][0] == 6);
    lll_reduce_with_removal(rows, 5, watch);
    CHECK(rows.empty());
  }
}
