#include <cmath>

#include "base/buffer.hpp"
#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/primes/sieve.hpp"

namespace seminum {
namespace {

/// Legendre's formula by dynamic programming. A count at v is that of the odd numbers in [3, v] not yet
/// crossed out, and only the counts at v <= sqrt(n) and at n / m, for the m that are left, are ever needed.
class PrimeCounter {
 public:
  /// n is below 2^52, so the floors of its root and of its quotients are exact in doubles.
  explicit PrimeCounter(double n)
      : n_(n),
        root_(static_cast<std::uint32_t>(std::sqrt(n))),
        size_((root_ + 1) / 2),
        small_(size_),
        left_(size_),
        large_(size_),
        crossed_(size_) {
    for (std::uint32_t index = 0; index < size_; ++index) {
      small_[index] = index;
      left_[index] = 2 * index + 1;
      large_[index] = (static_cast<std::int64_t>(n / left_[index]) - 1) / 2;
      crossed_[index] = false;
    }
  }

  std::int64_t count_odd_primes() {
    for (std::uint32_t prime = 3; prime * prime <= root_; prime += 2) {
      if (!crossed_[prime / 2]) cross_out(prime);
    }
    // What is left below sqrt(n) is 1 and primes q above n^(1/4); what they would cross out is q r and q r s.
    std::int64_t count = large_[0];
    for (std::uint32_t index = 1; index < size_; ++index) {
      heartbeat(64);
      count -= large_[index] - (sieved_ + index - 1);
      const double quotient = std::floor(n_ / left_[index]);
      for (std::uint32_t lesser = 1; lesser < index; ++lesser) {
        const double prime = left_[lesser];
        if (prime * prime > quotient) break;
        count += small_at(quotient / prime) - (sieved_ + lesser - 1);
      }
    }
    return count;
  }

 private:
  [[nodiscard]] std::uint32_t small_at(double value) const {
    return small_[(static_cast<std::int32_t>(value) - 1) / 2];
  }

  void cross_out(std::uint32_t prime) {
    heartbeat(size_);
    const std::uint32_t odd_count = (root_ + 1) / 2;
    for (std::uint32_t index = prime / 2; index < odd_count; index += prime) crossed_[index] = true;
    const double quotient = std::floor(n_ / prime);
    const std::uint32_t largest_with_count = root_ / prime;
    std::uint32_t kept = 0;
    for (std::uint32_t index = 0; index < size_; ++index) {
      const std::uint32_t m = left_[index];
      if (crossed_[m / 2]) continue;
      const std::int64_t below =
          m <= largest_with_count ? large_[small_[m * prime / 2] - sieved_] : small_at(quotient / m);
      large_[kept] = large_[index] - (below - sieved_);
      left_[kept++] = m;
    }
    size_ = kept;
    std::uint32_t end = odd_count;
    for (std::uint32_t factor = (largest_with_count - 1) | 1; factor >= prime; factor -= 2) {
      const std::uint32_t lost = small_[factor / 2] - sieved_;
      for (std::uint32_t index = factor * prime / 2; index < end; ++index) small_[index] -= lost;
      end = factor * prime / 2;
    }
    ++sieved_;
  }

  double n_;
  std::uint32_t root_;
  /// How many odd numbers up to the root are left, the primes sieved with not among them.
  std::uint32_t size_;
  /// How many odd primes have been sieved with.
  std::uint32_t sieved_ = 0;
  /// The count at 2 index + 1.
  Buffer<std::uint32_t> small_;
  Buffer<std::uint32_t> left_;
  /// The count at n / left_[index].
  Buffer<std::int64_t> large_;
  Buffer<bool> crossed_;
};

}  // namespace

std::uint64_t prime_count(const Integer& n) {
  if (n < 2) return 0;
  if (n > limits::prime_count)
    fail(ErrorCode::limit_exceeded, "{} is past the limit of {}", {n, limits::prime_count});
  return 1 + PrimeCounter(n.to_double()).count_odd_primes();
}

}  // namespace seminum
