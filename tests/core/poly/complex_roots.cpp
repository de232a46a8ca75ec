#include <cmath>
#include <tuple>

#include "from_roots.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/poly/roots.hpp"

using namespace seminum;
using testing::fraction_poly;

namespace {

using RootTriples = std::vector<std::tuple<double, double, std::size_t>>;

RootTriples complex_triples(const poly::Poly<Rationals>& f) {
  RootTriples triples;
  for (const auto& [re, im, multiplicity] : poly::complex_roots(f))
    triples.emplace_back(re, im, multiplicity);
  return triples;
}

}  // namespace

TEST_CASE("complex roots with their multiplicities") {
  CHECK(complex_triples(fraction_poly("x^2 (x - 3)^3 (x^2 + 4)")) ==
        RootTriples{{0, -2, 1}, {0, 0, 2}, {0, 2, 1}, {3, 0, 3}});
  CHECK(complex_triples(fraction_poly("x^2 - 2")) ==
        RootTriples{{-std::sqrt(2), 0, 1}, {std::sqrt(2), 0, 1}});
  CHECK(complex_triples(fraction_poly("x - 8e23")) == RootTriples{{8e23, 0, 1}});
  CHECK(complex_triples({3}).empty());
  CHECK_FAILS(poly::complex_roots({}), invalid_input, "zero");
  CHECK_FAILS(poly::complex_roots(fraction_poly("x - 10^400")), limit_exceeded, "too large for a double");
  CHECK_FAILS(poly::complex_roots(fraction_poly("x^10000 - 1")), limit_exceeded, "10000 distinct roots");
}

TEST_CASE("Wilkinson's polynomial, exact and disturbed") {
  std::vector<Rational> planted;
  RootTriples expected;
  for (int root = 1; root <= 20; ++root) {
    planted.emplace_back(root);
    expected.emplace_back(root, 0, 1);
  }
  auto f = testing::from_roots(Rationals{}, planted);
  CHECK(complex_triples(f) == expected);
  f[19] -= Rational(1, 1 << 23);
  const auto disturbed = poly::complex_roots(f);
  CHECK(std::count_if(disturbed.begin(), disturbed.end(), [](const auto& root) { return root.im == 0; }) ==
        10);
  CHECK(disturbed[19].re == doctest::Approx(20.846908101).epsilon(1e-10));
  CHECK(disturbed[16].im == doctest::Approx(2.812624894).epsilon(1e-9));
}

TEST_CASE("clusters and bad scales") {
  CHECK(complex_triples(fraction_poly("(x - 1)^2 + 1e-200")) == RootTriples{{1, -1e-100, 1}, {1, 1e-100, 1}});
  CHECK(complex_triples(fraction_poly("(x - 1)^2 - 1e-200")) == RootTriples{{1, 0, 1}, {1, 0, 1}});
  CHECK(complex_triples(fraction_poly("(x - 1e-300)(x + 1e300)(x - 1e150)(x - 1)")) ==
        RootTriples{{-1e300, 0, 1}, {1e-300, 0, 1}, {1, 0, 1}, {1e150, 0, 1}});
  CHECK(complex_triples(fraction_poly("(x - 1e-30)^2 + 1")) == RootTriples{{1e-30, -1, 1}, {1e-30, 1, 1}});
  // Mignotte's polynomial has four real roots, two of them within 10^-40 of 1/100.
  const auto mignotte = poly::complex_roots(fraction_poly("x^40 - 2(100x - 1)^2"));
  CHECK(std::count_if(mignotte.begin(), mignotte.end(), [](const auto& root) { return root.im == 0; }) == 4);
  CHECK(std::count_if(mignotte.begin(), mignotte.end(), [](const auto& root) { return root.re == 0.01; }) ==
        2);
}

TEST_CASE("planted complex roots come back rounded to nearest") {
  Random random(31);
  for (int round = 0; round < 60; ++round) {
    poly::Poly<Rationals> f{1};
    RootTriples expected;
    const Rational scale = seminum::pow(Rational(10), Integer(random.below(41)) - 20);
    const Rational spacing = seminum::pow(Rational(1, 7), random.below(16));
    for (int index = 0; index <= round % 6; ++index) {
      const Rational re = (spacing * index - Integer(round % 3)) * scale;
      const Rational im = spacing * random.below(3) * scale;
      const std::size_t multiplicity = 1 + random.below(2) * random.below(3);
      const auto factor =
          im.is_zero() ? poly::Poly<Rationals>{-re, 1} : poly::Poly<Rationals>{re * re + im * im, re * -2, 1};
      f = poly::mul(Rationals{}, f, poly::pow(Rationals{}, factor, multiplicity));
      if (!im.is_zero()) expected.emplace_back(re.to_double(), -im.to_double(), multiplicity);
      expected.emplace_back(re.to_double(), im.to_double(), multiplicity);
    }
    CHECK(complex_triples(f) == expected);
  }
}

TEST_CASE("many roots on a circle") {
  const auto roots = poly::complex_roots(fraction_poly("x^100 - 1"));
  REQUIRE(roots.size() == 100);
  for (std::size_t index = 1; index < 99; index += 2) {
    const double angle = std::acos(-1) * static_cast<double>(index + 1) / 100;
    CHECK(roots[index].re == doctest::Approx(-std::cos(angle)).epsilon(1e-14));
    CHECK((roots[index].re == roots[index + 1].re && roots[index].im == -roots[index + 1].im));
  }
}
