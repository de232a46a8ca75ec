#include "seminum/explain/congruence.hpp"

#include "base/tuning.hpp"
#include "explain/integer/integer_log.hpp"
#include "modular/congruence/congruence.hpp"
#include "modular/rational_reconstruction.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::explain {
namespace {

void log_no_multiple(StepLog& log, const Integer& value, const Integer& g) {
  const char* note = "the left side is a multiple of the gcd and the right is not: there is no solution";
  if (g.is_zero()) return log.line("none", "0 != {}", {value}, note);
  log.line("none", "{} mod {} = {?} != 0", {value, g, mod(value, g)}, note);
}

std::string multiple_of(const Integer& factor, const std::string& unknown) {
  return factor == 1 ? unknown : formula("{}{}", {factor, unknown});
}

/// Solves a u = b (mod m) for the unknown u, given that a y = g (mod m) and that g divides b.
void log_linear_solution(StepLog& log, const std::string& unknown, const Integer& a, const Integer& b,
                         const Integer& g, const Integer& y, const Congruence& solutions) {
  const Integer& modulus = solutions.modulus;
  const Integer factor = a / g;
  const Integer target = b / g;
  if (g != 1)
    log.line("cancel", "{} = {} (mod {?})", {multiple_of(factor, unknown), target, modulus},
             "divide both sides and the modulus by the gcd");
  // With no factor to undo, the line before has said it.
  if (factor == 1 && unknown != "x") return;
  if (modulus == 1 || factor == 1) {
    return log.line("multiplier", "{} = {?} (mod {})", {unknown, solutions.value, modulus},
                    modulus == 1 ? "every number will do, so take the least" : "there is no factor to undo");
  }
  const Integer inverse = mod(y, modulus);
  log.line("inverse", "{} * {?} = 1 (mod {})", {factor, inverse, modulus},
           "the inverse of the factor: from Bezout's identity, or by trial if the modulus is small");
  log.line("multiplier", "{} = {} * {} = {?} (mod {})", {unknown, inverse, target, solutions.value, modulus},
           "multiply both sides by that inverse");
}

/// How t is found, for which met.value + met.modulus t is in the class `next`.
void log_crt_lines(StepLog& log, std::size_t index, const Congruence& met, const Congruence& next,
                   const Congruence& t, const Congruence& both) {
  const std::string unknown = formula("t_{}", {index});
  const Integer factor = mod(met.modulus, next.modulus);
  const Integer target = mod(next.value - met.value, next.modulus);
  log.line("require", "x = {} + {} = {} (mod {})",
           {met.value, multiple_of(met.modulus, unknown), next.value, next.modulus},
           "every x of this form meets the congruences so far; it must meet the next too");
  log.line("isolate", "{} = {?} (mod {})", {multiple_of(factor, unknown), target, next.modulus},
           "move the constant across, and reduce");
  const std::size_t bits = t.modulus.bit_length();
  const bool shows_euclid =
      factor > 1 && bits > tuning::inverse_by_inspection_bits && bits <= tuning::crt_euclid_lines_bits;
  const Bezout bezout =
      shows_euclid ? log_bezout_lines(log, next.modulus, factor) : seminum::xgcd(next.modulus, factor);
  log_linear_solution(log, unknown, factor, target, bezout.g, bezout.y, t);
  log.line("join", "x = {} + {} * {} = {?} (mod {})",
           {met.value, met.modulus, t.value, both.value, both.modulus},
           "put the multiplier in; the new modulus is the lcm");
}

void log_every_solution(StepLog& log, const Congruence& solutions, const Integer& modulus) {
  std::string listed;
  Integer x = solutions.value;
  for (std::size_t count = 0; x < modulus; x += solutions.modulus) {
    if (++count > limits::listed_solutions) {
      listed += formula(" or ... or x = {}", {modulus - solutions.modulus + solutions.value});
      break;
    }
    append_term(listed, " or ", formula("x = {}", {x}));
  }
  log.line("solutions", "{} (mod {})", {listed, modulus},
           "there are as many solutions as the gcd, evenly spaced");
}

/// start + slope t, without a term or a factor that a person would leave out.
std::string along_line(const Integer& start, const Integer& slope) {
  if (slope.is_zero()) return start.to_string();
  const std::string term = multiple_of(abs(slope), "t");
  if (start.is_zero()) return slope.is_negative() ? '-' + term : term;
  return formula(slope.is_negative() ? "{} - {}" : "{} + {}", {start, term});
}

}  // namespace

