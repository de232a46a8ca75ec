#include "poly/series/series.hpp"
#include "seminum/poly/evaluate.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

template <Ring R>
poly::Poly<R> cut_off(const R& ring, const poly::Poly<R>& f, std::size_t terms) {
  return poly::trimmed(ring, poly::truncated(f, terms));
}

template <Ring R>
void check_exp_and_log(PolySource<R> source) {
  const R& ring = source.ring;
  for (const std::size_t terms : {1, 2, 3, 7, 16, 21}) {
    poly::Poly<R> f = source.list(terms);
    f[0] = {};
    const poly::Poly<R> y = poly::exp_series(ring, f, terms);
    REQUIRE(poly::derivative(ring, y) ==
            cut_off(ring, poly::mul(ring, y, poly::derivative(ring, f)), terms - 1));
    REQUIRE(poly::log_series(ring, y, terms) == cut_off(ring, f, terms));
    REQUIRE(poly::pow_series(ring, poly::pow_series(ring, y, Rational(-1, 3), terms), -3, terms) == y);
  }
}

template <Ring R>
void check_powers_and_compositions(PolySource<R> source) {
  const R& ring = source.ring;
  for (const std::size_t terms : {1, 2, 5, 26}) {
    const poly::Poly<R> f = source.list(terms + 3);
    const poly::Poly<R> g = source.list(3);
    for (const int exponent : {0, 3, 17, 70})
      REQUIRE(poly::pow_series(ring, g, exponent, terms) ==
              cut_off(ring, poly::pow(ring, g, exponent), terms));
    REQUIRE(poly::compose_series(ring, f, g, terms) == cut_off(ring, poly::compose(ring, f, g), terms));
    poly::Poly<R> h = f;
    h[0] = {};
    h[1] = ring.neg(ring.one());
    REQUIRE(poly::compose_series(ring, poly::revert_series(ring, h, terms), h, terms) ==
            cut_off(ring, poly::Poly<R>{{}, ring.one()}, terms));
  }
}

}  // namespace

TEST_CASE("series: exp solves its differential equation, and log undoes it") {
  check_exp_and_log(PolySource<Rationals>{});
  check_exp_and_log(PolySource<WordResidues>{WordResidues(998244353)});
  check_exp_and_log(PolySource<Residues>{mersenne_field(), 3});
  check_exp_and_log(PolySource<Residues>{Residues(23 * 29)});
}

TEST_CASE("series: powers and compositions are those of polynomials, cut off") {
  check_powers_and_compositions(PolySource<Integers>{});
  check_powers_and_compositions(PolySource<Rationals>{});
  check_powers_and_compositions(PolySource<WordResidues>{WordResidues(360)});
  check_powers_and_compositions(PolySource<WordResidues>{WordResidues(1)});
  check_powers_and_compositions(PolySource<Residues>{Residues(Integer(3) << 40), 2});
}

TEST_CASE("series: a result that the ring lacks is refused by its cause") {
  CHECK_FAILS(poly::exp_series(Rationals{}, {3, 1}, 4), invalid_input, "but is 3");
  CHECK_FAILS(poly::exp_series(Integers{}, {0, 1}, 4), not_invertible, "1/2");
  CHECK_FAILS(poly::log_series(WordResidues(7), {1, 1}, 8), not_invertible, "divides by 7");
  CHECK_FAILS(poly::revert_series(Residues(6), {0, 2}, 8), not_invertible, "coefficient of x is 2");
  CHECK_FAILS(poly::pow_series(Integers{}, {2, 1}, Integer(1) << 31, 4), limit_exceeded, "limit");
}
