#include "seminum/poly/factor.hpp"

#include "from_roots.hpp"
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

TEST_CASE("factor refuses what it cannot do") {
  CHECK_FAILS(poly::factor(Integers{}, swinnerton_dyer({2, 3, 5, 7, 11, 13, 17})), limit_exceeded,
              "exponential");
  CHECK_FAILS(poly::factor(Integers{}, whole_poly("x^100000 + x + 1")), limit_exceeded, "too long");
  CHECK_FAILS(poly::factor(Integers{}, {}), invalid_input, "zero");
  CHECK_FAILS(poly::factor(Residues(15), {1, 1}), invalid_input, "15");
}
