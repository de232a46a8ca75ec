#include <algorithm>
#include <cmath>

#include "explain/step_log.hpp"
#include "poly/complex_roots/aberth.hpp"
#include "poly/factor/factor.hpp"
#include "poly/roots/hensel.hpp"
#include "poly/roots/roots.hpp"
#include "poly/terms.hpp"
#include "seminum/explain/roots.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/rational/denominators.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain::poly {
namespace {

using seminum::poly::Factorization;
using seminum::poly::Stage;

struct StageWords {
  const char* name;
  const char* meaning;
};

/// In the order of StageKind.
constexpr StageWords stage_words[] = {
    {"squarefree part", "the factors of multiplicity {}"},
    {"distinct degrees", "the irreducible factors of degree {}"},
    {"random split", "some of the factors of degree {}"},
    {"gcd with x^p - x", "one linear factor for each root: {}"},
    {"root", "vanishes at a root"},
    {"root class", "vanishes on a whole class of roots"},
    {"multiple root", "Newton's step fails, so the next digit is solved for"},
    {"try a prime", "irreducible factors modulo this prime: {}"},
    {"modular factor", "irreducible modulo the best prime"},
    {"Hensel lifting", "the same factor to {} digits"},
    {"cyclotomic factor", "its roots are the roots of unity of order {}"},
    {"recombination", "a true factor; lifted factors in it: {}"},
    {"rational root", "divides the polynomial exactly"},
    {"deflation", "with x in place of x^{}"},
    {"inflation", "a factor with x^{} in place of x, which may split again"},
    {"lattice reduction", "one more coefficient of f g'/g bounds the number of true factors by {}"},
};

/// Takes the stages of one computation.
class StageLog {
 public:
  StageLog() {
    log_.table("The polynomials on the way", {"stage", "modulus", "polynomial", "meaning"});
    log_.count("stages", 0);
  }

  void operator()(const Stage& stage) const {
    log_.count("stages");
    if (log_.is_full()) return;
    const StageWords& words = stage_words[static_cast<std::size_t>(stage.kind)];
    log_.row({words.name, stage.modulus.is_zero() ? CellSource("") : stage.modulus,
              seminum::poly::format(seminum::poly::to_rationals(stage.f)),
              message(words.meaning, {stage.number})});
  }

  template <class Result>
  Explained<Result> finish(Result result) {
    return log_.finish(std::move(result));
  }

 private:
  mutable StepLog log_;
};

Explained<std::vector<Integer>> whole_roots(const std::vector<Integer>& f, const Integer& modulus) {
  StageLog log;
  return log.finish(seminum::poly::roots_observed(f, modulus, log));
}

Explained<Factorization<Integer>> whole_factors(const std::vector<Integer>& f, const Integer& modulus,
                                                const WorkOptions& options) {
  StageLog log;
  return log.finish(seminum::poly::factor_observed(f, modulus, log, options));
}

void log_digits(StepLog& log, const Integer& root, const Integer& p, std::size_t k) {
  log.table("The root digit by digit", {"place", "digit", "modulus", "root"});
  Division rest{root, 0};
  Integer modulus = 1;
  for (std::size_t place = 0; place < k && !log.is_full(); ++place) {
    rest = seminum::div_mod(rest.quotient, p);
    modulus *= p;
    log.row({place, rest.remainder, modulus, root % modulus});
  }
}

}  // namespace

Explained<std::vector<Integer>> roots(const Integers& /*ring*/, const std::vector<Integer>& f) {
  return whole_roots(f, 0);
}

Explained<std::vector<Integer>> roots(const Residues& ring, const std::vector<Integer>& f) {
  return whole_roots(f, ring.characteristic());
}

Explained<std::vector<Rational>> roots(const Rationals& /*ring*/, const std::vector<Rational>& f) {
  StageLog log;
  return log.finish(seminum::poly::rational_roots(clear_denominators(f).numerators, log));
}

Explained<Factorization<Integer>> factor(const Integers& /*ring*/, const std::vector<Integer>& f,
                                         const WorkOptions& options) {
  return whole_factors(f, 0, options);
}

Explained<Factorization<Integer>> factor(const Residues& ring, const std::vector<Integer>& f,
                                         const WorkOptions& options) {
  return whole_factors(f, ring.characteristic(), options);
}

Explained<Factorization<Rational>> factor(const Rationals& /*ring*/, const std::vector<Rational>& f,
                                          const WorkOptions& options) {
  StageLog log;
  return log.finish(seminum::poly::factor_observed(f, log, options));
}

Explained<Integer> hensel_lift(const std::vector<Rational>& f, const Integer& root, const Integer& p,
                               std::size_t k) {
  StepLog log;
  log.table("Newton's iteration r - f(r) / f'(r) doubles the digits", {"digits", "modulus", "root"});
  Integer lifted =
      seminum::poly::hensel_lift_observed(f, root, p, k, [&](std::size_t digits, const Integer& known) {
        const Integer modulus = seminum::pow(p, digits);
        require_explainable(modulus);
        log.count("newtonSteps", digits > 1 ? 1 : 0);
        log.row({digits, modulus, known});
      });
  log_digits(log, lifted, p, k);
  return log.finish(std::move(lifted));
}

Explained<std::vector<seminum::poly::ComplexRoot>> complex_roots(const std::vector<Rational>& f) {
  StepLog log;
  log.table("Aberth's iteration moves all the estimates at once", {"sweep"});
  std::size_t sweep = 0;
  const auto log_sweep = [&](const std::vector<seminum::poly::RootEstimate>& estimates) {
    log.count("sweeps", sweep > 0 ? 1 : 0);
    std::vector<CellSource> cells{sweep};
    for (const seminum::poly::RootEstimate& estimate : estimates) {
      const std::size_t number = cells.size() / 2 + 1;
      if (sweep == 0) {
        log.column(message("re {}", {number}));
        log.column(message("im {}", {number}));
      }
      const auto exponent = static_cast<int>(std::clamp<std::int64_t>(estimate.rough.exponent, -2000, 2000));
      cells.emplace_back(std::ldexp(estimate.rough.re, exponent));
      cells.emplace_back(std::ldexp(estimate.rough.im, exponent));
    }
    log.row(0, cells);
    ++sweep;
  };
  return log.finish(seminum::poly::complex_roots_observed(f, log_sweep));
}

}  // namespace seminum::explain::poly
