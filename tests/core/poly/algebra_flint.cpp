#include <flint/fmpq_poly.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>

#include "poly/terms.hpp"
#include "seminum/poly/divide.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/poly/series.hpp"
#include "seminum/rational/denominators.hpp"
#include "support/gmp.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// One polynomial in each of FLINT's three types, with the conversions between them and ours.
class FlintPoly {
 public:
  explicit FlintPoly(const Integer& modulus) {
    fmpz_t value;
    fmpz_init(value);
    fmpz_set_mpz(value, Gmp(modulus.is_zero() ? 2 : modulus));
    fmpz_mod_ctx_init(context, value);
    fmpz_clear(value);
    fmpz_poly_init(whole);
    fmpq_poly_init(fractions);
    fmpz_mod_poly_init(residues, context);
  }

  template <Ring R>
  FlintPoly(const R& ring, const poly::Poly<R>& f) : FlintPoly(ring.characteristic()) {
    std::vector<Rational> terms;
    for (const Element<R>& term : f) terms.push_back(ring.to_rational(term));
    const CommonDenominator cleared = clear_denominators(terms);
    fmpz_t value;
    fmpz_init(value);
    for (std::size_t power = 0; power < f.size(); ++power) {
      fmpz_set_mpz(value, Gmp(cleared.numerators[power]));
      fmpz_poly_set_coeff_fmpz(whole, static_cast<slong>(power), value);
    }
    fmpz_mod_poly_set_fmpz_poly(residues, whole, context);
    fmpq_poly_set_fmpz_poly(fractions, whole);
    fmpz_set_mpz(value, Gmp(cleared.denominator));
    fmpq_poly_scalar_div_fmpz(fractions, fractions, value);
    fmpz_clear(value);
  }

  FlintPoly(const FlintPoly&) = delete;
  FlintPoly& operator=(const FlintPoly&) = delete;

  ~FlintPoly() {
    fmpz_poly_clear(whole);
    fmpq_poly_clear(fractions);
    fmpz_mod_poly_clear(residues, context);
    fmpz_mod_ctx_clear(context);
  }

  [[nodiscard]] poly::Poly<Integers> in(const Integers& /*ring*/) const {
    return integers(whole->coeffs, whole->length);
  }

  [[nodiscard]] poly::Poly<Rationals> in(const Rationals& /*ring*/) const {
    return over_denominator(integers(fractions->coeffs, fractions->length), integers(fractions->den, 1)[0]);
  }

  template <Ring R>
  [[nodiscard]] poly::Poly<R> in(const R& ring) const {
    return poly::from_rationals(ring, poly::to_rationals(integers(residues->coeffs, residues->length)));
  }

  fmpz_mod_ctx_t context;
  fmpz_poly_t whole;
  fmpq_poly_t fractions;
  fmpz_mod_poly_t residues;

 private:
  static std::vector<Integer> integers(const fmpz* values, slong count) {
    std::vector<Integer> converted;
    for (slong index = 0; index < count; ++index) {
      Gmp value;
      fmpz_get_mpz(value, values + index);
      converted.push_back(value.integer());
    }
    return converted;
  }
};

/// FLINT's answers for one pair of polynomials.
struct FlintAnswers {
  template <Ring R>
  FlintAnswers(const R& ring, const poly::Poly<R>& first, const poly::Poly<R>& second)
      : f(ring, first),
        g(ring, second),
        quotient(ring, {}),
        remainder(ring, {}),
        gcd(ring, {}),
        x(ring, {}),
        y(ring, {}) {
    if constexpr (std::is_same_v<R, Integers>) {
      fmpz_poly_divrem(quotient.whole, remainder.whole, f.whole, g.whole);
      fmpz_poly_gcd(gcd.whole, f.whole, g.whole);
    } else if constexpr (std::is_same_v<R, Rationals>) {
      fmpq_poly_divrem(quotient.fractions, remainder.fractions, f.fractions, g.fractions);
      fmpq_poly_xgcd(gcd.fractions, x.fractions, y.fractions, f.fractions, g.fractions);
    } else {
      fmpz_mod_poly_divrem(quotient.residues, remainder.residues, f.residues, g.residues, f.context);
      fmpz_mod_poly_xgcd(gcd.residues, x.residues, y.residues, f.residues, g.residues, f.context);
    }
  }

  FlintPoly f, g, quotient, remainder, gcd, x, y;
};

