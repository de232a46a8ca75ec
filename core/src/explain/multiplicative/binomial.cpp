#include "seminum/primes/binomial.hpp"

#include "explain/integer/integer_log.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/word_primality.hpp"
#include "seminum/explain/multiplicative.hpp"

namespace seminum::explain {
namespace {

Integer log_binomial_row(StepLog& log, const Integer& n, const Integer& k) {
  require_explainable(n);
  require_explainable(k);
  log.table("binomials", message("binomial({}, i), each from the one before", {n}), {"i", "binomial"});
  const Integer last = !n.is_negative() && n - k < k ? n - k : k;
  if (last.is_negative()) {
    log.line("conclude", "binomial({}, {}) = {?}", {n, k, 0}, "that many cannot be chosen");
    return 0;
  }
  if (last > Integer(limits::explained_terms))
    fail(ErrorCode::limit_exceeded, "{} factors are past the limit of {} for steps",
         {last, limits::explained_terms});
  if (last != k)
    log.line("mirror", "binomial({}, {}) = binomial({}, {?})", {n, k, n, last},
             "choose those that are left out");
  Integer value = 1;
  log.row({0, value});
  log.line("start", "binomial({}, 0) = {?}", {n, value}, "choose nothing");
  for (std::size_t index = 1; Integer(index) <= last; ++index) {
    const Integer factor = n - (index - 1);
    Integer next = value * factor / index;
    require_explainable(next);
    log.row({index, next});
    log.line("extend", "binomial({}, {}) = {} * {}/{} = {?}", {n, index, value, factor, index, next},
             "one more factor above and below");
    value = std::move(next);
  }
  log.leave_row();
  if (last != k) log.line("conclude", "binomial({}, {}) = {?}", {n, k, value}, "by symmetry");
  return value;
}

Integer log_lucas_theorem(StepLog& log, const Integer& n, const Integer& k, const Integer& prime) {
  std::vector<Integer> digits[2] = {explainable_digits(n, prime), explainable_digits(k, prime)};
  const std::size_t places = std::max({digits[0].size(), digits[1].size(), std::size_t{1}});
  log.table("lucas", message("The digits of {} and {} in base {}", {n, k, prime}),
            {"place", "n", "k", "binomial"});
  for (std::size_t side = 0; side < 2; ++side) {
    digits[side].resize(places);
    std::string sum;
    for (std::size_t place = places; place-- > 0;) {
      const char* pattern = place == 0 ? "{}" : place == 1 ? "{} * {} + " : "{} * {}^{} + ";
      sum += formula(pattern, {digits[side][place], prime, place});
    }
    log.line("digits", "{} = {?}", {side == 0 ? n : k, sum}, "write it in the base of the prime");
  }
  Integer result = 1;
  std::string factors;
  for (std::size_t place = places; place-- > 0;) {
    const Integer& top = digits[0][place];
    const Integer& bottom = digits[1][place];
    // Each digit is worked out afresh, so the limit of one binomial is shared among them.
    if (std::min(bottom, top - bottom) * places > std::int64_t{limits::binomial_trial_prime})
      fail(ErrorCode::limit_exceeded, "binomial({}, {}) is too large a digit for steps", {top, bottom});
    const Integer value = seminum::binomial_mod(top, bottom, prime);
    log.row({place, top, bottom, value});
    log.line("digit", "binomial({}, {}) = {?} (mod {})", {top, bottom, value, prime},
             "the digits of one place");
    factors += formula(factors.empty() ? "{}" : " * {}", {value});
    result = result * value % prime;
  }
  log.leave_row();
  log.line("conclude", "binomial({}, {}) = {} = {?} (mod {})", {n, k, factors, result, prime},
           "multiply them, by Lucas's theorem");
  return result;
}

}  // namespace

Explained<Integer> binomial(const Integer& n, const Integer& k) {
  StepLog log;
  return log.finish(log_binomial_row(log, n, k));
}

Explained<Integer> binomial_mod(const Integer& n, const Integer& k, const Integer& modulus) {
  require_modulus(modulus);
  require_explainable(modulus);
  StepLog log;
  if (!n.is_negative() && !k.is_negative() && modulus.fits_uint64() && is_prime_word(modulus.to_uint64()))
    return log.finish(log_lucas_theorem(log, n, k, modulus));
  const Integer value = log_binomial_row(log, n, k);
  Integer residue = mod(value, modulus);
  log.line("reduce", "{} = {?} (mod {})", {value, residue, modulus}, "take the remainder");
  return log.finish(std::move(residue));
}

}  // namespace seminum::explain
