#include "explain/step_log.hpp"
#include "primes/residues/jacobi.hpp"
#include "primes/residues/order.hpp"
#include "primes/residues/sqrt_mod.hpp"
#include "seminum/explain/primes.hpp"

namespace seminum::explain {
namespace {

auto log_powers_tried(StepLog& log, const char* title, const Integer& modulus) {
  require_explainable(modulus);
  log.table(title, {"base", "exponent", "modulus", "power"});
  log.count("powers", 0);
  return [&log](const primes::PowerTried& power) {
    log.row({power.base, power.exponent, power.modulus, power.value});
    log.count("powers");
  };
}

}  // namespace

Explained<int> jacobi(const Integer& a, const Integer& n) {
  require_explainable(n);
  StepLog log;
  log.table("Quadratic reciprocity: in each row the symbol is sign * (top / bottom)",
            {"sign", "top", "bottom"});
  return log.finish(
      primes::jacobi_by_reciprocity(a, n, [&](int sign, const Integer& top, const Integer& bottom) {
        log.row({sign, top, bottom});
        log.count("divisions");
      }));
}

Explained<Integer> order(const Integer& a, const Integer& modulus) {
  StepLog log;
  const char* title =
      "Modulo each prime p, every prime of p - 1 is taken out and put back until the power is 1";
  return log.finish(primes::order_observed(a, modulus, log_powers_tried(log, title, modulus)));
}

Explained<std::optional<Integer>> primitive_root(const Integer& modulus) {
  StepLog log;
  const char* title = "A candidate fails when its power (p - 1) / q is 1 for a prime q of p - 1";
  return log.finish(primes::primitive_root_observed(modulus, log_powers_tried(log, title, modulus)));
}

Explained<std::vector<Integer>> sqrt_mod(const Integer& a, const Integer& modulus) {
  require_explainable(modulus);
  StepLog log;
  const std::size_t shanks =
      log.table("Tonelli and Shanks: root^2 is off by a factor, the error, of order 2^k",
                {"prime", "root", "error", "k"});
  const std::size_t lifts =
      log.table("Newton's iteration lifts a root to higher powers", {"modulus", "root"});
  log.table("The roots modulo each prime power", {"prime", "exponent", "root", "repeats every"});
  log.count("approximations", 0);
  log.count("lifts", 0);
  const auto on_approximation = [&](const primes::ShanksStep& step) {
    const CellSource cells[] = {step.prime, step.root, step.error, step.error_twos};
    log.row(shanks, cells);
    log.count("approximations");
  };
  const auto on_lift = [&](const Integer& root, const Integer& power) {
    const CellSource cells[] = {power, root};
    log.row(lifts, cells);
    log.count("lifts");
  };
  const auto on_classes = [&](const PrimePower& power, const ResidueClasses& classes) {
    if (classes.residues.empty()) log.row({power.prime, power.exponent, "none", ""});
    for (const Integer& root : classes.residues) log.row({power.prime, power.exponent, root, classes.period});
  };
  return log.finish(primes::sqrt_mod_observed(a, modulus, {on_approximation, on_lift, on_classes}));
}

}  // namespace seminum::explain
