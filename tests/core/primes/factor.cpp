#include "seminum/primes/factor.hpp"

#include <stdexcept>

#include "factor_support.hpp"
#include "primes/factor/factor_state.hpp"
#include "seminum/integer/multiply.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// Checks the factors, given in ascending order, and gives the last method that had to split their product.
FactorStage stage_that_factors(const Factorization& expected) {
  FactorStage last = FactorStage::trial_division;
  const auto note = [&](const FactorProgress& progress) {
    CHECK((progress.fraction >= 0 && progress.fraction <= 1));
    if (progress.stage != FactorStage::primality) last = std::max(last, progress.stage);
  };
  CHECK(factor(multiplied_out(expected), {.on_progress = note}) == expected);
  return last;
}

}  // namespace

TEST_CASE("small numbers, signs and zero") {
  CHECK(factor(1).empty());
  CHECK(factor(-1).empty());
  CHECK(factor(-360) == Factorization{{2, 3}, {3, 2}, {5, 1}});
  CHECK(factor(72523341796127) == Factorization{{2063, 2}, {4127, 1}, {4129, 1}});
  CHECK(factor(13090697986362792343U) == Factorization{{2351473519, 1}, {5567019097, 1}});
  CHECK_FAILS(factor(0), invalid_input, "0 has no factorization");
  CHECK_FAILS(factor(6, {.timeout_ms = -1, .on_progress = {}}), invalid_input, "timeout");
}

TEST_CASE("products of known prime powers come back") {
  Random random(21);
  for (int round = 0; round < 150; ++round) {
    Factorization expected;
    Integer prime = 1;
    for (std::uint64_t count = 1 + random.below(5); count > 0; --count) {
      prime = next_prime(prime + random_bits(random, 1 + random.below(30)));
      expected.push_back({prime, random.below(4) == 0 ? 1 + std::size_t(random.below(4)) : 1});
    }
    CHECK(factor(multiplied_out(expected)) == expected);
  }
}

TEST_CASE("each method takes the numbers that are its own") {
  Random random(22);
  const Integer large = prime_of_bits(random, 300);
  const Integer smooth = product(primes_between(2, 100));
  Integer multiple = smooth * 100003;
  while (!is_prime(multiple + 1)) multiple += smooth * 100003;
  CHECK(stage_that_factors({{3, 1000}, {251, 40}}) == FactorStage::trial_division);
  CHECK(stage_that_factors({{large, 6}}) == FactorStage::perfect_power);
  CHECK(stage_that_factors({{1000003, 1}, {large, 2}}) == FactorStage::rho);
  CHECK(stage_that_factors({{multiple + 1, 1}, {large, 1}}) == FactorStage::p_minus_1);
  CHECK(stage_that_factors({{prime_of_bits(random, 60), 1}, {prime_of_bits(random, 62), 1}}) ==
        FactorStage::quadratic_sieve);
  CHECK(factor(large * next_prime(large)) == Factorization{{large, 1}, {next_prime(large), 1}});
}

TEST_CASE("long numbers with small factors") {
  Factorization expected;
  for (const Integer& prime : primes_between(500000, 502500)) expected.push_back({prime, 1});
  CHECK(factor(multiplied_out(expected)) == expected);
  CHECK(factor(pow(Integer(1000000007), 3001)) == Factorization{{1000000007, 3001}});
}

TEST_CASE("a prime of 40 digits is found where p + 1 is smooth") {
  Random random(31);
  const Integer smooth = product(primes_between(2, 100)) * 1009;
  Integer prime = smooth - 1;
  while (!is_prime(prime)) prime += smooth;
  const Integer large = prime_of_bits(random, 110);
  CHECK(stage_that_factors({{large, 1}, {prime, 1}}) == FactorStage::p_plus_1);
}

TEST_CASE("after a part that is out of reach, the others get a short search") {
  Random random(32);
  const Integer small = prime_of_bits(random, 36);
  const Integer hard = prime_of_bits(random, 100) * prime_of_bits(random, 104);
  primes::FactorState state;
  primes::Effort effort;
  state.start(small * hard, effort);
  state.wind_up(effort);
  CHECK(state.found.factors == Factorization{{small, 1}});
  CHECK(state.found.cofactor == hard);
}

TEST_CASE("a factorization that stops says what it found") {
  Random random(27);
  const auto stopped = [](const Integer& n, double timeout_ms, ErrorCode code) {
    try {
      factor(n, {.timeout_ms = timeout_ms, .on_progress = {}});
    } catch (const IncompleteFactorization& error) {
      CHECK(error.code() == code);
      CHECK(multiplied_out(error.partial().factors) * error.partial().cofactor == abs(n));
      return error.partial().factors;
    }
    return Factorization{};
  };
  const Integer hard = prime_of_bits(random, 128) * prime_of_bits(random, 130);
  CHECK(stopped(hard * -12, 20, ErrorCode::timeout) == Factorization{{2, 2}, {3, 1}});
  const Integer untestable = pow(Integer(2305843009213693951), 400) * pow((Integer(1) << 127) - 1, 201);
  CHECK(stopped(untestable * 7, 1e9, ErrorCode::limit_exceeded) == Factorization{{7, 1}});

  const auto give_up = [](const FactorProgress& progress) {
    if (progress.stage == FactorStage::ecm) throw std::logic_error("enough");
  };
  CHECK_THROWS_AS(factor(hard, {.on_progress = give_up}), std::logic_error);
}
