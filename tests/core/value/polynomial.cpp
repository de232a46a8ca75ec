#include <sstream>

#include "seminum/seminum.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

static_assert(!std::is_assignable_v<decltype(Polynomial{1}[0]), int>);
static_assert(!std::is_default_constructible_v<Polynomial<Residues>>);
static_assert(!std::is_convertible_v<Polynomial<Rationals>, Polynomial<Integers>>);

namespace {

/// Evaluating at a point respects every operation, and needs none of them.
template <BuiltInRing R>
void check_polynomial_operators(const R& ring) {
  PolySource<R> source{ring};
  for (std::size_t round = 0; round < 30; ++round) {
    const Polynomial f(ring, source.list(round % 9));
    const Polynomial g(ring, source.polynomial(1 + round % 4));
    const ScalarOf<R> x = Polynomial(ring, source.list(1))[0];
    REQUIRE((f + g)(x) == f(x) + g(x));
    REQUIRE((f - g)(x) == f(x) - g(x));
    REQUIRE((f * g)(x) == f(x) * g(x));
    REQUIRE((3 - x * f + 1)(x) == 4 - x * f(x));
    REQUIRE((-f)(x) == -f(x));
    REQUIRE(f(g)(x) == f(g(x)));
    REQUIRE(pow(f, 3) == f * f * f);
    const Polynomial low(ring, source.list(g.degree()));
    REQUIRE((f * g + low) / g == f);
    REQUIRE((f * g + low) % g == low);
    REQUIRE(Polynomial(ring, f.to_string()) == f);
    Polynomial h = f;
    REQUIRE(((((h += g) *= g) -= g) /= g) == f + g - 1);
    REQUIRE(((((h += 2) *= 3) -= 3) /= 3) == f + g);
    REQUIRE((h %= h * h + pow(Polynomial(ring, "x"), 30)) == f + g);
  }
}

}  // namespace

TEST_CASE("polynomial operators over each ring") {
  check_polynomial_operators(Integers{});
  check_polynomial_operators(Rationals{});
  check_polynomial_operators(mersenne_field());
  check_polynomial_operators(WordResidues(998244353));
  check_polynomial_operators(WideResidues((Integer(1) << 61) - 1));
}

TEST_CASE("a polynomial from a list or from text") {
  const Polynomial p{1, 0, 2};
  CHECK(p == Polynomial("2x^2 + 1"));
  CHECK(p == Polynomial(std::vector<int>{1, 0, 2, 0}));
  CHECK(p.degree() == 2);
  CHECK(p[2] == 2);
  CHECK(p[100] == 0);
  CHECK(Polynomial{0}.degree() == -1);
  CHECK(Polynomial{5} == 5);
  CHECK(p(1_q / 2) == 3_q / 2);
  CHECK(p * Polynomial<Rationals>{0.5_q} == Polynomial<Rationals>("x^2 + 1/2"));
  std::ostringstream stream;
  stream << p * p;
  CHECK(stream.str() == "4x^4 + 4x^2 + 1");
  CHECK(p.derivative().to_string({.variable = "t"}) == "4t");
}

TEST_CASE("a coefficient is always canonical") {
  const WordResidues ring(7);
  Polynomial p(ring, {-1, 9, 1_q / 2, Residue(3, 7), 7_z << 80});
  CHECK(p.coefficients() == std::vector<std::uint32_t>{6, 2, 4, 3});
  CHECK(Polynomial(ring, std::vector<std::uint32_t>{8, 7}).coefficients() == std::vector<std::uint32_t>{1});
  p.set(3, 14);
  p.set(0, -2);
  CHECK(p.coefficients() == std::vector<std::uint32_t>{5, 2, 4});
  p.set(4, 8);
  CHECK(p == Polynomial(ring, "x^4 + 4x^2 + 2x + 5"));
  CHECK((p * 7).is_zero());
  CHECK(p != Polynomial(WordResidues(11), p.coefficients()));
  CHECK_FAILS(p.set(-1, 1), limit_exceeded, "degree");
  CHECK_FAILS(p + Polynomial(WordResidues(5), {1}), invalid_input, "are 7 and 5");
  CHECK_FAILS(p * Residue(1, 5), invalid_input, "are 7 and 5");
  CHECK_FAILS(Polynomial{Residue(1, 5)}, invalid_input, "modulo 5 is not a plain number");
  CHECK_FAILS(Polynomial{1_q / 2}, invalid_input, "work over the rationals");
  CHECK_FAILS(Polynomial("x") / 2, not_invertible, "");
  CHECK_FAILS(p / 0, division_by_zero, "");
}

TEST_CASE("gcds, roots and factors of polynomial values") {
  const Polynomial x{0, 1};
  const Polynomial p = -6 * pow(x - 2, 2) * (x * x + 1);
  CHECK(gcd(p, x * x - 4) == x - 2);
  CHECK(p.roots() == std::vector<Integer>{2});
  const auto [unit, factors] = p.factor();
  CHECK(unit == -6);
  CHECK(factors == decltype(factors){{x - 2, 2}, {x * x + 1, 1}});
  const Polynomial f(Residues(5), "x^2 + 1");
  const Polynomial h(Residues(5), "x^2 - 4x + 4");
  CHECK(f.roots() == std::vector<Residue>{{2, 5}, {3, 5}});
  const auto bezout = xgcd(f, h);
  CHECK(bezout.g == Polynomial(Residues(5), "x - 2"));
  CHECK(bezout.x * f + bezout.y * h == bezout.g);
}
