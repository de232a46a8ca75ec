#include "explain/step_log.hpp"
#include "primes/multiplicative/multiplicative.hpp"
#include "seminum/explain/multiplicative.hpp"

namespace seminum::explain {
namespace {

/// The working of a function that is put together from its values at the prime powers of n.
class PrimePowerLog {
 public:
  /// `joint` is the pattern for two values side by side.
  PrimePowerLog(std::string name, const Integer& n, const char* joint)
      : name_(std::move(name)), n_(n), joint_(joint) {
    require_explainable(n);
  }

  /// `working` is a formula for the value, or empty.
  void add(const PrimePower& power, const Integer& value, const std::string& working, const char* note) {
    const std::string text = formula(power.exponent == 1 ? "{}" : "{}^{}", {power.prime, power.exponent});
    factors_ += entries_.empty() ? text : " * " + text;
    values_ += formula(entries_.empty() ? "{}" : joint_, {value});
    entries_.push_back(
        {power, value, formula(working.empty() ? "{}({})" : "{}({}) = {}", {name_, text, working}), note});
  }

  /// `whole` is the pattern for all the values together.
  void conclude(StepLog& log, const char* whole, const Integer& result, const char* note) const {
    log.table("prime-powers", message("{} at each prime power of {}", {name_, n_}),
              {"prime", "exponent", "value"});
    if (!entries_.empty()) log.line("factor", "{} = {?}", {n_, factors_}, "factor it");
    for (const Entry& entry : entries_) {
      log.row({entry.power.prime, entry.power.exponent, entry.value});
      log.line("prime-power", "{} = {?}", {entry.left, entry.value}, entry.note);
    }
    log.leave_row();
    if (entries_.size() > 1) {
      log.line("conclude", "{}({}) = {} = {?}", {name_, n_, formula(whole, {values_}), result}, note);
    } else {
      log.line("conclude", "{}({}) = {?}", {name_, n_, result},
               entries_.empty() ? "it has no prime factor" : "it has one prime factor");
    }
  }

 private:
  struct Entry {
    PrimePower power;
    Integer value;
    std::string left;
    const char* note;
  };

  std::string name_;
  const Integer& n_;
  const char* joint_;
  std::string factors_;
  std::string values_;
  std::vector<Entry> entries_;
};

}  // namespace

Explained<int> moebius(const Integer& n) {
  PrimePowerLog powers("mu", n, " * {}");
  const int result = primes::moebius_observed(n, [&](const PrimePower& power, const Integer& value) {
    powers.add(power, value, "", power.exponent == 1 ? "a prime" : "a square divides it");
  });
  StepLog log;
  powers.conclude(log, "{}", result, "multiply the values");
  return log.finish(result);
}

Explained<Integer> carmichael(const Integer& n) {
  PrimePowerLog powers("lambda", n, ", {}");
  Integer result = primes::carmichael_observed(n, [&](const PrimePower& power, const Integer& value) {
    if (power.prime == 2 && power.exponent >= 3) {
      powers.add(power, value, formula("2^({} - 2)", {power.exponent}),
                 "half the units, which are not cyclic");
    } else {
      const char* pattern = power.exponent == 1 ? "{} - 1" : "({} - 1) * {}^{}";
      powers.add(power, value, formula(pattern, {power.prime, power.prime, power.exponent - 1}),
                 "the units are cyclic, so count them");
    }
  });
  StepLog log;
  powers.conclude(log, "lcm({})", result, "the least exponent that serves every prime power");
  return log.finish(std::move(result));
}

Explained<Integer> divisor_sum(const Integer& n, const Integer& k) {
  require_explainable(k);
  PrimePowerLog powers(k == 1 ? "sigma" : formula("sigma_{}", {k}), n, " * {}");
  Integer result = primes::divisor_sum_observed(n, k, [&](const PrimePower& power, const Integer& value) {
    require_explainable(value);
    const std::string ratio = formula(k == 1 ? "{}" : "{}^{}", {power.prime, k});
    if (k.is_zero()) {
      powers.add(power, value, formula("{} + 1", {power.exponent}), "one divisor for each exponent");
    } else if (power.exponent == 1) {
      powers.add(power, value, formula("1 + {}", {ratio}), "a prime has two divisors");
    } else {
      powers.add(power, value,
                 formula("({}^{} - 1)/({} - 1)", {power.prime, k * (power.exponent + 1), ratio}),
                 "the sum of a geometric series");
    }
  });
  StepLog log;
  powers.conclude(log, "{}", result, "multiply the values");
  return log.finish(std::move(result));
}

}  // namespace seminum::explain
