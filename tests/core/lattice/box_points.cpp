#include "lattice/box_points.hpp"

#include "seminum/integer/divide.hpp"
#include "support/support.hpp"

using namespace seminum;

TEST_CASE("the points in a box are those found by trying every first coordinate") {
  Random random(5);
  std::size_t points = 0;
  for (int trial = 0; trial < 300; ++trial) {
    // The lattice of the (x, a1 x, a2 x, ...) modulo m, with sides below m: x settles the point.
    const std::size_t size = 1 + random.below(6);
    const std::uint64_t modulus = 2 + random.below(400);
    LatticeRows basis(size, std::vector<Integer>(size));
    std::vector<Integer> least(size);
    std::vector<Integer> sides(size);
    for (std::size_t column = 0; column < size; ++column) {
      basis[column][column] = modulus;
      basis[0][column] = column == 0 ? 1 : random.below(trial % 3 == 0 ? 3 : modulus);
      least[column] = testing::awkward_integer(random, 3);
      sides[column] = random.below(10) == 0 ? 0 : modulus - 1 - random.below(modulus / 2);
    }

    std::vector<Integer> expected;
    for (Integer x = least[0]; x <= least[0] + sides[0]; ++x) {
      bool is_inside = true;
      for (std::size_t column = 1; column < size; ++column)
        is_inside &= mod(x * basis[0][column] - least[column], modulus) <= sides[column];
      if (is_inside) expected.push_back(x);
    }

    Watch watch;
    BoxPoints box(basis, least, sides, watch);
    std::vector<Integer> found;
    for (BoxPoints::Line line; box.next_line(line, {});)
      for (Integer index; index < line.count; ++index) found.push_back(line.first + index * box.line_step());
    std::sort(found.begin(), found.end());
    REQUIRE(found == expected);
    points += found.size();
  }
  CHECK(points > 3000);
}
