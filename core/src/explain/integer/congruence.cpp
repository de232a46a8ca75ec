#include "seminum/explain/congruence.hpp"

#include "explain/integer/integer_log.hpp"
#include "modular/congruence/congruence.hpp"
#include "modular/rational_reconstruction.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::explain {

std::optional<Congruence> log_crt(StepLog& log, std::span<const Integer> residues,
                                  std::span<const Integer> moduli) {
  log.table("Meet each congruence in turn: from x modulo M, find the t for which x + M t has the residue",
            {"residue", "modulus", "gcd with M", "t", "x", "M"});
  log.count("congruences", 0);
  Congruence met{0, 1};
  for (std::size_t index = 0; index < moduli.size(); ++index) {
    const Congruence next{mod(residues[index], moduli[index]), moduli[index]};
    Congruence steps;
    std::optional<Congruence> both = intersect(met, next, [&](const Congruence& found) { steps = found; });
    log.count("congruences");
    if (!both) {
      log.row({next.value, next.modulus, seminum::gcd(met.modulus, next.modulus), "none", "", ""});
      return both;
    }
    met = std::move(*both);
    log.row({next.value, next.modulus, next.modulus / steps.modulus, steps.value, met.value, met.modulus});
  }
  return met;
}

Explained<std::optional<Congruence>> crt(std::span<const Integer> residues, std::span<const Integer> moduli) {
  require_congruences(residues, moduli);
  std::uint64_t bits = 0;
  for (const Integer& modulus : moduli) bits += modulus.bit_length();
  if (bits > limits::explained_bits) {
    fail(ErrorCode::limit_exceeded, "steps are given for moduli of up to {} bits in all, but these have {}",
         {limits::explained_bits, bits});
  }
  StepLog log;
  return log.finish(log_crt(log, residues, moduli));
}

Explained<std::optional<Congruence>> solve_congruence(const Integer& a, const Integer& b,
                                                      const Integer& modulus) {
  require_explainable(b);
  StepLog log;
  Bezout bezout = log_extended_euclid(log, modulus, mod(a, modulus));
  std::swap(bezout.x, bezout.y);
  std::optional<Congruence> solutions = congruence_from_bezout(bezout, b, modulus);
  log.table("Scale the last remainder before 0 to b", {"quantity", "value"});
  log.row({"g = gcd(a, m)", bezout.g});
  log.row({"b mod g, which must be 0", mod(b, bezout.g)});
  if (solutions) {
    log.row({"y, for which a y = g (mod m)", bezout.x});
    log.row({"the new modulus, m / g", solutions->modulus});
    log.row({"the solution, y b / g reduced by it", solutions->value});
  }
  return log.finish(std::move(solutions));
}

Explained<std::optional<DiophantineSolutions>> solve_diophantine(const Integer& a, const Integer& b,
                                                                 const Integer& c) {
  require_explainable(c);
  StepLog log;
  const Bezout bezout = log_extended_euclid(log, a, b);
  std::optional<DiophantineSolutions> line = diophantine_from_bezout(bezout, a, b, c);
  if (!line) {
    log.table("There is no solution: a x + b y is a multiple of g = gcd(a, b), and c is not", {"g", "c"});
    log.row({bezout.g, c});
    return log.finish(std::move(line));
  }
  const Integer scale = c / bezout.g;
  log.table("From Bezout's identity to every solution", {"step", "x", "y", "a x + b y"});
  log.row({"Bezout's identity gives g", bezout.x, bezout.y, bezout.g});
  log.row({"multiply by c / g", bezout.x * scale, bezout.y * scale, c});
  log.row({"adding (b / g, -a / g) changes nothing", line->dx, line->dy, Integer()});
  log.row({b.is_zero() ? "take y = 0" : "slide to the least x that is not negative", line->x, line->y, c});
  return log.finish(std::move(line));
}

Explained<std::optional<Rational>> rational_reconstruct(const Integer& a, const Integer& modulus) {
  require_explainable(modulus);
  const Integer bound = balanced_bound(modulus);
  const RemainderPair start{modulus, mod(a, modulus), 0, 1};
  StepLog log;
  log.count("divisions", 0);
  log.table(
      message("Euclid's algorithm down to {}: each remainder is a times its cofactor, modulo m", {bound}),
      {"quotient", "remainder", "cofactor"});
  log.row({"", start.remainder, start.cofactor});
  log.row({"", start.next_remainder, start.next_cofactor});
  std::optional<Rational> fraction =
      finish_reconstruction(start, bound, bound, [&](const Integer& quotient, const RemainderPair& pair) {
        log.count("divisions");
        log.row({quotient, pair.next_remainder, pair.next_cofactor});
      });
  log.table("The last cofactor must be within the bound too, and coprime to its remainder",
            {"bound", "remainder / cofactor"});
  log.row({bound, fraction ? *fraction : CellSource("none")});
  return log.finish(std::move(fraction));
}

}  // namespace seminum::explain
