#include "seminum/poly/multiply.hpp"

#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

constexpr poly::MulAlgorithm mul_algorithms[] = {poly::MulAlgorithm::automatic, poly::MulAlgorithm::classical,
                                                 poly::MulAlgorithm::karatsuba, poly::MulAlgorithm::fft};

template <Ring R>
void check_products(const R& ring, std::size_t most_terms, std::size_t most_limbs,
                    std::uint64_t largest_denominator = 1) {
  Random random(most_terms + most_limbs);
  const auto random_poly = [&] {
    poly::Poly<R> f(1 + random.below(most_terms));
    for (auto& term : f)
      term = ring.from_rational(
          Rational(awkward_integer(random, most_limbs), 1 + random.below(largest_denominator)));
    return f;
  };
  for (int round = 0; round < 12; ++round) {
    const poly::Poly<R> f = random_poly();
    const poly::Poly<R> other = random_poly();
    const poly::Poly<R>& g = round % 4 == 0 ? f : other;
    poly::Poly<R> expected(f.size() + g.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
      for (std::size_t j = 0; j < g.size(); ++j) ring.add_product(expected[i + j], f[i], g[j]);
    }
    poly::trim(ring, expected);
    for (const poly::MulAlgorithm algorithm : mul_algorithms)
      REQUIRE(poly::mul(ring, f, g, algorithm) == expected);
  }
}

}  // namespace

TEST_CASE("sums and products") {
  for (const poly::MulAlgorithm algorithm : mul_algorithms) {
    CHECK(poly::mul(Integers{}, {1, 0, 1}, {1, -1, 2}, algorithm) == poly::Poly<Integers>{1, -1, 3, -1, 2});
    CHECK(poly::mul(WordResidues(6), {2, 2}, {3, 3}, algorithm).empty());
    CHECK(poly::mul(Integers{}, {}, {1}, algorithm).empty());
    // The middle coefficient is as large as its slot allows.
    const poly::Poly<Integers> full(64, -Integer(0xffffffff));
    CHECK(poly::mul(Integers{}, full, poly::scale(Integers{}, full, -1), algorithm)[63] ==
          full[0] * full[0] * -64);
  }
  CHECK(poly::add(Integers{}, {1, 2}, {1, -2}) == poly::Poly<Integers>{2});
  CHECK(poly::sub(WordResidues(5), {1}, {1, 2}) == poly::Poly<WordResidues>{0, 3});
}

TEST_CASE("every algorithm agrees with the definition over every ring") {
  check_products(Integers{}, 5, 1);
  check_products(Integers{}, 70, 2);
  check_products(Integers{}, 20, 40);
  check_products(Rationals{}, 30, 1, 12);
  check_products(Residues((Integer(1) << 89) - 1), 50, 4);
  check_products(Residues(Integer(1) << 64), 50, 4);
  check_products(WordResidues(998244353), 200, 1);
  check_products(WordResidues(std::uint64_t{1} << 32), 200, 1);
}

TEST_CASE("powers") {
  CHECK(poly::pow(Integers{}, {1, 1}, 4) == poly::Poly<Integers>{1, 4, 6, 4, 1});
  CHECK(poly::pow(Integers{}, {}, 0) == poly::Poly<Integers>{1});
  CHECK(poly::pow(WordResidues(1), {}, 0).empty());
  CHECK(poly::pow(WordResidues(7), {1, 1}, 7) == poly::Poly<WordResidues>{1, 0, 0, 0, 0, 0, 0, 1});
  CHECK(poly::pow(Integers{}, {-1}, Integer(1) << 2000) == poly::Poly<Integers>{1});
  CHECK_FAILS(poly::pow(Integers{}, {1, 1}, -1), invalid_input, "negative");
  CHECK_FAILS(poly::pow(Integers{}, {0, 1}, 99999999999), limit_exceeded, "terms");
  CHECK_FAILS(poly::pow(Integers{}, {1, 1}, 1000000), limit_exceeded, "bits");
}

TEST_CASE("a slow algorithm is refused where it would seem to hang") {
  const poly::Poly<WordResidues> f(1000000, 1);
  CHECK_FAILS(poly::mul(WordResidues(7), f, f, poly::MulAlgorithm::classical), limit_exceeded, "'classical'");
}
