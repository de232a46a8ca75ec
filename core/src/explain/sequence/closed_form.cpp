#include "sequence/closed_form.hpp"

#include "base/sum_text.hpp"
#include "explain/roots/root_lines.hpp"
#include "explain/sequence/recurrence_lines.hpp"
#include "seminum/explain/closed_form.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain {
namespace {

/// A term with names for its constants, and for its root unless that is exact.
struct NamedTerm {
  std::string root;
  std::vector<std::string> constants;
};

/// What the general solution says about term n.
std::string initial_condition(const std::vector<NamedTerm>& terms, std::size_t n) {
  std::string sum = "0";
  for (const auto& [root, constants] : terms) {
    Integer weight = 1;
    for (std::size_t power = 0; power < constants.size(); ++power, weight *= n) {
      if (root == "0" ? power != n : weight.is_zero()) continue;
      std::string summand =
          weight == 1 || root == "0" ? constants[power] : formula("{} * {}", {weight, constants[power]});
      if (n > 0 && root != "0" && root != "1") summand += formula(n == 1 ? " * {}" : " * {}^{}", {root, n});
      extend_sum(sum, summand);
    }
  }
  return sum;
}

void log_constants(StepLog& log, const std::vector<ExactClosedFormTerm>& terms,
                   const std::vector<NamedTerm>& named, const std::vector<Rational>& initial) {
  const bool is_pair = initial.size() == 2 && terms.size() == 2;
  for (std::size_t index = 0; index < terms.size(); ++index) {
    const ExactClosedFormTerm& term = terms[index];
    for (std::size_t power = 0; power < term.coefficients.size(); ++power) {
      const std::string& name = named[index].constants[power];
      const auto [re, im] = term.coefficients[power];
      log.row({name, named[index].root,
               term.exact ? term.exact->coefficients[power] : "~= " + poly::rounded_complex_text(re, im)});
      if (!term.exact) {
        log.line("constant", "{} ~= {}", {name, poly::rounded_complex_text(re, im)}, "solve these equations");
      } else if (is_pair) {
        log.line("constant", "{} = ({} - {} * r_{})/(r_{} - r_{}) = {?}",
                 {name, initial[1], initial[0], 2 - index, index + 1, 2 - index, term.exact->coefficients[0]},
                 "eliminate the other constant");
      } else {
        log.line("constant", "{} = {?}", {name, term.exact->coefficients[power]}, "solve these equations");
      }
    }
  }
}

}  // namespace

Explained<std::vector<ExactClosedFormTerm>> recurrence_closed_form(const std::vector<Rational>& coefficients,
                                                                   const std::vector<Rational>& initial) {
  require_explainable_order(initial.size());
  std::vector<seminum::poly::ExactRoot> roots;
  std::vector<ExactClosedFormTerm> terms = closed_form_observed(
      coefficients, initial, [&](const seminum::poly::ExactRoot& root) { roots.push_back(root); });
  if (roots.empty())
    fail(ErrorCode::limit_exceeded, "the numbers are too long for the steps of a closed form");

  StepLog log;
  log_recurrence_rule(log, coefficients, 0);
  std::vector<Rational> characteristic(initial.size() + 1, 1);
  for (std::size_t back = 0; back < initial.size(); ++back)
    characteristic[initial.size() - 1 - back] = -coefficients[back];
  log.line("characteristic", "{?} = 0", {seminum::poly::format(characteristic, {"r"})},
           "the characteristic equation, which says that r^n obeys the rule");
  poly::log_exact_roots(log, characteristic, roots, "r");

  std::vector<NamedTerm> named(terms.size());
  std::string general = "0";
  std::size_t count = 0;
  for (std::size_t index = 0; index < terms.size(); ++index) {
    named[index].root = roots[index].text.value_or(message("r_{}", {index + 1}));
    for (std::size_t power = 0; power < roots[index].multiplicity; ++power)
      named[index].constants.push_back(message("c_{}", {++count}));
    extend_sum(general, closed_form_text(named[index].root, named[index].constants));
  }
  log.table("constants", "The constants", {"constant", "root", "value"});
  log.line("general", "x_n = {}", {general},
           "the general solution, with a constant for each time that a root counts");
  for (std::size_t n = 0; n < initial.size(); ++n)
    log.line("condition", "{} = {?}", {initial_condition(named, n), initial[n]},
             message("the first terms: put n = {}", {n}));
  log_constants(log, terms, named, initial);

  std::string solution = "0";
  for (std::size_t index = terms.size(); index-- > 0;) {
    const std::optional<ExactTerm>& exact = terms[index].exact;
    extend_sum(solution, exact ? exact->text : closed_form_text(named[index].root, named[index].constants));
  }
  log.leave_row();
  log.line("answer", "x_n = {}", {solution}, "the closed form");
  return log.finish(std::move(terms));
}

}  // namespace seminum::explain
