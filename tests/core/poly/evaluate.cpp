#include "poly/evaluate/evaluate.hpp"

#include "base/tuning.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

template <Ring R>
void check_values(PolySource<R> source, std::initializer_list<std::size_t> sizes) {
  const R& ring = source.ring;
  for (const std::size_t points : sizes) {
    std::vector<Element<R>> xs(points);
    for (std::size_t index = 0; index < points; ++index)
      xs[index] =
          ring.from_rational(Rational(Integer(index * index) - 5, std::is_same_v<R, Integers> ? 1 : 3));
    for (const std::size_t terms : sizes) {
      const poly::Poly<R> f = source.polynomial(terms);
      const std::vector<Element<R>> ys = poly::evaluate_many(ring, f, xs);
      REQUIRE(ys.size() == points);
      for (std::size_t index = 0; index < points; index += 1 + points / 20) {
        REQUIRE(ys[index] == poly::horner(ring, f, xs[index]));
        REQUIRE(ys[index] == poly::evaluate(ring, f, xs[index]));
      }
      if (terms <= points) REQUIRE(poly::interpolate(ring, xs, ys) == f);
    }
  }
}

template <Ring R>
void check_compositions(PolySource<R> source) {
  const R& ring = source.ring;
  for (int round = 0; round < 20; ++round) {
    const poly::Poly<R> f = source.list(source.random.below(19));
    const poly::Poly<R> g = source.list(source.random.below(5));
    poly::Poly<R> expected;
    for (std::size_t power = f.size(); power-- > 0;)
      expected = poly::add(ring, poly::mul(ring, expected, g), {f[power]});
    REQUIRE(poly::compose(ring, f, g) == expected);
  }
}

}  // namespace

TEST_CASE("values, derivatives and reversals, by example") {
  using Whole = poly::Poly<Integers>;
  CHECK(poly::evaluate(Integers{}, {2, 1, 4, 3, 5}, 3) == 527);
  CHECK(poly::evaluate_many(Integers{}, {-1, 0, 1}, {0, 1, -1}) == Whole{-1, 0, 0});
  CHECK(poly::interpolate(Rationals{}, {0, 1, 2}, {0, 1, 3}) ==
        poly::Poly<Rationals>{0, Rational(1, 2), Rational(1, 2)});
  CHECK(poly::derivative(WordResidues(3), {1, 1, 1, 1}) == poly::Poly<WordResidues>{1, 2});
  CHECK(poly::reverse(Integers{}, {0, 1, 2, 0}) == Whole{2, 1});
  CHECK(poly::reverse(Integers{}, {1, 2}, 3) == Whole{0, 0, 2, 1});
  CHECK_FAILS(poly::reverse(Integers{}, {1, 2, 3}, 1), invalid_input, "degree 1");
}

TEST_CASE("interpolation names the points at fault") {
  CHECK_FAILS(poly::interpolate(Integers{}, {1, 2}, {1}), invalid_input, "2 points in xs but 1");
  CHECK_FAILS(poly::interpolate(Rationals{}, {1, 7, 3, 7}, {1, 2, 3, 4}), invalid_input,
              "point 7 is repeated");
  CHECK_FAILS(poly::interpolate(WordResidues(11), {1, 7, 7}, {1, 2, 3}), invalid_input,
              "point 7 is repeated modulo 11");
  CHECK_FAILS(poly::interpolate(WordResidues(15), {0, 1, 4}, {1, 2, 3}), not_invertible,
              "points 1 and 4 differ by 3");
  CHECK_FAILS(poly::interpolate(Integers{}, {0, 2}, {0, 1}), invalid_input, "1/2 is not an integer");
}

TEST_CASE("interpolation is not misled by the primes it uses") {
  const Integer primes = Integer(1073741827) * 1073741831 * 1073741833;
  CHECK(poly::interpolate(Rationals{}, {0, primes}, {0, 1}) == poly::Poly<Rationals>{0, Rational(1, primes)});
  CHECK(poly::interpolate(Rationals{}, {0, Rational(1, primes)}, {0, 1}) == poly::Poly<Rationals>{0, primes});
  CHECK(poly::interpolate(Integers{}, {0, 1}, {0, primes}) == poly::Poly<Integers>{0, primes});
}

TEST_CASE("many values agree with Horner's rule, and interpolation undoes them") {
  const std::initializer_list<std::size_t> sizes = {0, 1, tuning::subproduct_leaf + 1,
                                                    tuning::poly_evaluate_by_tree + 1};
  check_values<WordResidues>({WordResidues(998244353)}, {0, 1, 17, 49, 512, 1025});
  check_values<WordResidues>({WordResidues(4294967291)}, sizes);
  check_values<Residues>({mersenne_field(), 3}, sizes);
  check_values<Integers>({{}, 3}, {0, 1, 2, tuning::poly_evaluate_by_halves + 6});
  check_values<Rationals>({{}, 2}, {0, 1, 2, 30});
}

TEST_CASE("compositions agree with Horner's rule") {
  check_compositions<WordResidues>({WordResidues(12)});
  check_compositions<Residues>({mersenne_field(), 3});
  check_compositions<Integers>({{}, 2});
  check_compositions<Rationals>({{}});
  const poly::Poly<Integers> ones(100000, 1);
  CHECK_FAILS(poly::compose(Integers{}, ones, ones), limit_exceeded, "terms");
  CHECK_FAILS(poly::compose(Integers{}, ones, {1, 1}), limit_exceeded, "bits");
  CHECK_FAILS(poly::evaluate(Integers{}, ones, Integer(1) << 100000), limit_exceeded, "bits");
}
