#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

#include "from_roots.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/factor.hpp"
#include "support/gmp.hpp"

using namespace seminum;

namespace {

using FactorList = std::vector<poly::FactorPower<Integer>>;

std::vector<Integer> flint_coefficients(const fmpz* terms, slong length) {
  std::vector<Integer> f;
  for (slong power = 0; power < length; ++power) {
    testing::Gmp term;
    fmpz_get_mpz(term, terms + power);
    f.push_back(term.integer());
  }
  return f;
}

/// Over the integers if the prime is 0.
FactorList factors_by_flint(const std::vector<Integer>& f, const Integer& prime) {
  FactorList list;
  fmpz_poly_t whole;
  fmpz_poly_init(whole);
  fmpz_t value;
  fmpz_init(value);
  for (std::size_t power = 0; power < f.size(); ++power) {
    fmpz_set_mpz(value, testing::Gmp(f[power]));
    fmpz_poly_set_coeff_fmpz(whole, static_cast<slong>(power), value);
  }
  const auto collect = [&](const auto* found, const auto* factors) {
    for (slong at = 0; at < found->num; ++at)
      list.push_back({flint_coefficients(factors[at].coeffs, factors[at].length),
                      static_cast<std::size_t>(found->exp[at])});
  };
  if (prime.is_zero()) {
    fmpz_poly_factor_t found;
    fmpz_poly_factor_init(found);
    fmpz_poly_factor(found, whole);
    collect(found, found->p);
    fmpz_poly_factor_clear(found);
  } else {
    fmpz_set_mpz(value, testing::Gmp(prime));
    fmpz_mod_ctx_t field;
    fmpz_mod_ctx_init(field, value);
    fmpz_mod_poly_t image;
    fmpz_mod_poly_init(image, field);
    fmpz_mod_poly_set_fmpz_poly(image, whole, field);
    fmpz_mod_poly_factor_t found;
    fmpz_mod_poly_factor_init(found, field);
    fmpz_mod_poly_factor(found, image, field);
    collect(found, found->poly);
    fmpz_mod_poly_factor_clear(found, field);
    fmpz_mod_poly_clear(image, field);
    fmpz_mod_ctx_clear(field);
  }
  fmpz_clear(value);
  fmpz_poly_clear(whole);
  std::sort(list.begin(), list.end(), [](const auto& a, const auto& b) {
    return a.factor.size() != b.factor.size() ? a.factor.size() < b.factor.size() : a.factor < b.factor;
  });
  return list;
}

/// A product of a few powers of random polynomials, some of them in x^2 or x^3.
template <Ring R>
poly::Poly<R> random_composite(const R& ring, Random& random, std::size_t most_degree, std::size_t bits) {
  poly::Poly<R> f{ring.one()};
  for (std::size_t count = 1 + random.below(5); count > 0; --count) {
    const std::size_t gap = 1 + random.below(2) * random.below(3);
    poly::Poly<R> factor(gap * (1 + random.below(most_degree)) + 1);
    for (std::size_t power = 0; power < factor.size(); power += gap)
      factor[power] = ring.from_integer(random_bits(random, bits) - random_bits(random, bits));
    if (factor.back().is_zero()) factor.back() = 1;
    f = poly::mul(ring, f, poly::pow(ring, factor, 1 + random.below(2) * random.below(4)));
  }
  return f;
}

}  // namespace

TEST_CASE("factors modulo a prime agree with FLINT") {
  Random random(21);
  const Integer primes[] = {2, 3, 17, 998244353, 4294967291, (Integer(1) << 89) - 1};
  for (const Integer& prime : primes) {
    const Residues field(prime);
    for (int round = 0; round < 8; ++round) {
      const auto f = random_composite(field, random, round == 0 && prime.bit_length() <= 32 ? 80 : 5, 100);
      CHECK(poly::factor(field, f).factors == factors_by_flint(f, prime));
    }
  }
}

TEST_CASE("factors of many pieces agree with FLINT, on both sides of the cut-overs") {
  const Integers ring;
  Random random(23);
  const auto small = [&] { return Integer(random.below(19)) - 9; };
  for (int round = 0; round < 40; ++round) {
    // Shifted and scaled binomials split into many factors modulo every prime.
    poly::Poly<Integers> f{1};
    for (std::size_t degree = 24 + random.below(40); f.size() <= degree;) {
      poly::Poly<Integers> binomial(2 + random.below(round % 4 == 0 ? 2 : 16));
      binomial.front() = pow(small(), 1 + random.below(4));
      binomial.back() = 1;
      f = poly::mul(ring, f, poly::compose(ring, binomial, {small(), 1 + random.below(6)}));
    }
    if (round % 5 == 1) f = poly::compose(ring, f, {0, 0, 1});
    CHECK(poly::factor(ring, f).factors == factors_by_flint(f, 0));
  }
}

TEST_CASE("a last quadratic that splits modulo the prime is put together") {
  // It is (x + 35)(x + 36) modulo every prime that might be chosen.
  poly::Poly<Integers> f{35 * 36, factorial(80) + 71, factorial(80) + 1};
  for (int root = 1; root <= 34; ++root) f = poly::mul(Integers{}, f, {root, 1});
  CHECK(poly::factor(Integers{}, f).factors == factors_by_flint(f, 0));
}

TEST_CASE("factors over the integers agree with FLINT") {
  Random random(22);
  for (int round = 0; round < 120; ++round) {
    const auto f =
        random_composite(Integers{}, random, round % 40 == 0 ? 40 : 5, round % 5 == 1 ? 70 : 1 + round % 4);
    CHECK(poly::factor(Integers{}, f).factors == factors_by_flint(f, 0));
  }
  for (const char* text :
       {"x^105 - 1", "x^210 + 1", "(x^60 - 1)(x^10 + x^9 - x^7 - x^6 - x^5 - x^4 - x^3 + x + 1)",
        "(x + 1)^60 - 1", "x^48 + 4", "x^64 + 14x^32 + 1"}) {
    const auto f = testing::whole_poly(text);
    CHECK(poly::factor(Integers{}, f).factors == factors_by_flint(f, 0));
  }
}
