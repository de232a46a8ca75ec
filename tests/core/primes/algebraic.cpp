#include "primes/factor/algebraic.hpp"

#include "factor_support.hpp"
#include "primes/factor/factor_state.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

Integer cyclotomic_value(const Integer& base, std::uint32_t order) {
  Integer value = pow(base, order) - 1;
  for (std::uint32_t divisor = 1; divisor < order; ++divisor) {
    if (order % divisor == 0) value /= cyclotomic_value(base, divisor);
  }
  return value;
}

/// Checks the factorization, and gives the method of each split.
std::vector<FactorStage> methods_for(const Integer& n) {
  std::vector<FactorStage> methods;
  const Factorization factors = primes::factor_observed(
      n, {}, [&](const primes::Finding& finding) { methods.push_back(finding.stage); });
  CHECK(multiplied_out(factors) == abs(n));
  for (std::size_t index = 0; index < factors.size(); ++index) {
    CHECK((is_prime(factors[index].prime) && factors[index].exponent > 0));
    CHECK((index == 0 || factors[index - 1].prime < factors[index].prime));
  }
  return methods;
}

}  // namespace

TEST_CASE("the neighbours of a power are recognised, with the least base") {
  primes::Effort effort;
  const Integer long_base = pow(Integer(10), 30) + 6;
  for (const Integer& base :
       {Integer(2), Integer(6), Integer(10), Integer(29), Integer(1000003), long_base}) {
    for (const std::uint32_t exponent : {6, 7, 12, 67}) {
      for (const int sign : {-1, 1}) {
        const primes::PowerForm form = primes::form_of_number(pow(base, exponent) + sign, effort);
        CHECK(form.base == base);
        CHECK(form.order == (sign < 0 ? exponent : 2 * exponent));
      }
    }
    CHECK(primes::form_of_number(pow(base, 67) + 3, effort).order == 0);
  }
  CHECK(primes::form_of_multiple((pow(Integer(10), 71) - 1) / 9, effort).order == 71);
  CHECK(primes::form_of_multiple((pow(Integer(7), 90) + 1) / 50, effort).order == 180);
  CHECK(primes::form_of_multiple(pow(Integer(10), 71) + 3, effort).order == 0);
}

TEST_CASE("Aurifeuillean factors halve the cyclotomic values that have them") {
  primes::Effort effort;
  const Integer part = primes::aurifeuillean_part(pow(Integer(2), 58) + 1, 2, 116, effort);
  CHECK((part % 107367629 == 0) != (part % 536903681 == 0));
  // Each base with its least such order. The odd multiples of that have them too, and no others.
  constexpr std::pair<int, std::uint32_t> cases[] = {{2, 4},   {3, 6},   {5, 5},  {6, 12},  {7, 14},
                                                     {10, 20}, {11, 22}, {12, 6}, {13, 13}, {14, 28},
                                                     {15, 30}, {18, 4},  {20, 5}, {21, 21}, {30, 60}};
  for (const auto& [base, least] : cases) {
    for (const std::uint32_t times : {11, 13, 14}) {
      const Integer value = cyclotomic_value(base, least * times);
      CAPTURE(value);
      const Integer half = primes::aurifeuillean_part(value, base, least * times, effort);
      if (times % 2 == 0) CHECK(half == 1);
      if (times % 2 != 0) CHECK(std::abs(log2(value) - 2 * log2(half)) < 8);
    }
  }
}

TEST_CASE("algebraic factors come first, and leave the factorization right") {
  for (int base = 2; base <= 20; ++base) {
    for (int exponent = 2; pow(Integer(base), exponent).bit_length() < 100; ++exponent) {
      methods_for(pow(Integer(base), exponent) - 1);
      methods_for(-pow(Integer(base), exponent) - 1);
    }
  }
  CHECK(methods_for(pow(Integer(10), 30) - 1).front() == FactorStage::algebraic);
  CHECK(methods_for(pow(Integer(2), 89) - 1) == std::vector{FactorStage::primality});
}

TEST_CASE("numbers that only their algebraic factors bring within reach") {
  // Aurifeuille's two factors of 2^566 + 1 are a prime, and 5 times a prime.
  const Integer middle = pow(Integer(2), 283) + 1;
  const Integer gap = pow(Integer(2), 142);
  CHECK(factor(pow(Integer(2), 566) + 1) ==
        Factorization{{5, 1}, {(middle - gap) / 5, 1}, {middle + gap, 1}});
  // 2^127 - 1 and (2^127 + 1) / 3 are prime, and their product is no power's neighbour.
  const std::vector<FactorStage> methods = methods_for((pow(Integer(2), 254) - 1) / 3 * 7);
  CHECK(methods == std::vector{FactorStage::trial_division, FactorStage::algebraic, FactorStage::primality,
                               FactorStage::primality});
}
