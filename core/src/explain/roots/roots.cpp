#include "seminum/explain/roots.hpp"

#include "explain/roots/root_lines.hpp"
#include "poly/content.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/gcd/gcd.hpp"
#include "poly/roots/roots.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::explain::poly {
namespace {

using seminum::poly::Factorization;

std::vector<Integer> reduced_terms(const std::vector<Integer>& f, const Integer& modulus) {
  return modulus ? seminum::poly::reduce(Residues(modulus), f) : seminum::poly::reduce(Integers{}, f);
}

/// The roots modulo the modulus, or else the rational ones.
std::vector<Rational> logged_roots(StepLog& log, const std::vector<Integer>& given, const Integer& modulus,
                                   RootsAlgorithm algorithm, bool is_scaled) {
  const std::vector<Integer> reduced = reduced_terms(given, modulus);
  std::vector<Integer> f = modulus ? reduced : seminum::poly::primitive_part(reduced);
  if (f.empty() && !modulus) seminum::poly::refuse_zero_polynomial();
  log_subject(log, f, modulus, is_scaled || f != reduced);
  if (algorithm == RootsAlgorithm::trial) return try_candidates(log, f, modulus, nullptr);
  const StageLog stages(log, f);
  if (modulus) return seminum::poly::to_rationals(seminum::poly::roots_modulo(f, modulus, stages));
  return seminum::poly::rational_roots(f, stages);
}

Explained<std::vector<Integer>> whole_roots(const std::vector<Integer>& f, const Integer& modulus,
                                            RootsAlgorithm algorithm) {
  StepLog log;
  std::vector<Integer> whole;
  for (const Rational& root : logged_roots(log, f, modulus, algorithm, false)) {
    if (root.is_integer()) whole.push_back(root.numerator());
  }
  log_root_list(log, seminum::poly::to_rationals(whole), modulus, "integer");
  return log.finish(std::move(whole));
}

/// Divides out the roots, and leaves to the general algorithm only what may still split without one.
Factorization<Integer> factor_by_trial(StepLog& log, const std::vector<Integer>& f, const Integer& modulus,
                                       const WorkOptions& options) {
  if (modulus) seminum::poly::require_prime_modulus(modulus);
  if (f.empty()) seminum::poly::refuse_zero_polynomial();
  Factorization<Integer> found{modulus ? f.back() : seminum::poly::content(f), {}};
  std::vector<Integer> rest =
      modulus ? seminum::poly::monic(Residues(modulus), f) : seminum::poly::primitive_part(f);
  if (found.unit != 1 && f.size() > 1) {
    line_modulo(log, "content", "{} = {} * ({?})",
                {whole_poly_text(f), found.unit, whole_poly_text(rest), modulus},
                "take out the constant factor");
  }
  log_subject(log, rest, modulus);
  try_candidates(log, rest, modulus, &found);
  if (rest.size() == 1) return found;
  log.leave_row();
  line_modulo(log, "rest", "g(x) = {}", {whole_poly_text(rest), modulus},
              rest.size() <= 4 ? "has no root, so at this degree it is irreducible"
                               : "has no root, but may have longer factors");
  if (rest.size() <= 4) {
    seminum::poly::add_factor(found, rest, 1);
    return found;
  }
  const StageLog stages(log, rest, "g");
  for (const auto& [factor, exponent] :
       seminum::poly::factor_observed(rest, modulus, stages, options).factors)
    seminum::poly::add_factor(found, factor, exponent);
  return found;
}

Explained<Factorization<Integer>> whole_factors(const std::vector<Integer>& given, const Integer& modulus,
                                                const WorkOptions& options, RootsAlgorithm algorithm,
                                                bool is_scaled = false) {
  StepLog log;
  const std::vector<Integer> f = reduced_terms(given, modulus);
  Factorization<Integer> found;
  if (is_scaled || algorithm != RootsAlgorithm::trial) log_subject(log, f, modulus, is_scaled);
  if (algorithm == RootsAlgorithm::trial) {
    found = factor_by_trial(log, f, modulus, options);
  } else {
    found = seminum::poly::factor_observed(f, modulus, StageLog(log, f), options);
  }
  log_factorization(log, f, found, modulus);
  return log.finish(std::move(found));
}

}  // namespace

Explained<std::vector<Integer>> roots(const Integers& /*ring*/, const std::vector<Integer>& f,
                                      RootsAlgorithm algorithm) {
  return whole_roots(f, 0, algorithm);
}

Explained<std::vector<Integer>> roots(const Residues& ring, const std::vector<Integer>& f,
                                      RootsAlgorithm algorithm) {
  return whole_roots(f, ring.characteristic(), algorithm);
}

Explained<std::vector<Rational>> roots(const Rationals& /*ring*/, const std::vector<Rational>& f,
                                       RootsAlgorithm algorithm) {
  StepLog log;
  const CommonDenominator cleared = clear_denominators(f);
  std::vector<Rational> found = logged_roots(log, cleared.numerators, 0, algorithm, cleared.denominator != 1);
  log_root_list(log, found, 0, "rational");
  return log.finish(std::move(found));
}

Explained<Factorization<Integer>> factor(const Integers& /*ring*/, const std::vector<Integer>& f,
                                         const WorkOptions& options, RootsAlgorithm algorithm) {
  return whole_factors(f, 0, options, algorithm);
}

Explained<Factorization<Integer>> factor(const Residues& ring, const std::vector<Integer>& f,
                                         const WorkOptions& options, RootsAlgorithm algorithm) {
  return whole_factors(f, ring.characteristic(), options, algorithm);
}

Explained<Factorization<Rational>> factor(const Rationals& /*ring*/, const std::vector<Rational>& f,
                                          const WorkOptions& options, RootsAlgorithm algorithm) {
  const CommonDenominator cleared = clear_denominators(f);
  Explained<Factorization<Integer>> whole =
      whole_factors(cleared.numerators, 0, options, algorithm, cleared.denominator != 1);
  return {seminum::poly::monic_factorization(f, whole.result), std::move(whole.steps)};
}

}  // namespace seminum::explain::poly
