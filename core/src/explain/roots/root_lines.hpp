#pragma once

#include "explain/step_log.hpp"
#include "poly/stage.hpp"
#include "seminum/poly/exact_roots.hpp"
#include "seminum/poly/factor.hpp"

/// What the steps of roots, factors and closed forms share. A modulus of 0 means none.
namespace seminum::explain::poly {

std::string whole_poly_text(const std::vector<Integer>& f, const char* letter = "x");

/// A line whose last value is a modulus, which follows the pattern as ` (mod m)` unless it is 0.
void line_modulo(StepLog& log, const char* kind, const char* pattern,
                 std::initializer_list<CellSource> values, std::string_view note);

/// To six digits, to stand behind `~=`.
std::string rounded_complex_text(double re, double im);

/// The line `f(x) = ...`.
void log_subject(StepLog& log, const std::vector<Integer>& f, const Integer& modulus, bool is_scaled = false);

/// The conclusions. Without a modulus, `ring` says which roots were sought: `integer` or `rational`.
void log_root_list(StepLog& log, std::span<const Rational> roots, const Integer& modulus, const char* ring);
void log_factorization(StepLog& log, const std::vector<Integer>& f,
                       const seminum::poly::Factorization<Integer>& found, const Integer& modulus,
                       const char* kind = "answer", const char* letter = "x");

/// The table `roots`, and how the roots of f, named `letter` with an index, are found by formula.
void log_exact_roots(StepLog& log, const std::vector<Rational>& f,
                     const std::vector<seminum::poly::ExactRoot>& roots, const char* letter);

/// Takes the stages of one computation into the table `stages`, with a line for each.
class StageLog {
 public:
  /// The lines call the polynomial by `name`.
  StageLog(StepLog& log, const std::vector<Integer>& f, const char* name = "f");
  void operator()(const seminum::poly::Stage& stage) const;

 private:
  StepLog& log_;
  const std::vector<Integer>& f_;
  const char* name_;
  /// Whether the stages are about a deflated or inflated polynomial, h.
  mutable bool is_respaced_ = false;
  mutable bool is_squarefree_part_ = false;
};

/// The roots of f by trying every candidate. With `factors`, each root's factor is divided out as often as it
/// goes and is added to them, and the modulus must be prime or 0. Without a modulus that is always done, and
/// f must be primitive. What is left of f stays in it.
std::vector<Rational> try_candidates(StepLog& log, std::vector<Integer>& f, const Integer& modulus,
                                     seminum::poly::Factorization<Integer>* factors);

}  // namespace seminum::explain::poly
