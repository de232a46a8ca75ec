#include "seminum/poly/gcd.hpp"

#include "base/tuning.hpp"
#include "seminum/poly/divide.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// A common divisor that is a combination of both is the gcd.
template <Ring R>
void check_bezout(PolySource<R> source, std::initializer_list<std::size_t> sizes) {
  const R& ring = source.ring;
  for (const std::size_t size : sizes) {
    const poly::Poly<R> common = source.polynomial(1 + source.random.below(size));
    const poly::Poly<R> f = poly::mul(ring, common, source.polynomial(size));
    const poly::Poly<R> g =
        poly::mul(ring, common, source.polynomial(size - source.random.below(size / 4 + 1)));
    const auto [divisor, x, y] = poly::xgcd(ring, f, g);
    REQUIRE(divisor.back() == ring.one());
    REQUIRE(poly::add(ring, poly::mul(ring, x, f), poly::mul(ring, y, g)) == divisor);
    REQUIRE(poly::div_rem(ring, f, divisor).remainder.empty());
    REQUIRE(poly::div_rem(ring, g, divisor).remainder.empty());
    REQUIRE(x.size() + divisor.size() <= g.size());
    REQUIRE(poly::gcd(ring, g, f) == divisor);
  }
}

}  // namespace

TEST_CASE("gcds, by example") {
  using Whole = poly::Poly<Integers>;
  CHECK(poly::gcd(Integers{}, {-2, 0, 2}, {4, 4}) == Whole{2, 2});
  CHECK(poly::gcd(Integers{}, {}, {4, -6}) == Whole{-4, 6});
  CHECK(poly::gcd(Integers{}, {6}, {4, 8}) == Whole{2});
  CHECK(poly::gcd(Integers{}, {}, {}).empty());
  CHECK(poly::xgcd(Rationals{}, {}, {}).x.empty());
  CHECK(poly::xgcd(WordResidues(5), {}, {}).x.empty());
  CHECK(poly::xgcd(Rationals{}, {2, 4}, {}).x == poly::Poly<Rationals>{Rational(1, 4)});
  CHECK(poly::xgcd(Rationals{}, {}, {2, 4}).y == poly::Poly<Rationals>{Rational(1, 4)});
  CHECK_FAILS(poly::gcd(WordResidues(15), {1, 1}, {1}), invalid_input, "15 is not prime");
  CHECK_FAILS(poly::xgcd(Integers{}, {1, 1}, {1}), invalid_input, "field");
}

TEST_CASE("a gcd is not misled by the primes it uses") {
  const Integers ring;
  for (const Integer& unlucky :
       {Integer(1073741827), Integer(1073741831), Integer(1073741827) * 1073741831 * 1073741833}) {
    const poly::Poly<Integers> common = {Integer(1) << 100, 3};
    CHECK(poly::gcd(ring, poly::mul(ring, common, {0, 1}), poly::mul(ring, common, {unlucky, 1})) == common);
    CHECK(poly::gcd(ring, {0, 1, unlucky}, {1, unlucky}) == poly::Poly<Integers>{1, unlucky});
    CHECK(poly::xgcd(Rationals{}, {0, 1}, {unlucky, 1}).y == poly::Poly<Rationals>{Rational(1, unlucky)});
  }
}

TEST_CASE("cofactors prove the gcd, on both sides of the half-gcd") {
  for (const std::uint64_t prime : {2ULL, 998244353ULL, 4294967291ULL})
    check_bezout<WordResidues>({WordResidues(prime)}, {1, 2, 3, 40, tuning::word_poly_gcd_by_halves + 100});
  check_bezout<WideResidues>({wide_field(), 2}, {1, 2, 9, tuning::wide_poly_gcd_by_halves + 10});
  check_bezout<Residues>({mersenne_field(), 3}, {1, 2, 9, tuning::poly_gcd_by_halves / 3 + 20});
  // Small fields make the degrees drop by more than one at a time.
  check_bezout<Residues>({Residues(2)}, {101, 127, 128, 129, 200, 300});
  check_bezout<Rationals>({{}}, {1, 2, 3, 8, 20});
}