std::optional<Congruence> log_crt(StepLog& log, std::span<const Integer> residues,
                                  std::span<const Integer> moduli) {
  log.table("crt",
            "Meet each congruence in turn: from x modulo M, find the t for which x + M t has the residue",
            {"residue", "modulus", "gcd with M", "t", "x", "M"});
  log.count("congruences", 0);
  if (moduli.empty()) log.line("start", "x = 0 (mod 1)", {}, "with no congruence, every number will do");
  Congruence met{0, 1};
  for (std::size_t index = 0; index < moduli.size(); ++index) {
    const Congruence next{mod(residues[index], moduli[index]), moduli[index]};
    Congruence steps;
    std::optional<Congruence> both = intersect(met, next, [&](const Congruence& found) { steps = found; });
    log.count("congruences");
    if (!both) {
      const Integer g = seminum::gcd(met.modulus, next.modulus);
      log.row({next.value, next.modulus, g, "none", "", ""});
      log.line("gcd", "gcd({}, {}) = {?}", {met.modulus, next.modulus, g},
               "both congruences fix x modulo this");
      log.line("none", "{} != {} (mod {})", {met.value, next.value, g},
               "they disagree, so there is no solution");
      return both;
    }
    log.row(
        {next.value, next.modulus, next.modulus / steps.modulus, steps.value, both->value, both->modulus});
    if (index == 0) log.line("start", "x = {} (mod {})", {next.value, next.modulus}, "the first congruence");
    if (index > 0 && log.takes_lines()) log_crt_lines(log, index, met, next, steps, *both);
    met = std::move(*both);
  }
  return met;
}

void require_explainable_moduli(std::span<const Integer> moduli) {
  std::uint64_t bits = 0;
  for (const Integer& modulus : moduli) bits += modulus.bit_length();
  if (bits > limits::explained_bits) {
    fail(ErrorCode::limit_exceeded, "steps are given for moduli of up to {} bits in all, but these have {}",
         {limits::explained_bits, bits});
  }
}

Explained<std::optional<Congruence>> crt(std::span<const Integer> residues, std::span<const Integer> moduli) {
  require_congruences(residues, moduli);
  require_explainable_moduli(moduli);
  StepLog log;
  return log.finish(log_crt(log, residues, moduli));
}

Explained<std::optional<Congruence>> solve_congruence(const Integer& a, const Integer& b,
                                                      const Integer& modulus) {
  require_explainable(b);
  StepLog log;
  const Integer factor = log_residue(log, a, modulus);
  const Integer target = log_residue(log, b, modulus);
  Bezout bezout = log_extended_euclid(log, modulus, factor);
  std::swap(bezout.x, bezout.y);
  std::optional<Congruence> solutions = congruence_from_bezout(bezout, b, modulus);
  log.table("scale", "Scale the last remainder before 0 to b", {"quantity", "value"});
  log.row({"g = gcd(a, m)", bezout.g});
  log.row({"b mod g, which must be 0", mod(b, bezout.g)});
  if (!solutions) {
    log_no_multiple(log, target, bezout.g);
    return log.finish(std::move(solutions));
  }
  log.line("divides", "{} | {}", {bezout.g, target},
           "the gcd divides the right side, so there is a solution");
  log.row({"y, for which a y = g (mod m)", bezout.x});
  log.row({"the new modulus, m / g", solutions->modulus});
  log.row({"the solution, y b / g reduced by it", solutions->value});
  log_linear_solution(log, "x", factor, target, bezout.g, bezout.x, *solutions);
  if (bezout.g != 1 && log.takes_lines()) log_every_solution(log, *solutions, modulus);
  return log.finish(std::move(solutions));
}

