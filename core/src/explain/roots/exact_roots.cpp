#include "explain/poly/poly_log.hpp"
#include "explain/roots/root_lines.hpp"
#include "poly/content.hpp"
#include "poly/exact_roots/surd.hpp"
#include "poly/factor/factor.hpp"
#include "seminum/explain/roots.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain::poly {
namespace {

using seminum::poly::ExactRoot;

/// Writes the lines of the roots, which have the rows of one table.
struct RootFormulas {
  void conclude(std::size_t index, const char* kind, const std::string& working, const char* why) const {
    const ExactRoot& root = roots[index];
    const std::string note =
        message(root.multiplicity == 1 ? "{}" : "{}; its multiplicity is {}", {why, root.multiplicity});
    log.enter_row(table, index);
    if (root.text)
      return log.line(kind, working.empty() ? "{}_{} = {?}" : "{}_{} = {} = {?}",
                      {letter, index + 1, working.empty() ? *root.text : working, *root.text}, note);
    log.line(kind, "{}_{} ~= {}", {letter, index + 1, rounded_complex_text(root.re, root.im)}, note);
  }

  /// The quadratic formula, for the roots at these two places, which are the same for a double root.
  void solve_quadratic(const std::vector<Integer>& g, std::size_t lower, std::size_t upper) const {
    const Integer discriminant = g[1] * g[1] - 4 * g[2] * g[0];
    log.leave_row();
    log.line("discriminant", "D = {}^2 - 4 * {} * {} = {?}", {g[1], g[2], g[0], discriminant},
             message("the discriminant of {}", {text_of(g)}));
    const std::string root = seminum::poly::surd_text(seminum::poly::simplified_root(discriminant));
    if (root != formula("sqrt({})", {discriminant}))
      log.line(
          "simplify", "sqrt({}) = {?}", {discriminant, root},
          discriminant < 0 ? "the root of a negative number is imaginary" : "take squares out of the root");
    const auto working = [&](const char* pattern) { return formula(pattern, {-g[1], root, g[2]}); };
    conclude(lower, "quadratic", working("({} - {})/(2 * {})"), "the quadratic formula");
    if (upper != lower)
      conclude(upper, "quadratic", working("({} + {})/(2 * {})"), "and with the other sign");
  }

  void solve_factor(const std::vector<Integer>& g) const {
    std::vector<std::size_t> own;
    for (std::size_t index = 0; index < roots.size(); ++index) {
      if (roots[index].minimal_polynomial == g) own.push_back(index);
    }
    if (g.size() == 3) return solve_quadratic(g, own[0], own[1]);
    const std::string why =
        message(roots[own[0]].text ? "a root of {}" : "a root of {}, found numerically", {text_of(g)});
    for (const std::size_t index : own) {
      if (log.takes_lines()) conclude(index, g.size() == 2 ? "linear" : "higher", "", why.c_str());
    }
  }

  /// For a note, which stays short.
  [[nodiscard]] std::string text_of(const std::vector<Integer>& g) const {
    const std::string text = whole_poly_text(g, letter);
    return text.size() < 60 ? text : message("the factor of degree {}", {g.size() - 1});
  }

  StepLog& log;
  std::size_t table;
  const std::vector<ExactRoot>& roots;
  const char* letter;
};

}  // namespace

void log_exact_roots(StepLog& log, const std::vector<Rational>& f, const std::vector<ExactRoot>& roots,
                     const char* letter) {
  const std::size_t table = log.table("roots", "The roots", {"root", "multiplicity", "minimal polynomial"});
  const RootFormulas formulas{log, table, roots, letter};
  seminum::poly::Factorization<Integer> found{1, {}};
  for (const ExactRoot& root : roots) {
    if (!log.is_full()) {
      log.row({root.text ? *root.text : "~= " + rounded_complex_text(root.re, root.im), root.multiplicity,
               formulas.text_of(root.minimal_polynomial)});
    }
    bool is_listed = false;
    for (const auto& listed : found.factors)
      is_listed = is_listed || listed.factor == root.minimal_polynomial;
    if (!is_listed) seminum::poly::add_factor(found, root.minimal_polynomial, root.multiplicity);
  }
  const std::vector<Integer> whole = seminum::poly::primitive_part(f);
  if (whole.size() == 3) return formulas.solve_quadratic(whole, 0, roots.size() - 1);
  if (whole.size() > 3) log_factorization(log, whole, found, 0, "factor", letter);
  for (const auto& power : found.factors) formulas.solve_factor(power.factor);
}

Explained<std::vector<ExactRoot>> exact_roots(const std::vector<Rational>& f) {
  require_explainable(f);
  std::vector<ExactRoot> roots = seminum::poly::exact_roots(f);
  StepLog log;
  log.line("subject", "f(x) = {}", {seminum::poly::format(f)},
           roots.empty() ? "a constant has no root" : "the polynomial");
  log_exact_roots(log, seminum::poly::trimmed(Rationals{}, f), roots, "x");
  return log.finish(std::move(roots));
}

}  // namespace seminum::explain::poly
