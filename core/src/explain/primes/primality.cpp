#include "explain/primes/number_lines.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/primes.hpp"
#include "seminum/integer/root.hpp"

namespace seminum::explain {
namespace {

Explained<bool> conclude_primality(StepLog& log, const Integer& n, bool passes, bool is_proven,
                                   const char* why) {
  const char* words = n < 2       ? "is not prime"
                      : !passes   ? "is composite"
                      : is_proven ? "is prime"
                                  : "is probably prime";
  log_said_of(log, "conclude", n, words,
              n < 2        ? "primes begin at 2"
              : n.is_odd() ? why
                           : "2 is the only even prime");
  return log.finish(passes);
}

/// Leaves the table of verdicts as the latest.
bool log_strong_tests(StepLog& log, const Integer& n, std::span<const Integer> bases) {
  require_explainable(n);
  const Integer even = n - 1;
  const std::size_t twos = even.trailing_zeros();
  const Integer odd = even >> twos;
  const bool is_tested = n > 2 && n.is_odd();
  log.table(
      "powers",
      is_tested ? message("Strong tests of {}, where n - 1 = 2^{} * {}", {n, twos, odd}) : "Strong tests",
      {"base", "exponent", "power", "note"});
  log.count("bases", 0);
  log.count("squarings", 0);
  if (is_tested)
    log.line("split", "{} - 1 = 2^{} * {?}", {n, twos, odd}, "take the twos out of n - 1, leaving an odd d");
  Integer before;
  std::size_t last_index = bases.size();
  std::size_t squarings = 0;
  const bool passes = primes::passes_miller_rabin(n, bases, [&](std::size_t index, const Integer& power) {
    squarings = index == last_index ? squarings + 1 : 0;
    last_index = index;
    log.count(squarings == 0 ? "bases" : "squarings");
    const char* note = squarings + 1 == twos ? "never -1" : "";
    if (power == 1) note = squarings == 0 ? "starts at 1" : "1 without -1 before it";
    if (power == even) note = "-1";
    log.row({bases[index], odd << squarings, power, note});
    const Integer& base = bases[index];
    if (squarings == 0) {
      log_modular_power(log, "power", base, odd, power, n, "raise the base to d");
    } else {
      log.line("square", "{}^{} = {}^2 = {?} (mod {})", {base, odd << squarings, before, power, n},
               "square the last power");
    }
    before = power;
    if (power == even) {
      log.line("passes", "{} = -1 (mod {})", {power, n}, "-1 is reached, so this base passes");
    } else if (power == 1 && squarings == 0) {
      log_said_of(log, "passes", base, "passes", "its first power is 1");
    } else if (*note != '\0') {
      log_said_of(log, "witness", base, "is a witness",
                  power == 1 ? "modulo a prime, only 1 and -1 square to 1"
                             : "modulo a prime, -1 would have come by now");
    }
  });

  log.table("verdicts", "Verdicts", {"test", "verdict"});
  if (!is_tested)
    log.row({n < 2 ? "size" : "parity", n < 2 ? "primes begin at 2" : "2 is the only even prime"});
  for (std::size_t index = 0; is_tested && index < bases.size(); ++index) {
    const bool is_witness = !passes && index == last_index;
    const char* verdict = (bases[index] % n).is_zero() ? "a multiple of n tells nothing" : "passes";
    log.row({message("base {}", {bases[index]}), is_witness ? "a witness: n is composite" : verdict});
    if (is_witness) break;
  }
  return passes;
}

}  // namespace

Explained<bool> is_prime(const Integer& n) {
  StepLog log;
  const Integer two = 2;
  bool passes = log_strong_tests(log, n, {&two, 1});
  if (passes && n != 2) {
    primes::Effort effort;
    std::string test = "Lucas";
    passes = primes::passes_lucas_test(Montgomery(n), effort, [&](const Integer& p) {
      test = message("Lucas, P = {}, Q = 1", {p});
      log.leave_row();
      log.line("parameter", "jacobi({?}^2 - 4, {}) = -1", {p, n},
               "the least such P from 3 sets the Lucas sequence");
    });
    log.row({test, passes ? "passes" : "fails: n is composite"});
    log_said_of(log, "lucas", n, passes ? "passes the Lucas test" : "fails the Lucas test",
                "every prime passes it");
  }
  const char* why =
      n.fits_uint64() ? "no composite below 2^64 passes both tests" : "no known composite passes both tests";
  return conclude_primality(log, n, passes, n.fits_uint64(), passes ? why : "one failed test is a proof");
}

Explained<bool> is_prime_miller_rabin(const Integer& n, std::span<const Integer> bases) {
  StepLog log;
  const bool passes = log_strong_tests(log, n, bases);
  return conclude_primality(log, n, passes, n == 2,
                            passes ? "no base was a witness" : "one witness is a proof");
}

Explained<bool> is_prime_trial(const Integer& n) {
  StepLog log;
  log.table("divisions", message("Trial division of {} by 2, 3 and the neighbours of multiples of 6", {n}),
            {"divisor", "remainder"});
  if (n > 1 && n.fits_uint64())
    log.line("bound", "floor(sqrt({})) = {?}", {n, seminum::isqrt(n)},
             "a composite has a factor no larger than this");
  std::uint64_t divisions = 0;
  const bool passes = primes::passes_trial_division(n, [&](std::uint32_t divisor, std::uint32_t remainder) {
    if (divisions++ > limits::step_rows) return;
    log.row({Integer(divisor), Integer(remainder)});
    if (log.takes_lines())
      log.line("divide", "{} = {} * {} + {?}", {n, n / divisor, divisor, remainder}, "try the next divisor");
  });
  log.count("divisions", divisions);
  return conclude_primality(
      log, n, passes, true,
      passes ? "nothing up to its square root divides it" : "a division left no remainder");
}

}  // namespace seminum::explain
