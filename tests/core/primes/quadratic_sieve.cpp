#include <array>
#include <bit>
#include <set>

#include "factor_support.hpp"
#include "primes/factor/factor_pieces.hpp"
#include "primes/siqs/block_lanczos.hpp"
#include "primes/siqs/siqs.hpp"
#include "seminum/base/limits.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// Checks every relation, and counts those with no, one and two large primes.
std::array<int, 3> count_true_relations(const Integer& n, const primes::FactorBase& base,
                                        const primes::WordList& words) {
  std::array<int, 3> counts{};
  std::uint32_t room[primes::Relation::most_factors];
  for (std::size_t offset = 0; offset < words.size();) {
    const primes::Relation relation(words.data() + offset);
    Integer product = Integer(relation.large_prime(0)) * relation.large_prime(1);
    for (const std::uint32_t index : relation.indices(room))
      product *= index == base.size ? Integer(-1) : Integer(base.primes[index]);
    REQUIRE((pow(Integer::from_limbs(relation.y()), 2) - product) % n == 0);
    ++counts[(relation.large_prime(0) > 1 ? 1 : 0) + (relation.large_prime(1) > 1 ? 1 : 0)];
    offset += relation.length();
  }
  return counts;
}

}  // namespace

TEST_CASE("the quadratic sieve splits composites of every size from a word up") {
  Random random(24);
  for (std::size_t bits = 66; bits <= 140; bits += bits < 100 ? 1 : 10) {
    const std::size_t small_bits = bits % 3 == 0 ? 12 : bits / 2;
    const Integer small = prime_of_bits(random, small_bits);
    const Integer large = prime_of_bits(random, bits - small_bits);
    primes::Effort effort;
    const Integer divisor = primes::split_by_siqs(small * large, effort);
    CHECK((divisor == small || divisor == large));
  }
}

TEST_CASE("pieces of the sieve combine in any order, and repeats do no harm") {
  Random random(25);
  const Integer p = prime_of_bits(random, 64);
  const Integer q = prime_of_bits(random, 66);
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

TEST_CASE("cycles through two large primes give a congruence of squares") {
  Random random(28);
  const Integer p = prime_of_bits(random, 70);
  const Integer n = p * prime_of_bits(random, 72);
  primes::FactorBase base(n);
  base.cofactor_bound = 1e11;
  primes::QuadraticSieve sieve(base);
  primes::RelationSet set(n);
  primes::Effort effort;
  // Only the relations with two large primes are kept, so every cycle is a long one.
  for (std::size_t family = 0; set.update() < 1; ++family) {
    primes::WordList words;
    sieve.sieve_family(family, words, effort);
    for (std::size_t offset = 0; offset < words.size();) {
      const primes::Relation relation(words.data() + offset);
      if (relation.large_prime(1) > 1) set.words().append({words.data() + offset, relation.length()});
      offset += relation.length();
    }
  }
  const Integer divisor = set.find_divisor(base, effort);
  CHECK((divisor == p || divisor == n / p));
}

TEST_CASE("relations hold on both sides of two large primes, and at the limit of the deep effort") {
  Random random(29);
  for (const std::size_t bits : {std::size_t{240}, std::size_t{250}, limits::deep_sieve_bits}) {
    const Integer n = prime_of_bits(random, bits / 2) * prime_of_bits(random, bits - bits / 2);
    CHECK(primes::is_sievable(n) == (bits <= limits::sieve_bits));
    CHECK(primes::is_sievable(n, FactorEffort::deep));
    const primes::FactorBase base(n);
    primes::QuadraticSieve sieve(base);
    primes::WordList words;
    // A long family is stopped once it has shown enough.
    const auto stop = [&](const FactorProgress&) {
      if (words.size() > 1000) throw primes::Stopped(ErrorCode::timeout);
    };
    primes::Effort effort({.on_progress = stop});
    try {
      for (std::size_t family = 0; words.size() <= 1000; ++family) sieve.sieve_family(family, words, effort);
    } catch (const primes::Stopped&) {
      CHECK(words.size() > 1000);
    }
    const std::array<int, 3> counts = count_true_relations(n, base, words);
    CHECK(counts[1] > 0);
    CHECK((counts[2] > 0) == (bits > 245));
  }
  CHECK_FALSE(primes::is_sievable(Integer(1) << limits::deep_sieve_bits, FactorEffort::deep));
}

TEST_CASE("block Lanczos finds many sets that sum to zero, also where rows repeat") {
  Random random(26);
  for (const std::uint32_t dimension : {1, 20, 63, 64, 65, 130, 200, 1000, 3000}) {
    // The last 100 coordinates copy rare ones, and so vanish from B^T B in pairs.
    const std::uint32_t copied = std::min<std::uint32_t>(100, dimension / 2);
    std::vector<std::set<std::uint32_t>> vectors(dimension + 20);
    primes::WordList listed;
    for (auto& vector : vectors) {
      for (int entry = 0; entry < 15; ++entry) {
        const auto coordinate = static_cast<std::uint32_t>(random.below(1 + random.below(dimension)));
        vector.insert({coordinate, coordinate + copied < dimension ? coordinate : coordinate + copied});
      }
      listed.push(vector.size());
      for (const std::uint32_t coordinate : vector) listed.push(coordinate);
    }
    primes::Effort effort;
    const Buffer<std::uint64_t> sets =
        primes::find_dependencies(listed, vectors.size(), dimension + copied, effort);
    std::vector<std::uint64_t> sums(dimension + copied);
    std::uint64_t used = 0;
    for (std::size_t index = 0; index < vectors.size(); ++index) {
      for (const std::uint32_t coordinate : vectors[index]) sums[coordinate] ^= sets[index];
      used |= sets[index];
    }
    CAPTURE(dimension);
    CHECK(sums == std::vector<std::uint64_t>(dimension + copied));
    CHECK(std::popcount(used) > 40);
  }
}
