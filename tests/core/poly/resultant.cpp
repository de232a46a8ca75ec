#include "seminum/poly/algebra.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/evaluate.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

template <Ring R>
void check_resultants_and_inverses(PolySource<R> source) {
  const R& ring = source.ring;
  for (std::size_t round = 0; round < 12; ++round) {
    // The resultant of a product of x - r with f is the product of the values f(r).
    const poly::Poly<R> f = source.polynomial(1 + source.random.below(8));
    poly::Poly<R> g{ring.one()};
    Element<R> values = ring.one();
    for (const Element<R>& root : source.list(1 + round % 5)) {
      g = poly::mul(ring, g, {ring.neg(root), ring.one()});
      values = ring.mul(values, poly::evaluate(ring, f, root));
    }
    REQUIRE(poly::resultant(ring, g, f) == values);
    const poly::Poly<R> power = poly::pow_mod(ring, f, 5, g);
    REQUIRE(power == poly::div_rem(ring, poly::pow(ring, f, 5), g).remainder);
    if (ring.try_inverse(values)) {
      REQUIRE(poly::div_rem(ring, poly::mul(ring, power, poly::pow_mod(ring, f, -5, g)), g).remainder ==
              poly::Poly<R>{ring.one()});
    } else {
      CHECK_FAILS(poly::inverse_mod(ring, f, g), not_invertible, "");
    }
    const poly::Poly<R> slope = poly::derivative(ring, f);
    REQUIRE(poly::derivative(ring, poly::integral(ring, slope)) == slope);
  }
}

}  // namespace

TEST_CASE("resultant: it is a product of values, and a unit just if there is an inverse") {
  check_resultants_and_inverses(PolySource<Integers>{});
  check_resultants_and_inverses(PolySource<Rationals>{});
  check_resultants_and_inverses(PolySource<WordResidues>{WordResidues(5 * 5 * 5 * 7)});
  check_resultants_and_inverses(PolySource<Residues>{Residues(Integer(1) << 70), 3});
}

TEST_CASE("resultant: discriminants, where the derivative loses degree too") {
  CHECK(poly::discriminant(Integers{}, {-8, 1, 6, -3}) == -6000);
  CHECK(poly::discriminant(Rationals{}, {1, 0, Rational(1, 2)}) == Rational(-2));
  CHECK(poly::discriminant(WordResidues(3), {1, 1, 0, 2}) == 1);
  CHECK(poly::discriminant(Residues(8), {1, 1, 2}) == 1);
}

TEST_CASE("resultant: cyclotomic polynomials are irreducible, and multiply to x^n - 1") {
  poly::Poly<Integers> product{1};
  for (int divisor = 1; divisor <= 60; ++divisor) {
    if (60 % divisor != 0) continue;
    const poly::Poly<Integers> factor = poly::cyclotomic(Integers{}, divisor);
    CHECK(poly::is_irreducible(Integers{}, factor));
    product = poly::mul(Integers{}, product, factor);
  }
  CHECK(poly::sub(Integers{}, product, poly::pow(Integers{}, {0, 1}, 60)) == poly::Poly<Integers>{-1});
  // 2 is a primitive root of 29, and not of 31.
  const WordResidues field(2);
  CHECK(poly::is_irreducible(field, poly::cyclotomic(field, 29)));
  CHECK_FALSE(poly::is_irreducible(field, poly::cyclotomic(field, 31)));
}
