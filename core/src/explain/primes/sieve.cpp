#include "seminum/primes/sieve.hpp"

#include <algorithm>

#include "base/buffer.hpp"
#include "base/logarithm.hpp"
#include "explain/primes/number_lines.hpp"
#include "primes/sieve/eratosthenes.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/primes.hpp"
#include "seminum/integer/root.hpp"

namespace seminum::explain {
namespace {

std::uint64_t log_prime_count(StepLog& log, std::int64_t x, bool has_lines) {
  const std::uint64_t count = seminum::prime_count(x);
  const double estimate = static_cast<double>(x) / natural_log(static_cast<double>(x));
  log.row({Integer(x), count, estimate, static_cast<double>(count) / estimate});
  if (!has_lines) return count;
  log.line("estimate", "{} / ln({}) ~= {?}", {x, x, rounded_formula(estimate)},
           "the estimate of the prime number theorem");
  log.line("count", "pi({}) = {?}", {x, count}, "the exact count");
  return count;
}

Explained<std::vector<Integer>> conclude_sieve(StepLog& log, std::vector<Integer> primes, const char* note) {
  log.leave_row();
  log.line("conclude", "\"primes in the range\": {?}", {primes.size()}, note);
  return log.finish(std::move(primes));
}

/// What one prime crosses out that no smaller one has.
struct SievePass {
  std::uint32_t prime = 0;
  std::uint32_t first = 0;
  std::uint32_t last = 0;
  std::uint32_t count = 0;
  /// Those after the first, as far as they are listed.
  std::string later;
};

constexpr std::uint32_t listed_multiples = 8;

void log_sieve_pass(StepLog& log, SievePass& pass) {
  log.count("crossedOut", pass.count);
  if (pass.count == 0) return;
  log.row({Integer(pass.prime), Integer(pass.first), pass.count});
  if (pass.count > listed_multiples)
    pass.later += formula(pass.count == listed_multiples + 1 ? ", {}" : ", ..., {}", {pass.last});
  log.line("cross", ("{} \"crosses out\" {?}" + pass.later).c_str(), {pass.prime, pass.first},
           "its multiples that are still there, from its square on");
}

}  // namespace

Explained<std::vector<Integer>> primes_between(const Integer& low, const Integer& high) {
  StepLog log;
  const Integer first = low < 2 ? 2 : low;
  if (high < first || high.bit_length() > 31 || high - first >= limits::explained_sieve) {
    if (high >= first) log.truncate();
    return conclude_sieve(
        log, seminum::primes_between(low, high),
        high < first ? "it holds no number from 2 up" : "the range is too long or too high to show");
  }
  const std::uint32_t start = first.limbs()[0];
  const std::uint32_t size = high.limbs()[0] - start + 1;
  const Buffer<std::uint32_t> crossed_by = zeros<std::uint32_t>(size);
  log.table("passes", "The sieve of Eratosthenes", {"prime", "first new multiple", "newly crossed out"});
  log.count("crossedOut", 0);
  log.line("bound", "floor(sqrt({})) = {?}", {high, seminum::isqrt(high)},
           "only primes up to this cross anything out");
  SievePass pass;
  std::vector<Integer> left =
      primes::sieve_of_eratosthenes(start, high.limbs()[0], [&](std::uint32_t prime, std::uint32_t multiple) {
        if (prime != pass.prime) {
          log_sieve_pass(log, pass);
          pass = {prime, multiple, multiple, 0, ""};
        } else if (pass.count < listed_multiples && log.takes_lines()) {
          pass.later += formula(", {}", {multiple});
        }
        ++pass.count;
        pass.last = multiple;
        crossed_by[multiple - start] = prime;
      });
  log_sieve_pass(log, pass);

  log.table("numbers", "Each number", {"number", "crossed out by"});
  for (std::uint32_t index = 0; index < size && !log.is_full(); ++index) {
    const Integer prime = crossed_by[index];
    log.row({Integer(start + index), prime.is_zero() ? CellSource("") : CellSource(prime)});
  }
  return conclude_sieve(log, std::move(left), "what is not crossed out is prime");
}

Explained<std::uint64_t> prime_count(const Integer& n) {
  StepLog log;
  if (n < 2) log.line("count", "pi({}) = {?}", {n, 0}, "primes begin at 2");
  if (n < 2 || n > limits::prime_count) return log.finish(seminum::prime_count(n));
  const std::int64_t last = n.to_int64();
  const std::initializer_list<const char*> columns = {"x", "primes up to x", "x / ln x", "ratio"};
  log.table("powers-of-ten", "At powers of ten", columns);
  for (std::int64_t x = 10; x < last; x *= 10) log_prime_count(log, x, true);
  const std::uint64_t count = log_prime_count(log, last, true);

  // Fifty counts of a larger size would take far longer than the answer.
  const std::int64_t span = std::min<std::int64_t>(last, 10000000000);
  const std::int64_t points = std::min<std::int64_t>(span, 50);
  log.table("even-distances", "At even distances", columns);
  for (std::int64_t point = 1; point <= points; ++point) {
    if (span * point / points >= 2) log_prime_count(log, span * point / points, false);
  }
  return log.finish(count);
}

}  // namespace seminum::explain
