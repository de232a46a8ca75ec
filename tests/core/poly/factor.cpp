#include "seminum/poly/factor.hpp"

#include "from_roots.hpp"
#include "poly/factor/knapsack.hpp"
#include "poly/factor/logarithmic_derivative.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/poly/evaluate.hpp"

using namespace seminum;
using testing::fraction_poly;
using testing::whole_poly;

namespace {

/// The minimal polynomial of the sum of the square roots of these primes, which is irreducible but has only
/// factors of degree 1 and 2 modulo any prime.
poly::Poly<Integers> swinnerton_dyer(std::initializer_list<int> primes) {
  const Integers ring;
  poly::Poly<Integers> f{0, 1};
  for (const int prime : primes) {
    // f(x + sqrt p) = even + odd sqrt p, by Horner's rule.
    poly::Poly<Integers> even;
    poly::Poly<Integers> odd;
    for (std::size_t power = f.size(); power-- > 0;) {
      const auto next = poly::add(ring, poly::mul(ring, even, {0, 1}), poly::scale(ring, odd, prime));
      odd = poly::add(ring, poly::mul(ring, odd, {0, 1}), even);
      even = poly::add(ring, next, {f[power]});
    }
    f = poly::sub(ring, poly::mul(ring, even, even), poly::scale(ring, poly::mul(ring, odd, odd), prime));
  }
  return f;
}

}  // namespace

TEST_CASE("factors are normalised and ordered") {
  using Whole = std::vector<poly::FactorPower<Integer>>;
  const auto whole = poly::factor(Integers{}, whole_poly("-6 x^2 (2x + 1)^3 (x^2 + 1)(x - 1)(3x + 1)"));
  CHECK(whole.unit == -6);
  CHECK(whole.factors == Whole{{{-1, 1}, 1}, {{0, 1}, 2}, {{1, 2}, 3}, {{1, 3}, 1}, {{1, 0, 1}, 1}});

  const auto fractions = poly::factor(Rationals{}, fraction_poly("(2x + 1)(3x + 1)/4"));
  CHECK(fractions.unit == Rational(3, 2));
  CHECK(fractions.factors == std::vector<poly::FactorPower<Rational>>{{{{1, 3}, 1}, 1}, {{{1, 2}, 1}, 1}});

  const Residues field(3);
  const auto modular = poly::factor(field, poly::parse(field, "2 (x + 1)^13 (x^2 + 1)^9 (x + 2)^2"));
  CHECK(modular.unit == 2);
  CHECK(modular.factors == Whole{{{1, 1}, 13}, {{2, 1}, 2}, {{1, 0, 1}, 9}});
  CHECK(poly::factor(Integers{}, {-5}).factors.empty());
}

TEST_CASE("x^(p^k) - x has every irreducible factor whose degree divides k") {
  const WordResidues two(2);
  const WordResidues five(5);
  CHECK(poly::factor(two, poly::parse(two, "x^1024 + x")).factors.size() == 2 + 1 + 6 + 99);
  CHECK(poly::factor(five, poly::parse(five, "x^625 - x")).factors.size() == 5 + 10 + 150);
}

TEST_CASE("inputs that split into many factors modulo every prime") {
  CHECK(poly::factor(Integers{}, whole_poly("x^2520 - 1")).factors.size() == 48);
  CHECK(poly::factor(Integers{}, whole_poly("x^120 - 2^120")).factors.size() == 16);
  CHECK(poly::factor(Integers{}, swinnerton_dyer({2, 3, 5, 7, 11, 13})).factors.size() == 1);
  const auto first = swinnerton_dyer({2, 3, 5, 7, 11});
  const auto second = swinnerton_dyer({2, 3, 5, 7, 13});
  const auto both = poly::factor(Integers{}, poly::mul(Integers{}, first, second)).factors;
  CHECK(both ==
        std::vector<poly::FactorPower<Integer>>{{std::min(first, second), 1}, {std::max(first, second), 1}});
}

TEST_CASE("van Hoeij's lattice recombines many modular factors") {
  const Integers ring;
  CHECK(poly::factor(ring, swinnerton_dyer({2, 3, 5, 7, 11, 13, 17})).factors.size() == 1);
  // Neither monic nor a polynomial in x^2.
  const auto first = poly::compose(ring, swinnerton_dyer({2, 3, 5, 7, 11}), {-2, 35});
  const auto second = poly::compose(ring, swinnerton_dyer({2, 3, 5, 7, 11, 13}), {1, 6});
  const auto both = poly::factor(ring, poly::mul(ring, first, second));
  REQUIRE(both.factors.size() == 2);
  CHECK(poly::scale(ring, poly::mul(ring, both.factors[0].factor, both.factors[1].factor), both.unit) ==
        poly::mul(ring, first, second));
  CHECK(poly::factor(ring, whole_poly("(x + 2)^120 - 1")).factors.size() == 16);
}

TEST_CASE("a factor of a deflated polynomial may split again") {
  for (const auto& [text, count] : {std::pair{"x^36 + 4", 2},
                                    {"x^64 + 4", 2},
                                    {"x^64 - 2", 1},
                                    {"x^64 + 16", 1},
                                    {"8x^45 - 27", 2},
                                    {"x^70 - 128", 2},
                                    {"x (x^40 - 9)", 3}})
    CHECK(poly::factor(Integers{}, whole_poly(text)).factors.size() == count);
}

TEST_CASE("the logarithmic derivative of a true factor is within its bound, from either end") {
  const Integers integers;
  const Residues ring((Integer(1) << 521) - 1);
  Random random(7);
  for (int round = 0; round < 60; ++round) {
    poly::Poly<Integers> parts[2];
    for (auto& part : parts) {
      part.resize(2 + random.below(8));
      for (Integer& term : part) term = testing::awkward_integer(random, 4);
      part.front() = testing::awkward_natural(random, 1 + random.below(4));
      part.back() = testing::awkward_natural(random, 1 + random.below(4));
    }
    const auto f = poly::mul(integers, parts[0], parts[1]);
    const auto exact = poly::mul(integers, parts[1], poly::derivative(integers, parts[0]));
    const std::vector<std::size_t> bits = poly::logarithmic_derivative_bits(f);
    poly::Poly<Integers> monic = parts[0];
    for (Integer& term : monic) term = ring.from_integer(term * *ring.try_inverse(parts[0].back()));
    poly::LogarithmicDerivatives high(ring, f, {monic}, false);
    poly::LogarithmicDerivatives low(ring, f, {monic}, true);
    for (std::size_t power = 0; power < exact.size(); ++power) {
      CHECK(exact[power].bit_length() <= bits[power + 1]);
      CHECK(high.next()[0] == ring.from_integer(exact[exact.size() - 1 - power]));
      const Integer mirrored = f[power] * (monic.size() - 1) - (power > 0 ? exact[power - 1] : 0);
      CHECK(low.next()[0] == ring.from_integer(mirrored));
      CHECK(mirrored.bit_length() <= bits[power]);
    }
  }
}

TEST_CASE("factor refuses what it cannot do") {
  CHECK_FAILS(poly::factor(Integers{}, whole_poly("x^3000 + x + 1"), {0, {}}), timeout, "time ran out");
  CHECK_FAILS(poly::Knapsack().reset(limits::recombined_factors + 1), limit_exceeded, "left to recombine");
  CHECK_FAILS(poly::factor(Integers{}, whole_poly("x^100000 + x + 1")), limit_exceeded, "too long");
  CHECK_FAILS(poly::factor(Integers{}, {}), invalid_input, "zero");
  CHECK_FAILS(poly::factor(Residues(15), {1, 1}), invalid_input, "15");
}
