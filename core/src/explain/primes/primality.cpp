#include "explain/step_log.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/primes.hpp"

namespace seminum::explain {
namespace {

/// Leaves the table of verdicts as the latest.
bool log_strong_tests(StepLog& log, const Integer& n, std::span<const Integer> bases) {
  require_explainable(n);
  const Integer even = n - 1;
  const std::size_t twos = even.trailing_zeros();
  const Integer odd = even >> twos;
  const bool is_tested = n > 2 && n.is_odd();
  log.table(
      is_tested ? message("Strong tests of {}, where n - 1 = 2^{} * {}", {n, twos, odd}) : "Strong tests",
      {"base", "exponent", "power", "note"});
  log.count("bases", 0);
  log.count("squarings", 0);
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
  });

  log.table("Verdicts", {"test", "verdict"});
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
    passes = primes::passes_lucas_test(
        Montgomery(n), effort, [&](const Integer& p) { test = message("Lucas, P = {}, Q = 1", {p}); });
    log.row({test, passes ? "passes" : "fails: n is composite"});
  }
  return log.finish(passes);
}

Explained<bool> is_prime_miller_rabin(const Integer& n, std::span<const Integer> bases) {
  StepLog log;
  return log.finish(log_strong_tests(log, n, bases));
}

Explained<bool> is_prime_trial(const Integer& n) {
  StepLog log;
  log.table(message("Trial division of {} by 2, 3 and the neighbours of multiples of 6", {n}),
            {"divisor", "remainder"});
  std::uint64_t divisions = 0;
  const bool passes = primes::passes_trial_division(n, [&](std::uint32_t divisor, std::uint32_t remainder) {
    if (divisions++ <= limits::step_rows) log.row({Integer(divisor), Integer(remainder)});
  });
  log.count("divisions", divisions);
  return log.finish(passes);
}

}  // namespace seminum::explain
