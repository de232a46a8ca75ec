#include "seminum/primes/sieve.hpp"

#include <algorithm>

#include "base/buffer.hpp"
#include "base/logarithm.hpp"
#include "explain/step_log.hpp"
#include "primes/sieve/eratosthenes.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/primes.hpp"

namespace seminum::explain {
namespace {

std::uint64_t log_prime_count(StepLog& log, std::int64_t x) {
  const std::uint64_t count = seminum::prime_count(x);
  const double estimate = static_cast<double>(x) / natural_log(static_cast<double>(x));
  log.row({Integer(x), count, estimate, static_cast<double>(count) / estimate});
  return count;
}

}  // namespace

Explained<std::vector<Integer>> primes_between(const Integer& low, const Integer& high) {
  StepLog log;
  const Integer first = low < 2 ? 2 : low;
  if (high < first || high.bit_length() > 31 || high - first >= limits::explained_sieve) {
    if (high >= first) log.truncate();
    return log.finish(seminum::primes_between(low, high));
  }
  const std::uint32_t start = first.limbs()[0];
  const std::uint32_t size = high.limbs()[0] - start + 1;
  const Buffer<std::uint32_t> crossed_by = zeros<std::uint32_t>(size);
  log.table("The sieve of Eratosthenes", {"prime", "first new multiple", "newly crossed out"});
  log.count("crossedOut", 0);
  struct {
    std::uint32_t prime, first, count;
  } pass{};
  const auto begin_pass = [&](std::uint32_t prime, std::uint32_t multiple) {
    if (pass.count > 0) log.row({Integer(pass.prime), Integer(pass.first), pass.count});
    log.count("crossedOut", pass.count);
    pass = {prime, multiple, 0};
  };
  std::vector<Integer> left =
      primes::sieve_of_eratosthenes(start, high.limbs()[0], [&](std::uint32_t prime, std::uint32_t multiple) {
        if (prime != pass.prime) begin_pass(prime, multiple);
        ++pass.count;
        crossed_by[multiple - start] = prime;
      });
  begin_pass(0, 0);

  log.table("Each number", {"number", "crossed out by"});
  for (std::uint32_t index = 0; index < size && !log.is_full(); ++index) {
    const Integer prime = crossed_by[index];
    log.row({Integer(start + index), prime.is_zero() ? CellSource("") : CellSource(prime)});
  }
  return log.finish(std::move(left));
}

Explained<std::uint64_t> prime_count(const Integer& n) {
  StepLog log;
  if (n < 2 || n > limits::prime_count) return log.finish(seminum::prime_count(n));
  const std::int64_t last = n.to_int64();
  const std::initializer_list<const char*> columns = {"x", "primes up to x", "x / ln x", "ratio"};
  log.table("At powers of ten", columns);
  for (std::int64_t x = 10; x < last; x *= 10) log_prime_count(log, x);
  const std::uint64_t count = log_prime_count(log, last);

  // Fifty counts of a larger size would take far longer than the answer.
  const std::int64_t span = std::min<std::int64_t>(last, 10000000000);
  const std::int64_t points = std::min<std::int64_t>(span, 50);
  log.table("At even distances", columns);
  for (std::int64_t point = 1; point <= points; ++point) {
    if (span * point / points >= 2) log_prime_count(log, span * point / points);
  }
  return log.finish(count);
}

}  // namespace seminum::explain
