#include "explain/primes/number_lines.hpp"
#include "primes/residues/sqrt_mod.hpp"
#include "seminum/explain/primes.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::explain {
namespace {

constexpr std::size_t most_listed_roots = 16;

/// The approximation of Tonelli and Shanks before the one in hand.
struct ShanksMemory {
  Integer prime;
  Integer root;
  Integer error;
};

void log_shanks_step(StepLog& log, const primes::ShanksStep& step, ShanksMemory& last) {
  const auto& [prime, root, error, error_twos] = step;
  if (prime != last.prime) {
    const Integer square = root * root * seminum::mod_inverse(error, prime) % prime;
    const std::size_t twos = (prime - 1).trailing_zeros();
    const Integer odd = prime >> twos;
    log.line("split", "{} - 1 = 2^{} * {?}", {prime, twos, odd},
             "take the twos out of p - 1, leaving an odd d");
    log_modular_power(log, "guess", square, (odd + 1) >> 1, root, prime,
                      "a first root: the power (d + 1) / 2");
    log_modular_power(log, "error", square, odd, error, prime,
                      "its square is off by this factor, which must become 1");
  } else {
    const Integer correction = root * seminum::mod_inverse(last.root, prime) % prime;
    log.line("correct", "{} * {} = {?} (mod {})", {last.root, correction, root, prime},
             "correct the root by a power of a number that is no square");
    log.line("error", "{} * {}^2 = {?} (mod {})", {last.error, correction, error, prime},
             "the error now has a smaller order");
  }
  last = {prime, root, error};
}

void log_all_square_roots(StepLog& log, const std::vector<Integer>& roots, const Integer& residue,
                          const Integer& modulus) {
  log.leave_row();
  if (roots.empty())
    return log.line("conclude", "x^2 != {} (mod {})", {residue, modulus}, "for every x: there is no root");
  std::string list;
  for (std::size_t index = 0; index < std::min(roots.size(), most_listed_roots); ++index)
    add_listed(list, " or ", "x = {}", {roots[index]});
  log.line("conclude", roots.size() > most_listed_roots ? "{} or ... (mod {})" : "{} (mod {})",
           {list, modulus}, "every way to choose a root modulo each prime power");
}

}  // namespace

Explained<std::vector<Integer>> sqrt_mod(const Integer& a, const Integer& modulus) {
  require_explainable(modulus);
  const Integer residue = mod(a, modulus);
  StepLog log;
  const std::size_t shanks =
      log.table("tonelli-shanks", "Tonelli and Shanks: root^2 is off by a factor, the error, of order 2^k",
                {"prime", "root", "error", "k"});
  const std::size_t lifts =
      log.table("lifts", "Newton's iteration lifts a root to higher powers", {"modulus", "root"});
  log.table("roots", "The roots modulo each prime power", {"prime", "exponent", "root", "repeats every"});
  log.count("approximations", 0);
  log.count("lifts", 0);
  ShanksMemory last;
  const auto on_approximation = [&](const primes::ShanksStep& step) {
    const CellSource cells[] = {step.prime, step.root, step.error, step.error_twos};
    log.row(shanks, cells);
    log.count("approximations");
    if (log.takes_lines()) log_shanks_step(log, step, last);
  };
  const auto on_lift = [&](const Integer& root, const Integer& power) {
    const CellSource cells[] = {power, root};
    log.row(lifts, cells);
    log.count("lifts");
    log.line("lift", "{?}^2 = {} (mod {})", {root, root * root % power, power},
             "Newton's step lifts the root");
  };
  const auto on_classes = [&](const PrimePower& part, const ResidueClasses& classes) {
    const Integer power = seminum::pow(part.prime, part.exponent);
    if (classes.residues.empty()) {
      log.row({part.prime, part.exponent, "none", ""});
      log.line("none", "{} \"is no square modulo\" {}", {residue % power, power},
               "a prime power of the modulus");
    }
    for (const Integer& root : classes.residues) {
      log.row({part.prime, part.exponent, root, classes.period});
      log.line("root", "{?}^2 = {} (mod {})", {root, residue % power, power},
               message("a root, as is all that agrees with it modulo {}", {classes.period}));
    }
  };
  std::vector<Integer> roots = primes::sqrt_mod_observed(a, modulus, {on_approximation, on_lift, on_classes});
  log_all_square_roots(log, roots, residue, modulus);
  return log.finish(std::move(roots));
}

}  // namespace seminum::explain
