#include "explain/poly/poly_formulas.hpp"
#include "explain/poly/poly_log.hpp"
#include "explain/roots/root_lines.hpp"
#include "poly/content.hpp"
#include "poly/factor/factor.hpp"
#include "poly/factor/squarefree.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::explain::poly {
namespace {

void require_few_candidates(const Integer& count, std::size_t terms) {
  if (count * (terms + 8) <= Integer(limits::root_candidate_work)) return;
  fail(ErrorCode::limit_exceeded, "{} candidates are too many to try one by one at this degree", {count});
}

/// The rational root theorem: a numerator divides the lowest coefficient, and a denominator the leading one.
std::vector<Rational> rational_candidates(StepLog& log, const std::vector<Integer>& f) {
  std::size_t lowest = 0;
  while (f[lowest].is_zero()) ++lowest;
  const Integer constant = abs(f[lowest]);
  for (const Integer* end : {&constant, &f.back()}) {
    if (*end > limits::root_candidate_coefficient)
      fail(ErrorCode::limit_exceeded, "the coefficient {} is too large to try its divisors", {*end});
  }
  const std::vector<Integer> numerators = divisors(constant);
  const std::vector<Integer> denominators = divisors(f.back());
  require_few_candidates(2 * numerators.size() * denominators.size(), f.size());
  std::vector<Rational> candidates(lowest > 0 ? 1 : 0);
  std::string list = lowest > 0 ? "0, " : "";
  for (const Integer& denominator : denominators) {
    for (const Integer& numerator : numerators) {
      if (seminum::gcd(numerator, denominator) != 1) continue;
      candidates.emplace_back(numerator, denominator);
      if (candidates.size() < 48) list += message("+-{}, ", {candidates.back()});
      candidates.emplace_back(-numerator, denominator);
    }
  }
  list.resize(list.size() - 2);
  log.line(
      "candidates", candidates.size() <= 48 ? "\"candidates\": {}" : "\"candidates\": {}, ...", {list},
      message("the numerator of a root divides {}, and its denominator divides {}", {constant, f.back()}));
  return candidates;
}

/// The state of the search: what is left of f, and the roots so far.
class CandidateSearch {
 public:
  CandidateSearch(StepLog& log, std::vector<Integer>& f, const Integer& modulus,
                  seminum::poly::Factorization<Integer>* factors)
      : log_(log), f_(f), modulus_(modulus), factors_(factors) {}

  void run(const std::vector<Rational>& candidates) {
    const bool divides = factors_ != nullptr || modulus_.is_zero();
    for (const Rational& x : candidates) {
      if (divides && f_.size() <= 2) break;
      while (may_be_root(x) && is_root(x)) {
        keep(x);
        if (!divides) break;
        divide_out(x);
        if (f_.size() <= 2) break;
      }
    }
    if (!divides || f_.size() != 2) return;
    Rational last(-f_[0], f_[1]);
    if (modulus_) last = mod(last.numerator(), modulus_);
    log_.row({last, Integer(0)});
    line_modulo(log_, "last", "{}({?}) = 0", {name(), last, modulus_},
                "what is left is linear, so its root can be read off");
    keep(last);
    f_.assign(1, 1);
  }

  std::vector<Rational> roots;

 private:
  [[nodiscard]] std::string name() const { return message(divisions_ == 0 ? "f" : "f_{}", {divisions_}); }

  /// A quotient has fewer candidates.
  [[nodiscard]] bool may_be_root(const Rational& x) const {
    if (modulus_) return true;
    if (x.is_zero()) return f_[0].is_zero();
    return (f_[0] % x.numerator()).is_zero() && (f_.back() % x.denominator()).is_zero();
  }

  bool is_root(const Rational& x) {
    const Rational value = modulus_
                               ? seminum::poly::evaluate(Residues(modulus_), f_, x.numerator())
                               : seminum::poly::evaluate(Rationals{}, seminum::poly::to_rationals(f_), x);
    log_.count("evaluations");
    log_.row({x, value});
    if (log_.takes_lines()) {
      line_modulo(
          log_, "try", "{}({}) = {} = {?}",
          {name(), x, substituted_text(seminum::poly::to_rationals(f_), x.to_string()), value, modulus_},
          !roots.empty() && latest_ == x ? "try it again, in case it is a repeated root"
                                         : "try the next candidate");
    }
    return value.is_zero();
  }

  [[nodiscard]] std::vector<Integer> factor_of(const Rational& x) const {
    return {modulus_ ? mod(-x.numerator(), modulus_) : -x.numerator(), x.denominator()};
  }

  void keep(const Rational& x) {
    if (factors_ != nullptr) seminum::poly::add_factor(*factors_, factor_of(x), 1);
    latest_ = x;
    std::size_t at = roots.size();
    while (at > 0 && x < roots[at - 1]) --at;
    if (at > 0 && roots[at - 1] == x) return;
    roots.push_back(x);
    for (std::size_t place = roots.size() - 1; place > at; --place) std::swap(roots[place], roots[place - 1]);
  }

  void divide_out(const Rational& x) {
    const std::vector<Integer> factor = factor_of(x);
    const std::string before = log_.takes_lines() ? whole_poly_text(f_) : "";
    f_ = modulus_ ? seminum::poly::cofactor(Residues(modulus_), f_, factor)
                  : seminum::poly::cofactor(Integers{}, f_, factor);
    ++divisions_;
    if (!log_.takes_lines()) return;
    line_modulo(log_, "divide", x.is_zero() ? "{} = {} * ({?})" : "{} = ({})({?})",
                {before, whole_poly_text(factor), whole_poly_text(f_), modulus_},
                message("a root, so divide by its factor; the quotient is {}", {name()}));
  }

  StepLog& log_;
  std::vector<Integer>& f_;
  const Integer& modulus_;
  seminum::poly::Factorization<Integer>* factors_;
  std::size_t divisions_ = 0;
  Rational latest_;
};

}  // namespace

std::vector<Rational> try_candidates(StepLog& log, std::vector<Integer>& f, const Integer& modulus,
                                     seminum::poly::Factorization<Integer>* factors) {
  require_explainable(seminum::poly::to_rationals(f), modulus);
  log.table("candidates", "The value at each candidate", {"x", "value"});
  log.count("evaluations", 0);
  std::vector<Rational> candidates;
  if (modulus) {
    require_few_candidates(modulus, f.size());
    for (Integer x; x < modulus; ++x) candidates.emplace_back(x);
  } else if (f.size() > 2) {
    candidates = rational_candidates(log, f);
  }
  CandidateSearch search(log, f, modulus, factors);
  search.run(candidates);
  return std::move(search.roots);
}

}  // namespace seminum::explain::poly