template <Ring R>
void compare_division_and_gcd(PolySource<R> source, std::size_t most_terms) {
  const R& ring = source.ring;
  const auto some = [&] { return source.polynomial(2 + source.random.below(most_terms)); };
  for (int round = 0; round < 6; ++round) {
    const poly::Poly<R> common = some();
    const poly::Poly<R> f = poly::mul(ring, common, poly::mul(ring, some(), some()));
    poly::Poly<R> g = poly::mul(ring, common, some());
    const FlintAnswers shared(ring, f, g);
    REQUIRE(poly::gcd(ring, f, g) == shared.gcd.in(ring));
    if constexpr (std::is_same_v<R, Integers>) {
      g.back() = -1;
    } else {
      const auto bezout = poly::xgcd(ring, f, g);
      REQUIRE(bezout.x == shared.x.in(ring));
      REQUIRE(bezout.y == shared.y.in(ring));
    }
    const FlintAnswers divided(ring, f, g);
    const auto division = poly::div_rem(ring, f, g);
    REQUIRE(division.quotient == divided.quotient.in(ring));
    REQUIRE(division.remainder == divided.remainder.in(ring));
  }
}

template <Ring R>
void compare_series_and_composition(PolySource<R> source, std::size_t terms) {
  const R& ring = source.ring;
  poly::Poly<R> f = source.polynomial(terms);
  if (std::is_same_v<R, Integers> || ring.is_zero(f[0])) f[0] = ring.one();
  const poly::Poly<R> g = source.polynomial(4);
  const FlintPoly outer(ring, f);
  const FlintPoly inner(ring, g);
  FlintPoly inverse(ring, {});
  FlintPoly composed(ring, {});
  FlintPoly slope(ring, {});
  const auto precision = static_cast<slong>(terms + 3);
  if constexpr (std::is_same_v<R, Integers>) {
    fmpz_poly_inv_series(inverse.whole, outer.whole, precision);
    fmpz_poly_compose(composed.whole, outer.whole, inner.whole);
    fmpz_poly_derivative(slope.whole, outer.whole);
  } else if constexpr (std::is_same_v<R, Rationals>) {
    fmpq_poly_inv_series(inverse.fractions, outer.fractions, precision);
    fmpq_poly_compose(composed.fractions, outer.fractions, inner.fractions);
    fmpq_poly_derivative(slope.fractions, outer.fractions);
  } else {
    fmpz_mod_poly_inv_series(inverse.residues, outer.residues, precision, outer.context);
    fmpz_mod_poly_compose(composed.residues, outer.residues, inner.residues, outer.context);
    fmpz_mod_poly_derivative(slope.residues, outer.residues, outer.context);
  }
  REQUIRE(poly::inverse_series(ring, f, terms + 3) == inverse.in(ring));
  REQUIRE(poly::compose(ring, f, g) == composed.in(ring));
  REQUIRE(poly::derivative(ring, f) == slope.in(ring));
}

}  // namespace

TEST_CASE("division and gcds agree with FLINT") {
  compare_division_and_gcd<Integers>({{}, 2}, 25);
  compare_division_and_gcd<Rationals>({{}}, 8);
  compare_division_and_gcd<Residues>({mersenne_field(), 3}, 40);
  compare_division_and_gcd<WordResidues>({WordResidues(998244353)}, 400);
  compare_division_and_gcd<WordResidues>({WordResidues(3)}, 400);
}

TEST_CASE("series, compositions and derivatives agree with FLINT") {
  compare_series_and_composition<Integers>({{}, 2}, 50);
  compare_series_and_composition<Rationals>({{}}, 25);
  compare_series_and_composition<Residues>({mersenne_field(), 3}, 100);
  compare_series_and_composition<WordResidues>({WordResidues(1000000007)}, 700);
}

TEST_CASE("FLINT finds the given values on an interpolated polynomial") {
  PolySource<Rationals> source{{}, 2};
  std::vector<Rational> xs(30);
  for (int index = 0; index < 30; ++index) xs[index] = Rational(index * index - 50, 7);
  const std::vector<Rational> ys = source.list(xs.size());
  const FlintPoly f(source.ring, poly::interpolate(source.ring, xs, ys));
  for (std::size_t index = 0; index < xs.size(); ++index) {
    FlintPoly value(source.ring, {});
    fmpq_poly_compose(value.fractions, f.fractions, FlintPoly(source.ring, {xs[index]}).fractions);
    REQUIRE(poly::slice(value.in(source.ring), 0, 1)[0] == ys[index]);
  }
}
