#include "explain/primes/factor_by_hand.hpp"

#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/root.hpp"

namespace seminum::explain {

Integer least_prime_by_trial(StepLog& log, const Integer& n, const Integer& tried) {
  Integer least = n;
  primes::passes_trial_division(n, [&](std::uint32_t divisor, std::uint32_t remainder) {
    if (remainder == 0) {
      least = divisor;
    } else if (log.takes_lines() && tried < divisor) {
      log.line("try", "{} = {} * {} + {?}", {n, n / divisor, divisor, remainder}, "try the next divisor");
    }
  });
  return least;
}

Integer divisor_by_fermat(StepLog& log, const Integer& n) {
  Integer a = seminum::isqrt(n - 1) + 1;
  log.line("start", "ceil(sqrt({})) = {?}", {n, a}, "the least a for which a^2 - n is not negative");
  for (std::size_t step = 0; step < limits::fermat_steps_by_hand; ++step, a += 1) {
    const Integer excess = a * a - n;
    log.line("try", "{}^2 - {} = {?}", {a, n, excess}, "is this a square?");
    const Integer b = seminum::isqrt(excess);
    if (b * b != excess) continue;
    log.line("squares", "{} = {}^2 - {?}^2", {n, a, b}, "it is, and a^2 - b^2 = (a - b)(a + b)");
    return a - b;
  }
  fail(ErrorCode::limit_exceeded,
       "the factors of {} are too far apart for Fermat's method; use the default algorithm", {n});
}

Integer divisor_by_floyd_rho(StepLog& log, const Integer& n) {
  // Each start is tried with each constant, so that even a small prime power splits.
  for (int walk = 0;; ++walk) {
    const int constant = 1 + walk % 4;
    Integer x = 2 + walk / 4;
    Integer y = x;
    log.line("start", "x = {}, y = {}", {x, y},
             walk == 0 ? "two walkers start together" : "the gcd is n itself, so start another walk");
    Integer divisor = 1;
    while (divisor == 1) {
      const Integer slow = (x * x + constant) % n;
      const Integer between = y * y + constant;
      const Integer fast = (between * between + constant) % n;
      log.line("slow", "x = ({}^2 + {}) mod {} = {?}", {x, constant, n, slow}, "x takes one step");
      log.line("fast", "y = (({}^2 + {})^2 + {}) mod {} = {?}", {y, constant, constant, n, fast},
               "y takes two");
      x = slow;
      y = fast;
      divisor = seminum::gcd(x - y, n);
      log.line("try", "gcd({} - {}, {}) = {?}", {x, y, n, divisor}, "have they met modulo a factor?");
    }
    if (divisor != n) return divisor;
  }
}

}  // namespace seminum::explain
