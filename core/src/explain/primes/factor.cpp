#include "explain/step_log.hpp"
#include "primes/factor/factor_state.hpp"
#include "seminum/explain/primes.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"

namespace seminum::explain {
namespace {

/// In the order of FactorStage.
constexpr const char* factoring_methods[] = {
    "trial division",  "perfect power",   "prime",           "Fermat",           "Pollard's rho",
    "Pollard's p - 1", "elliptic curves", "quadratic sieve", "Williams's p + 1", "algebraic"};

}  // namespace

Explained<Factorization> factor(const Integer& n, const FactorOptions& options) {
  require_explainable(n);
  StepLog log;
  log.table("Each number is divisor^exponent * rest", {"number", "method", "divisor", "exponent", "rest"});
  log.count("splits", 0);
  return log.finish(primes::factor_observed(n, options, [&](const primes::Finding& finding) {
    const bool is_whole = finding.number == finding.divisor;
    Integer rest = finding.number;
    const std::size_t exponent = remove_factor(rest, finding.divisor);
    const FactorStage stage = is_whole ? FactorStage::primality : finding.stage;
    log.row({finding.number, factoring_methods[static_cast<int>(stage)], finding.divisor, exponent, rest});
    if (!is_whole) log.count("splits");
  }));
}

Explained<Integer> totient(const Integer& n) {
  require_explainable(n);
  StepLog log;
  log.table("A prime power p^e contributes (p - 1) p^(e - 1)", {"prime", "exponent", "contribution"});
  return log.finish(primes::totient_observed(n, [&](const PrimePower& power, const Integer& share) {
    log.row({power.prime, power.exponent, share});
  }));
}

}  // namespace seminum::explain
