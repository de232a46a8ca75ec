#include "poly/arithmetic/divide.hpp"

#include "base/tuning.hpp"
#include "poly/arithmetic/modulus.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

constexpr poly::DivAlgorithm div_algorithms[] = {poly::DivAlgorithm::automatic, poly::DivAlgorithm::classical,
                                                 poly::DivAlgorithm::newton};

template <Ring R>
void check_divisions(PolySource<R> source, std::initializer_list<std::size_t> sizes) {
  const R& ring = source.ring;
  for (const std::size_t divisor_size : sizes) {
    for (const std::size_t quotient_size : sizes) {
      const poly::Poly<R> g = source.polynomial(divisor_size);
      const poly::Poly<R> quotient = source.polynomial(quotient_size);
      const poly::Poly<R> remainder = source.polynomial(divisor_size - 1);
      const poly::Poly<R> f = poly::add(ring, poly::mul(ring, quotient, g), remainder);
      for (const poly::DivAlgorithm algorithm : div_algorithms) {
        const auto division = poly::div_rem(ring, f, g, algorithm);
        REQUIRE(division.quotient == quotient);
        REQUIRE(division.remainder == remainder);
      }
    }
  }
}

template <Ring R>
void check_powers_modulo(PolySource<R> source, std::initializer_list<std::size_t> sizes) {
  const R& ring = source.ring;
  for (const std::size_t size : sizes) {
    const poly::Modulus<R> modulus(ring, source.polynomial(size));
    for (const std::size_t base_size : {std::size_t{2}, size + 20}) {
      const poly::Poly<R> base = source.polynomial(base_size);
      REQUIRE(modulus.pow(base, 7) ==
              poly::div_rem(ring, poly::pow(ring, base, 7), modulus.value(), poly::DivAlgorithm::classical)
                  .remainder);
    }
  }
}

}  // namespace

TEST_CASE("division, by example") {
  using Whole = poly::Poly<Integers>;
  for (const poly::DivAlgorithm algorithm : div_algorithms) {
    const auto division = poly::div_rem(Integers{}, {1, 3, 0, 0, 0, 1, 0}, {-2, 0, 1, 0}, algorithm);
    CHECK(division.quotient == Whole{0, 2, 0, 1});
    CHECK(division.remainder == Whole{1, 7});
    CHECK(poly::div_rem(Integers{}, {1, 0, 2}, {0, 2}, algorithm).quotient == Whole{0, 1});
    CHECK(poly::div_rem(Integers{}, {5}, {1, 2}, algorithm).remainder == Whole{5});
    const auto halves = poly::div_rem(Rationals{}, {1, 0, 0, 1}, {1, 2}, algorithm);
    CHECK(halves.quotient == poly::Poly<Rationals>{Rational(1, 8), Rational(-1, 4), Rational(1, 2)});
    CHECK(halves.remainder == poly::Poly<Rationals>{Rational(7, 8)});
    CHECK_FAILS(poly::div_rem(Integers{}, {1}, {0}, algorithm), division_by_zero, "zero polynomial");
    CHECK_FAILS(poly::div_rem(Integers{}, {0, 0, 1}, {1, 2}, algorithm), not_invertible,
                "coefficient 2 gives a fraction");
    CHECK_FAILS(poly::div_rem(WordResidues(6), {0, 0, 1}, {1, 2}, algorithm), not_invertible,
                "gcd(2, 6) = 2");
  }
}

TEST_CASE("every division recovers the quotient and remainder that made the dividend") {
  for (const std::uint64_t modulus : {2ULL, 998244353ULL, 1000000007ULL, (1ULL << 31) - 1, 1ULL << 32})
    check_divisions<WordResidues>({WordResidues(modulus)},
                                  {1, 2, 96, tuning::word_poly_divide_newton + 1, 512, 700});
  for (const Integer& modulus : {(Integer(1) << 32) + 15, (Integer(1) << 64) - 59, Integer(1) << 64})
    check_divisions<WideResidues>({WideResidues(modulus), 2},
                                  {1, 2, 40, tuning::wide_poly_divide_newton + 1});
  // Sums of products go another way for a modulus of one limb, and for a long one.
  for (const Integer& modulus : {Integer(1000003), (Integer(1) << 96) - 1, (Integer(1) << 1500) - 1})
    check_divisions<Residues>({Residues(modulus), 50}, {1, 2, 9});
  check_divisions<Residues>({Residues(Integer(1) << 70), 3}, {1, 2, tuning::poly_divide_newton + 1, 150});
  check_divisions<Integers>({{}}, {1, 2, tuning::poly_divide_by_halves + 1, 40});
  check_divisions<Rationals>({{}}, {1, 3, 20});
}

TEST_CASE("a quotient or series that explodes is refused") {
  poly::Poly<Integers> power(200000);
  power.back() = 1;
  CHECK_FAILS(poly::div_rem(Integers{}, power, {-1000000, 1}), limit_exceeded, "coefficients grow");
  CHECK(poly::div_rem(Integers{}, power, {-1, 1}).remainder == poly::Poly<Integers>{1});
  CHECK_FALSE(poly::divide_exactly(power, {-1000000, 1}));
  CHECK_FAILS(poly::inverse_series(Integers{}, {1, -1000000}, 1000000), limit_exceeded, "coefficients grow");
}

TEST_CASE("exact division is not fooled by its filter") {
  CHECK(poly::divide_exactly({-1, 0, 1}, {1, 1}) == poly::Poly<Integers>{-1, 1});
  CHECK_FALSE(poly::divide_exactly({998244352, 0, 1}, {1, 1}));
  CHECK_FALSE(poly::divide_exactly({1, 1}, {2, 2}));
  CHECK(poly::divide_exactly({0, 998244353}, {998244353}) == poly::Poly<Integers>{0, 1});
}

TEST_CASE("powers modulo a polynomial") {
  for (const std::uint64_t modulus : {3ULL, 998244353ULL, 1000000007ULL})
    check_powers_modulo<WordResidues>({WordResidues(modulus)},
                                      {1, 2, tuning::word_poly_modulus_newton + 1, 128, 129, 300});
  check_powers_modulo<WideResidues>({wide_field(), 2},
                                    {1, 2, tuning::wide_poly_modulus_newton + 1, 256, 257});
  check_powers_modulo<Residues>({mersenne_field(), 3}, {1, 2, 30, tuning::poly_modulus_newton + 1});
}
