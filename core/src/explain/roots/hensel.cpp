#include "poly/roots/hensel.hpp"

#include "explain/roots/root_lines.hpp"
#include "seminum/explain/roots.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain::poly {
namespace {

void log_digits(StepLog& log, const Integer& root, const Integer& p, std::size_t k) {
  constexpr std::size_t most_in_line = 16;
  log.table("digits", "The root digit by digit", {"place", "digit", "modulus", "root"});
  Division rest{root, 0};
  Integer modulus = 1;
  std::string expansion;
  for (std::size_t place = 0; place < k && !log.is_full(); ++place) {
    rest = seminum::div_mod(rest.quotient, p);
    modulus *= p;
    log.row({place, rest.remainder, modulus, root % modulus});
    if (place > most_in_line) continue;
    const char* pattern = place == 0             ? "{}"
                          : place == 1           ? " + {} * {}"
                          : place < most_in_line ? " + {} * {}^{}"
                                                 : " + ...";
    expansion += formula(pattern, {rest.remainder, p, place});
  }
  log.leave_row();
  log.line("answer", "{} = {}", {root, expansion}, "the root in base p, lowest digit first");
}

void log_lifting_step(StepLog& log, const std::vector<Rational>& f, const Integer& before,
                      const Integer& after, const Integer& modulus) {
  const Residues ring(modulus);
  const std::vector<Integer> image = seminum::poly::from_rationals(ring, f);
  const Integer value = seminum::poly::evaluate(ring, image, before);
  const Integer slope = seminum::poly::evaluate(ring, seminum::poly::derivative(ring, image), before);
  log.line("evaluate", "f({}) = {?}, f'({}) = {} (mod {})", {before, value, before, slope, modulus},
           "the value and the slope, to up to twice as many digits");
  log.line("newton", "{} - {} * {}^-1 = {?} (mod {})", {before, value, slope, after, modulus},
           "Newton's step gives the root to that many digits");
}

}  // namespace

Explained<Integer> hensel_lift(const std::vector<Rational>& f, const Integer& root, const Integer& p,
                               std::size_t k) {
  StepLog log;
  log.table("newton", "Newton's iteration r - f(r) / f'(r) doubles the digits",
            {"digits", "modulus", "root"});
  log.line("subject", "f(x) = {}", {seminum::poly::format(f)}, "the polynomial");
  Integer before;
  Integer lifted =
      seminum::poly::hensel_lift_observed(f, root, p, k, [&](std::size_t digits, const Integer& known) {
        const Integer modulus = seminum::pow(p, digits);
        require_explainable(modulus);
        log.count("newtonSteps", digits > 1 ? 1 : 0);
        log.row({digits, modulus, known});
        if (digits == 1) log.line("start", "f({}) = {?} (mod {})", {known, 0, p}, "check the first digit");
        if (digits > 1 && log.takes_lines()) log_lifting_step(log, f, before, known, modulus);
        before = known;
      });
  log_digits(log, lifted, p, k);
  return log.finish(std::move(lifted));
}

}  // namespace seminum::explain::poly
