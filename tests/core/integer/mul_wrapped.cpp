#include "integer/multiply/mul_wrapped.hpp"

#include "seminum/integer/multiply.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::optional<Integer> wrapped_product(const Integer& a, const Integer& b, transform::Shape shape,
                                       unsigned width) {
  return limbs::try_wrapped_product(a.limbs(), b.limbs(), shape, width);
}

}  // namespace

TEST_CASE("a product that wraps around is the classical one") {
  Random random(9);
  for (int round = 0; round < 40; ++round) {
    const auto shape = transform::Shape::at_least(4096 + random.below(3000));
    const auto width = static_cast<unsigned>(9 + random.below(8));
    const std::size_t total = shape.length() / limb_bits * width - (round % 2 == 0 ? 0 : random.below(300));
    const std::size_t size = round % 3 == 0 ? total / 2 : 1 + random.below(total - 1);
    const Integer a = awkward_natural(random, size);
    const Integer b = awkward_natural(random, total - size);
    REQUIRE(wrapped_product(a, b, shape, width) == mul_classical(a, b));
  }
}

TEST_CASE("factors at and beside the moduli of a product that wraps around") {
  const transform::Shape shape{4, 8};
  const unsigned width = 12;
  const std::size_t bits = shape.length() * width;
  std::vector<Integer> factors{1, 2};
  for (const std::size_t part : {2, 4, 32}) {
    for (const int offset : {-2, -1, 0, 1, 2}) factors.push_back((Integer(1) << (bits / part)) + offset);
  }
  for (const Integer& a : factors) {
    for (const Integer& b : factors) {
      if ((a.limbs().size() + b.limbs().size()) * limb_bits <= bits)
        REQUIRE(wrapped_product(a, b, shape, width) == a * b);
    }
  }
}

TEST_CASE("a product that wraps around refuses digits that might round wrongly") {
  Random random(10);
  const Integer a = random_bits(random, 40000);
  CHECK_FALSE(wrapped_product(a, a + 1, {4, 8}, 22).has_value());
}
