#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "primes/listable.hpp"
#include "primes/primality/probable_prime.hpp"
#include "primes/sieve/segmented_sieve.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/sieve.hpp"

namespace seminum {
namespace {

/// A prime p costs one pass over the limbs and saves about odd_count / 8p tests.
std::uint32_t worthwhile_depth(const Integer& high, double odd_count) {
  const double pass_work = 4 * static_cast<double>(high.limbs().size()) + 20;
  const double depth =
      std::min(odd_count * primes::power_work(high) / (8 * pass_work), tuning::deepest_sieve);
  return static_cast<std::uint32_t>(std::min(depth, std::sqrt(high.to_double()) + 1));
}

void require_searchable(const Integer& high, double length) {
  // Of the numbers in a range, a sieve leaves about one in 25 to be tested.
  if (length / 25 * primes::power_work(high) <= limits::prime_search_work) return;
  fail(ErrorCode::limit_exceeded, "a search for primes of {} bits over this range would take too long",
       {high.bit_length()});
}

bool is_probable_prime(const Integer& candidate) {
  primes::Effort effort;
  return primes::passes_baillie_psw(candidate, effort);
}

/// The nearest prime to n on one side, where n is past the words.
Integer nearest_prime(const Integer& n, bool upward) {
  const std::size_t window = n.bit_length();
  require_searchable(n, static_cast<double>(window));
  const std::uint32_t depth = worthwhile_depth(n, static_cast<double>(window) / 3);
  const Integer stride = upward ? Integer(2 * window) : -Integer(2 * window);
  Integer first = upward ? n + (n.is_odd() ? 2 : 1) : n + (n.is_odd() ? 0 : 1) + stride;
  for (;; first += stride) {
    primes::WordList offsets;
    for (primes::SegmentedSieve sieve(first, window, depth); sieve.advance();) {
      const auto offset = static_cast<std::uint32_t>(sieve.offset());
      offsets.append({&offset, 1});
    }
    for (std::size_t index = 0; index < offsets.size(); ++index) {
      Integer candidate = first + offsets.data()[upward ? index : offsets.size() - 1 - index];
      if (is_probable_prime(candidate)) return candidate;
    }
  }
}

}  // namespace

Integer next_prime(const Integer& n) {
  if (n < 2) return 2;
  if (n.bit_length() >= 64) return nearest_prime(n, true);
  std::uint64_t candidate = n.to_uint64() + 1;
  while (!is_prime_word(candidate)) ++candidate;
  return candidate;
}

std::optional<Integer> previous_prime(const Integer& n) {
  if (n <= 2) return std::nullopt;
  if (n.bit_length() >= 64) return nearest_prime(n, false);
  std::uint64_t candidate = n.to_uint64() - 1;
  while (!is_prime_word(candidate)) --candidate;
  return candidate;
}

std::vector<Integer> primes_between(const Integer& low, const Integer& high) {
  std::vector<Integer> found;
  if (high < 2 || high < low) return found;
  if (low <= 2) found.emplace_back(2);
  const Integer first = low <= 2 ? 3 : low + (low.is_odd() ? 0 : 1);
  const Integer odd_count = (high - first + 2) >> 1;
  if (odd_count.is_zero()) return found;
  primes::require_testable(high);

  // Up to x, about one number in ln x - 1 is prime.
  const double spacing = std::max(log2(high) * std::numbers::ln2 - 1, 1.0);
  const Integer expected = odd_count * 2048 / static_cast<std::int64_t>(1024 * spacing);
  primes::require_listable("or so primes", expected, high);
  const std::uint32_t depth = worthwhile_depth(high, odd_count.to_double());
  const bool is_sieved_fully = high <= std::int64_t{depth} * depth;
  if (!is_sieved_fully) require_searchable(high, 2 * odd_count.to_double());

  found.reserve(expected.to_uint64() * 33 / 32);
  const std::uint64_t first_word = first.to_uint64();
  for (primes::SegmentedSieve sieve(first, odd_count.to_uint64(), depth); sieve.advance();) {
    if (is_sieved_fully) {
      found.emplace_back(first_word + sieve.offset());
    } else if (Integer candidate = first + sieve.offset(); is_probable_prime(candidate)) {
      found.push_back(std::move(candidate));
    }
  }
  return found;
}

}  // namespace seminum
