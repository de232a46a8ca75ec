#include <algorithm>

#include "base/fail.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/residues.hpp"
#include "seminum/sequence/lcg_analysis.hpp"
#include "sequence/lcg_internals.hpp"
#include "sequence/shared_part.hpp"

namespace seminum {
namespace {

/// The least t for which n divides a^t, where every prime of n divides a.
std::size_t vanishing_power(const Integer& a, const Integer& n) {
  std::size_t low = 0;
  std::size_t high = n.bit_length();
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    if (mod_pow(a, middle, n).is_zero()) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

/// The least t > 0 for which n divides 1 + a + ... + a^(t - 1), where a is coprime to n.
Integer geometric_period(const Integer& a, const Integer& n) {
  // A prime of a - 1 divides the sum as often as it divides t, except that for an even t the sum has the
  // further twos of (a + 1) / 2. Modulo the other primes, the sum vanishes just when a^t = 1.
  const Integer shared = shared_part(n, a - 1);
  const std::size_t twos = shared.trailing_zeros();
  const std::size_t spare_twos = twos == 0 ? 0 : std::min(twos, (a + 1).trailing_zeros()) - 1;
  return lcm(shared >> spare_twos, order(a, n / shared));
}

void add_condition(PeriodVerdict& verdict, const char* statement, bool holds, const char* pattern,
                   std::initializer_list<MessagePart> parts) {
  PeriodCondition& condition = verdict.conditions.emplace_back();
  condition.statement = statement;
  condition.holds = holds;
  condition.detail = message(pattern, parts);
  if (holds || !verdict.has_full_period) return;
  verdict.has_full_period = false;
  verdict.reason = condition.detail;
}

void check_primitive_root(PeriodVerdict& verdict, const Integer& a, const Integer& m) {
  const char* statement = "the multiplier is a primitive root of the prime modulus";
  verdict.reason = "the multiplier is a primitive root, so every seed but 0 has period m - 1";
  if (a.is_zero()) return add_condition(verdict, statement, false, "the multiplier is 0 modulo {}", {m});
  const Integer length = order(a, m);
  const Integer units = m - 1;
  add_condition(verdict, statement, length == units,
                length == units ? "the multiplier has order {} = m - 1"
                                : "the multiplier has order {}, less than m - 1 = {}",
                {length, units});
}

void check_hull_dobell(PeriodVerdict& verdict, const Integer& a, const Integer& c, const Integer& m) {
  verdict.reason = "the Hull-Dobell conditions hold, so every seed has period m";
  const Integer common = gcd(c, m);
  const char* shared =
      c.is_zero() ? "the increment is 0 and the modulus {} is not prime, so every period is less than m - 1"
                  : "the increment shares the factor {} with the modulus";
  add_condition(verdict, "the increment is coprime to the modulus", common == 1,
                common == 1 ? "gcd(c, m) = {}" : shared, {common});

  const Integer below = a - 1;
  const Integer unshared = m / shared_part(m, below);
  add_condition(verdict, "every prime of the modulus divides a - 1", unshared == 1,
                unshared == 1 ? "m divides a power of a - 1 = {}"
                              : "a - 1 = {} is coprime to the factor {} of the modulus",
                {below, unshared});

  const bool applies = mod_word(m, 4) == 0;
  const bool divides = mod_word(below, 4) == 0;
  const char* detail = divides ? "4 divides a - 1 = {}" : "4 divides the modulus but not a - 1 = {}";
  add_condition(verdict, "if 4 divides the modulus, it divides a - 1", !applies || divides,
                applies ? detail : "4 does not divide the modulus", {below});
}

}  // namespace

LcgPeriod period(const Lcg& generator) {
  // x(t + n) - x(t) = a^t (1 + a + ... + a^(n - 1)) (x(1) - x(0)).
  const Integer& a = generator.parameters().multiplier;
  const Integer moving = moving_modulus(generator);
  const Integer vanishing = shared_part(moving, a);
  return {vanishing_power(a, vanishing), geometric_period(a, moving / vanishing)};
}

PeriodVerdict full_period_verdict(const Lcg& generator) {
  const auto& [a, c, m] = generator.parameters();
  PeriodVerdict verdict;
  verdict.has_full_period = true;
  if (c.is_zero() && is_prime(m)) {
    check_primitive_root(verdict, a, m);
  } else {
    check_hull_dobell(verdict, a, c, m);
  }
  return verdict;
}

bool has_full_period(const Lcg& generator) {
  return full_period_verdict(generator).has_full_period;
}

}  // namespace seminum
