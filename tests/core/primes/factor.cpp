#include "seminum/primes/factor.hpp"

#include <stdexcept>

#include "primes/ecm/ecm.hpp"
#include "primes/factor/factor_pieces.hpp"
#include "primes/siqs/bit_matrix.hpp"
#include "primes/siqs/siqs.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

Integer random_prime(Random& random, std::size_t bits) {
  return next_prime(random_bits(random, bits - 1) + (Integer(1) << (bits - 1)));
}

Integer multiplied_out(const Factorization& factors) {
  Integer result = 1;
  for (const PrimePower& power : factors) result *= pow(power.prime, power.exponent);
  return result;
}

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
  const Integer large = random_prime(random, 300);
  const Integer smooth = product(primes_between(2, 100));
  Integer multiple = smooth * 100003;
  while (!is_prime(multiple + 1)) multiple += smooth * 100003;
  CHECK(stage_that_factors({{3, 1000}, {251, 40}}) == FactorStage::trial_division);
  CHECK(stage_that_factors({{large, 6}}) == FactorStage::perfect_power);
  CHECK(stage_that_factors({{1000003, 1}, {large, 2}}) == FactorStage::rho);
  CHECK(stage_that_factors({{multiple + 1, 1}, {large, 1}}) == FactorStage::p_minus_1);
  CHECK(stage_that_factors({{random_prime(random, 60), 1}, {random_prime(random, 62), 1}}) ==
        FactorStage::quadratic_sieve);
  CHECK(factor(large * next_prime(large)) == Factorization{{large, 1}, {next_prime(large), 1}});
}

TEST_CASE("long numbers with small factors") {
  Factorization expected;
  for (const Integer& prime : primes_between(500000, 502500)) expected.push_back({prime, 1});
  CHECK(factor(multiplied_out(expected)) == expected);
  CHECK(factor(pow(Integer(1000000007), 3001)) == Factorization{{1000000007, 3001}});
}

TEST_CASE("elliptic curves find a factor, and far more often with the second stage") {
  Random random(23);
  const Integer small = random_prime(random, 32);
  const Montgomery ring(small * random_prime(random, 90));
  primes::Effort effort;
  const auto successes = [&](const primes::StageTwo& stage_two) {
    int count = 0;
    for (std::size_t seed = 1; seed <= 60; ++seed)
      count += primes::ecm_curve(ring, seed, 300, stage_two, effort) == small ? 1 : 0;
    return count;
  };
  CHECK(successes({300, 30000}) > 2 * successes({300, 400}) + 3);
  std::size_t curve = 1;
  CHECK(primes::split_by_ecm(ring.modulus(), curve, 38, effort) == small);
}

TEST_CASE("the quadratic sieve splits composites of every size from a word up") {
  Random random(24);
  for (std::size_t bits = 66; bits <= 140; bits += bits < 100 ? 1 : 10) {
    const std::size_t small_bits = bits % 3 == 0 ? 12 : bits / 2;
    const Integer small = random_prime(random, small_bits);
    const Integer large = random_prime(random, bits - small_bits);
    primes::Effort effort;
    const Integer divisor = primes::split_by_siqs(small * large, effort);
    CHECK((divisor == small || divisor == large));
  }
}

TEST_CASE("pieces of the sieve combine in any order, and repeats do no harm") {
  Random random(25);
  const Integer p = random_prime(random, 64);
  const Integer q = random_prime(random, 66);
  primes::Effort effort;
  primes::WordList relations;
  for (const std::size_t piece : {7, 7, 3, 0, 12, 5}) {
    const primes::WordList words = primes::sieve_piece(p * q, piece, effort);
    relations.append({words.data(), words.size()});
  }
  CHECK(primes::combine_pieces(p * q, {}, 1, effort).divisor == 0);
  const Integer divisor = primes::combine_pieces(p * q, std::move(relations), 6, effort).divisor;
  CHECK((divisor == p || divisor == q));
}

TEST_CASE("dependencies sum to zero, and are as many as the vectors are too many") {
  Random random(26);
  constexpr std::size_t dimension = 200;
  std::vector<std::vector<std::uint32_t>> vectors(dimension + 70);
  for (auto& vector : vectors) {
    for (int entry = 0; entry < 9; ++entry) vector.push_back(random.below(1 + random.below(dimension)));
  }
  primes::Effort effort;
  const Buffer<std::uint64_t> sets = primes::find_dependencies(
      vectors.size(), dimension, effort, [&](std::size_t index, Observer<std::uint32_t> visit) {
        for (const std::uint32_t coordinate : vectors[index]) visit(coordinate);
      });
  std::vector<std::uint64_t> sums(dimension);
  std::uint64_t used = 0;
  for (std::size_t index = 0; index < vectors.size(); ++index) {
    for (const std::uint32_t coordinate : vectors[index]) sums[coordinate] ^= sets[index];
    used |= sets[index];
  }
  CHECK(sums == std::vector<std::uint64_t>(dimension));
  CHECK(used == ~std::uint64_t{0});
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
  const Integer hard = random_prime(random, 128) * random_prime(random, 130);
  CHECK(stopped(hard * -12, 20, ErrorCode::timeout) == Factorization{{2, 2}, {3, 1}});
  const Integer untestable = pow(Integer(2305843009213693951), 400) * pow((Integer(1) << 127) - 1, 201);
  CHECK(stopped(untestable * 7, 1e9, ErrorCode::limit_exceeded) == Factorization{{7, 1}});

  const auto give_up = [](const FactorProgress& progress) {
    if (progress.stage == FactorStage::ecm) throw std::logic_error("enough");
  };
  CHECK_THROWS_AS(factor(hard, {.on_progress = give_up}), std::logic_error);
}
