#include "explain/integer/integer_log.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/congruence.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::explain {

Explained<Rational> padic_distance(const Integer& a, const Integer& b, const Integer& p) {
  require_explainable(a);
  require_explainable(b);
  require_explainable(p);
  const Integer difference = a - b;
  Integer rest = difference.is_zero() ? 1 : difference;
  const std::size_t exponent = remove_factor(rest, p);
  StepLog log;
  log.table("powers", "Compare the remainders by each power of p", {"k", "p^k", "a mod p^k", "b mod p^k"});
  log.line("difference", "{} - {} = {?}", {a, b, difference}, "the distance depends on the difference alone");
  if (difference.is_zero()) {
    log.line("distance", "d({}, {}) = {?}", {a, b, difference}, "equal numbers agree modulo every power");
    return log.finish(Rational());
  }
  Integer power = p;
  for (std::size_t k = 1; k <= exponent + 1 && !log.is_full(); ++k, power *= p) {
    log.row({k, power, mod(a, power), mod(b, power)});
    log.line(k <= exponent ? "agree" : "differ",
             k <= exponent ? "{} = {} (mod {}^{})" : "{} != {} (mod {}^{})", {a, b, p, k},
             k <= exponent ? "this power divides the difference" : "this power does not divide it");
  }
  log.leave_row();
  log.line("valuation", "{} = {}^{?} * {}", {difference, p, exponent, rest},
           "the highest power that divides it");
  Rational distance = Rational::from_lowest_terms(1, difference / rest);
  log.line("distance", "d({}, {}) = 1/{}^{} = {?}", {a, b, p, exponent, distance},
           "the higher the power, the nearer they are");
  return log.finish(std::move(distance));
}

Explained<std::vector<Integer>> units(const Integer& modulus) {
  require_modulus(modulus);
  if (modulus > limits::step_rows)
    fail(ErrorCode::limit_exceeded, "steps are given for a modulus of up to {}, but it is {}",
         {limits::step_rows, modulus});
  StepLog log;
  log.table("residues", "Each residue has an inverse, or a partner that takes it to 0",
            {"a", "-a", "gcd with m", "inverse", "partner"});
  std::vector<Integer> found;
  for (Integer a; a < modulus; a += 1) {
    const Bezout bezout = seminum::xgcd(a, modulus);
    const bool is_unit = bezout.g == 1;
    const Integer other = is_unit ? mod(bezout.x, modulus) : modulus / bezout.g;
    log.row(
        {a, mod(-a, modulus), bezout.g, is_unit ? other : CellSource(""), is_unit ? CellSource("") : other});
    if (is_unit) found.push_back(a);
    if (is_unit) {
      log.line("unit", "{} * {?} = 1 (mod {})", {a, other, modulus},
               "coprime to the modulus, so it has an inverse");
    } else if (!a.is_zero()) {
      log.line("zero-divisor", "{} * {?} = 0 (mod {})", {a, other, modulus},
               "it shares a factor with the modulus: the least partner that takes it to 0");
    }
  }
  log.leave_row();
  log.line("count", "phi({}) = {?}", {modulus, found.size()}, "the number of units");
  return log.finish(std::move(found));
}

}  // namespace seminum::explain
