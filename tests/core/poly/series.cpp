#include "poly/series/series.hpp"

#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

template <Ring R>
poly::Poly<R> modulo_power(const R& ring, const poly::Poly<R>& f, std::size_t terms) {
  poly::Poly<R> low = poly::truncated(f, terms);
  poly::trim(ring, low);
  return low;
}

template <Ring R>
void check_series(PolySource<R> source, std::initializer_list<std::size_t> sizes) {
  const R& ring = source.ring;
  for (const std::size_t terms : sizes) {
    poly::Poly<R> f = source.list(1 + source.random.below(2 * terms));
    f[0] = ring.neg(ring.one());
    REQUIRE(modulo_power(ring, poly::mul(ring, f, poly::inverse_series(ring, f, terms)), terms) ==
            poly::Poly<R>{ring.one()});

    // phi = (y - root)(1 + x a y + x b y^2) has the one root that starts as `root` does.
    const poly::Poly<R> root = source.list(terms + 2);
    poly::Poly<R> a = source.list(4);
    poly::Poly<R> b = source.list(3);
    a[0] = b[0] = {};
    const std::vector<poly::Poly<R>> phi = {poly::sub(ring, {}, root),
                                            poly::sub(ring, {ring.one()}, poly::mul(ring, a, root)),
                                            poly::sub(ring, a, poly::mul(ring, b, root)), b};
    REQUIRE(poly::series_root(ring, phi, root[0], terms) == modulo_power(ring, root, terms));
  }
}

}  // namespace

TEST_CASE("series, by example") {
  using Whole = poly::Poly<Integers>;
  CHECK(poly::inverse_series(Integers{}, {1, -1, -1}, 8) == Whole{1, 1, 2, 3, 5, 8, 13, 21});
  CHECK(poly::inverse_series(Integers{}, {1, 0, 1}, 4) == Whole{1, 0, -1});
  CHECK(poly::inverse_series(Integers{}, {1, 1}, 0).empty());
  CHECK(poly::inverse_series(WordResidues(1), {}, 5).empty());
  CHECK(poly::series_root(Integers{}, {{1}, {-1}, {0, 1}}, 1, 7) == Whole{1, 1, 2, 5, 14, 42, 132});
  CHECK(poly::series_root(Integers{}, {{-1, 4}, {}, {1}}, 1, 4) == Whole{1, -2, -2, -4});
  CHECK_FAILS(poly::inverse_series(Integers{}, {2, 1}, 3), not_invertible, "constant term is 2");
  CHECK_FAILS(poly::inverse_series(Rationals{}, {}, 3), not_invertible, "constant term is 0");
  CHECK_FAILS(poly::series_root(Integers{}, {{-1, -1}, {}, {1}}, 1, 4), invalid_input,
              "1/2 is not an integer");
  CHECK_FAILS(poly::series_root(Integers{}, {{-1, -1}, {}, {1}}, 2, 4), invalid_input,
              "y0 = 2 is not a root");
  CHECK_FAILS(poly::series_root(Rationals{}, {{0, -1}, {}, {1}}, 0, 4), not_invertible, "not a simple root");
  CHECK_FAILS(poly::series_root(WordResidues(8), {{7, 1}, {}, {1}}, 1, 4), not_invertible,
              "not a simple root");
}

TEST_CASE("inverses and roots satisfy their equations") {
  for (const std::uint64_t modulus : {2ULL, 998244353ULL, 1ULL << 32})
    check_series<WordResidues>({WordResidues(modulus)}, {1, 2, 3, 64, 65, 1000});
  check_series<Residues>({mersenne_field(), 3}, {1, 2, 7, 100});
  check_series<Integers>({{}}, {1, 5, 33});
  check_series<Rationals>({{}}, {1, 5, 17});
}
