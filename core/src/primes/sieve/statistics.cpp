#include "seminum/primes/statistics.hpp"

#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "base/logarithm.hpp"
#include "base/word_montgomery.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum {
namespace {

std::uint32_t positive_up_to(const Integer& n, std::int64_t limit) {
  if (n < 1) fail(ErrorCode::invalid_input, "n must be at least 1, but is {}", {n});
  if (n > limit) fail(ErrorCode::limit_exceeded, "{} is past the limit of {}", {n, limit});
  return n.limbs()[0];
}

}  // namespace

std::vector<Integer> strong_liars(const Integer& n) {
  const std::uint32_t word = positive_up_to(n, limits::strong_liars);
  std::vector<Integer> liars;
  if (word % 2 == 0 || is_prime_word(word)) return liars;
  for (std::uint32_t base = 1; base < word; ++base) {
    if (passes_strong_tests(word, {&base, 1})) liars.emplace_back(base);
  }
  return liars;
}

FactorStatistics factor_statistics(const Integer& n) {
  const std::uint32_t last = positive_up_to(n, limits::factor_statistics);
  const Buffer<std::uint8_t> buffer = zeros<std::uint8_t>(last + 1);
  std::uint8_t* distinct = buffer.data();
  primes::PrimeStream stream(last);
  while (const std::uint32_t prime = stream.next()) {
    heartbeat(last / prime);
    for (std::uint32_t multiple = prime; multiple <= last; multiple += prime) ++distinct[multiple];
  }

  FactorStatistics statistics;
  // No word has more than nine distinct prime factors.
  std::uint32_t counts[11] = {};
  double total = 0;
  for (std::uint32_t value = 1; value <= last; ++value) {
    heartbeat(2);
    ++counts[distinct[value]];
    total += distinct[value];
    if (value >= 3 && (value == last || (value & (value - 1)) == 0))
      statistics.averages.push_back({value, total / value, natural_log(natural_log(value))});
  }
  for (const std::uint32_t* count = counts; *count != 0; ++count) statistics.counts.push_back(*count);
  return statistics;
}

}  // namespace seminum