Explained<std::optional<DiophantineSolutions>> solve_diophantine(const Integer& a, const Integer& b,
                                                                 const Integer& c) {
  require_explainable(c);
  StepLog log;
  const Bezout bezout = log_extended_euclid(log, a, b);
  std::optional<DiophantineSolutions> line = diophantine_from_bezout(bezout, a, b, c);
  if (!line) {
    log.table("no-solution", "There is no solution: a x + b y is a multiple of g = gcd(a, b), and c is not",
              {"g", "c"});
    log.row({bezout.g, c});
    log_no_multiple(log, c, bezout.g);
    return log.finish(std::move(line));
  }
  const Integer scale = c / bezout.g;
  const Integer x = bezout.x * scale;
  const Integer y = bezout.y * scale;
  log.table("solutions", "From Bezout's identity to every solution", {"step", "x", "y", "a x + b y"});
  log.row({"Bezout's identity gives g", bezout.x, bezout.y, bezout.g});
  log.line("divides", "{} = {?} * {}", {c, scale, bezout.g},
           "the gcd divides the right side, so there is a solution");
  log.row({"multiply by c / g", x, y, c});
  log.line("scale", "{} * {} + {} * {?} = {}", {a, x, b, y, c}, "multiply Bezout's identity by that factor");
  log.row({"adding (b / g, -a / g) changes nothing", line->dx, line->dy, Integer()});
  log.line("step", "{} * {} + {} * {?} = 0", {a, line->dx, b, line->dy},
           "the shortest step that leaves the left side as it is");
  log.row({b.is_zero() ? "take y = 0" : "slide to the least x that is not negative", line->x, line->y, c});
  if (x != line->x) {
    const Integer steps = (line->x - x) / line->dx;
    log.line("slide", "x_0 = {} + {} * {} = {}, y_0 = {} + {} * {} = {?}",
             {x, steps, line->dx, line->x, y, steps, line->dy, line->y},
             "take such steps to the least x that is not negative");
  }
  log.line("solutions", "x = {}, y = {}", {along_line(line->x, line->dx), along_line(line->y, line->dy)},
           "every solution, for an integer t");
  return log.finish(std::move(line));
}

Explained<std::optional<Rational>> rational_reconstruct(const Integer& a, const Integer& modulus) {
  require_explainable(modulus);
  const Integer bound = balanced_bound(modulus);
  StepLog log;
  const Integer residue = log_residue(log, a, modulus);
  RemainderPair last{modulus, residue, 0, 1};
  log.count("divisions", 0);
  log.table(
      "remainders",
      message("Euclid's algorithm down to {}: each remainder is a times its cofactor, modulo m", {bound}),
      {"quotient", "remainder", "cofactor"});
  log.row({"", last.remainder, last.cofactor});
  log.row({"", last.next_remainder, last.next_cofactor});
  log.line("bound", "floor(sqrt({}/2)) = {?}", {modulus, bound},
           "at most one fraction has both parts within this");
  std::optional<Rational> fraction =
      finish_reconstruction(last, bound, bound, [&](const Integer& quotient, const RemainderPair& pair) {
        log.count("divisions");
        log.row({quotient, pair.next_remainder, pair.next_cofactor});
        log.line("divide", "{} = {} * {} + {?}",
                 {last.remainder, quotient, pair.remainder, pair.next_remainder},
                 "divide, and keep the remainder");
        log.line("cofactor", "{} - {} * {} = {?}",
                 {last.cofactor, quotient, pair.cofactor, pair.next_cofactor},
                 "the same step on the cofactors");
        last = pair;
      });
  log.table("fraction", "The last cofactor must be within the bound too, and coprime to its remainder",
            {"bound", "remainder / cofactor"});
  log.row({bound, fraction ? *fraction : CellSource("none")});
  const Integer& numerator = last.next_remainder;
  const Integer& denominator = last.next_cofactor;
  log.line("stop", "{} = {} * {} (mod {}); {} <= {}",
           {numerator, residue, denominator, modulus, numerator, bound},
           "the first remainder within the bound, from its cofactor");
  if (fraction) {
    log.line("fraction", "{} = {?} (mod {})", {residue, *fraction, modulus},
             "the remainder over its cofactor");
  } else if (compare_magnitudes(denominator, bound) > 0) {
    log.line("none", "abs({}) > {}", {denominator, bound},
             "the cofactor is past the bound: there is no such fraction");
  } else {
    log.line("none", "gcd({}, {}) != 1", {denominator, modulus},
             "the cofactor has no inverse: there is no such fraction");
  }
  return log.finish(std::move(fraction));
}

}  // namespace seminum::explain
