#include "explain/primes/number_lines.hpp"
#include "primes/residues/jacobi.hpp"
#include "primes/residues/order.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/primes.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::explain {
namespace {

void start_powers_tried(StepLog& log, const char* title, const Integer& modulus) {
  require_explainable(modulus);
  log.table("powers", title, {"base", "exponent", "modulus", "power"});
  log.count("powers", 0);
}

void add_power_tried(StepLog& log, const primes::PowerTried& power) {
  log.row({power.base, power.exponent, power.modulus, power.value});
  log.count("powers");
}

std::string signed_symbol(int sign, const Integer& top, const Integer& bottom) {
  return formula(sign < 0 ? "-jacobi({}, {})" : "jacobi({}, {})", {top, bottom});
}

}  // namespace

Explained<int> jacobi(const Integer& a, const Integer& n) {
  require_explainable(n);
  StepLog log;
  log.table("reciprocity", "Quadratic reciprocity: in each row the symbol is sign * (top / bottom)",
            {"sign", "top", "bottom"});
  const bool is_long = a.bit_length() > limits::explained_bits;
  std::string given;
  // The symbol as the last line left it.
  std::string symbol;
  const auto rewrite = [&](const char* kind, int sign, const Integer& top, const Integer& bottom,
                           const char* note) {
    log.line(kind, sign < 0 ? "{} = -jacobi({?}, {})" : "{} = jacobi({?}, {})", {symbol, top, bottom}, note);
    symbol = signed_symbol(sign, top, bottom);
  };
  const int result =
      primes::jacobi_by_reciprocity(a, n, [&](int sign, const Integer& top, const Integer& bottom) {
        log.row({sign, top, bottom});
        log.count("divisions");
        if (!log.takes_lines()) return;
        if (symbol.empty()) {
          symbol = given = is_long ? formula("jacobi(a, {})", {n}) : signed_symbol(1, a, n);
          if (top != a)
            rewrite("reduce", sign, top, bottom, "reduce the top; (-1 / b) is -1 when b is 3 modulo 4");
        } else if (bottom != 1) {
          rewrite("flip", sign, top, bottom, "turn over and reduce; the sign changes if both are 3 modulo 4");
        }
        const std::size_t twos = top.is_zero() ? 0 : top.trailing_zeros();
        if (twos == 0) return;
        rewrite("twos", twos % 2 == 0 ? sign : sign * seminum::jacobi(2, bottom), top >> twos, bottom,
                "take out twos; (2 / b) is -1 when b is 3 or 5 modulo 8");
      });
  log.line("conclude", "{} = {?}", {given, result},
           "a top of 1 leaves the sign, and a common factor gives 0");
  return log.finish(result);
}

Explained<Integer> order(const Integer& a, const Integer& modulus) {
  StepLog log;
  start_powers_tried(
      log, "Modulo each prime p, every prime of p - 1 is taken out and put back until the power is 1",
      modulus);
  const Integer residue = mod(a, modulus);
  // The exponent of the last power, as one of the residue, and its value.
  Integer reached;
  Integer last_value;
  Integer last_modulus;
  Integer result = primes::order_observed(a, modulus, [&](const primes::PowerTried& power) {
    add_power_tried(log, power);
    const bool goes_on = power.modulus == last_modulus && power.base == last_value;
    reached = goes_on ? reached * power.exponent : power.exponent;
    if (goes_on) {
      log.line("raise", "{}^{} = {}^{} = {?} (mod {})",
               {residue, reached, power.base, power.exponent, power.value, power.modulus},
               "not yet 1, so the order has this prime as a factor");
    } else {
      log_modular_power(log, "power", power.base, reached, power.value, power.modulus,
                        "the size of the group, without one of its primes");
    }
    last_value = power.value;
    last_modulus = power.modulus;
  });
  log.leave_row();
  log.line("conclude", "{}^{?} = 1 (mod {})", {residue, result, modulus}, "the order: no smaller power is 1");
  return log.finish(std::move(result));
}

Explained<std::optional<Integer>> primitive_root(const Integer& modulus) {
  StepLog log;
  start_powers_tried(log, "A candidate fails when its power (p - 1) / q is 1 for a prime q of p - 1",
                     modulus);
  std::optional<Integer> root =
      primes::primitive_root_observed(modulus, [&](const primes::PowerTried& power) {
        add_power_tried(log, power);
        log_modular_power(log, "power", power.base, power.exponent, power.value, power.modulus,
                          "the size of the group over one of its primes");
        if (power.value == 1)
          log_said_of(log, "fails", power.base, "fails", "its powers come back to 1 too soon");
      });
  log.leave_row();
  if (root) {
    log_said_of(log, "conclude", *root, "is the least primitive root", "its powers are all the units");
  } else {
    log_said_of(log, "conclude", modulus, "has no primitive root",
                "only 1, 2, 4, p^k and 2p^k have one, for an odd prime p");
  }
  return log.finish(std::move(root));
}

}  // namespace seminum::explain
