#include "explain/primes/factor_by_hand.hpp"
#include "explain/primes/number_lines.hpp"
#include "primes/factor/factor_state.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/primes.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::explain {
namespace {

/// In the order of FactorStage.
constexpr const char* factoring_methods[] = {
    "trial division",  "perfect power",   "prime",           "Fermat",           "Pollard's rho",
    "Pollard's p - 1", "elliptic curves", "quadratic sieve", "Williams's p + 1", "algebraic"};

/// A small prime that divides more often is taken out in one line.
constexpr std::size_t most_single_divisions = 10;

/// Gives what is left of the number.
Integer log_finding(StepLog& log, const primes::Finding& finding) {
  const auto& [stage, number, divisor] = finding;
  const bool is_whole = number == divisor;
  Integer rest = number;
  const std::size_t exponent = remove_factor(rest, divisor);
  const char* method = factoring_methods[static_cast<int>(is_whole ? FactorStage::primality : stage)];
  log.row({number, method, divisor, exponent, rest});
  if (!is_whole) log.count("splits");
  if (!log.takes_lines()) return rest;

  const bool is_trial = stage == FactorStage::trial_division;
  if (is_trial && exponent <= most_single_divisions) {
    for (Integer left = number; left != rest && left != divisor; left /= divisor)
      log.line("divide", "{} = {} * {?}", {left, divisor, left / divisor},
               "divide by the least prime that goes in");
    if (rest == 1) log_said_of(log, "prime", divisor, "is prime", "nothing up to its square root divides it");
  } else if (is_whole) {
    log_said_of(log, "prime", divisor, "is prime", "by the Baillie-PSW test");
  } else {
    log.line(is_trial ? "divide" : "split", rest == 1 ? "{} = {}" : "{} = {} * {?}",
             {number, power_formula(divisor, exponent), rest}, method);
  }
  return rest;
}

/// The smaller part of each split goes first, as it does in the library's own search.
Factorization factor_by_hand(StepLog& log, const Integer& n, FactorAlgorithm algorithm) {
  std::vector<Integer> parts(1, abs(n));
  Integer cofactor = parts[0];
  Integer tried;
  Factorization factors;
  while (!parts.empty()) {
    const Integer part = std::move(parts.back());
    parts.pop_back();
    if (part == 1) continue;
    log.leave_row();
    FactorStage stage = FactorStage::trial_division;
    Integer divisor = part;
    if (algorithm == FactorAlgorithm::trial || !part.is_odd()) {
      divisor = tried = least_prime_by_trial(log, part, tried);
    } else if (seminum::is_prime(part)) {
      stage = FactorStage::primality;
    } else if (algorithm == FactorAlgorithm::fermat) {
      stage = FactorStage::fermat;
      divisor = divisor_by_fermat(log, part);
    } else {
      stage = FactorStage::rho;
      divisor = divisor_by_floyd_rho(log, part);
    }
    parts.push_back(log_finding(log, {stage, part, divisor}));
    if (stage == FactorStage::fermat || stage == FactorStage::rho) {
      parts.push_back(divisor);
    } else if (const std::size_t exponent = remove_factor(cofactor, divisor)) {
      factors.push_back({divisor, exponent});
      for (std::size_t index = factors.size() - 1; index > 0 && divisor < factors[index - 1].prime; --index)
        std::swap(factors[index], factors[index - 1]);
    }
  }
  return factors;
}

}  // namespace

Explained<Factorization> factor(const Integer& n, const FactorOptions& options) {
  return explain::factor(n, FactorAlgorithm::automatic, options);
}

Explained<Factorization> factor(const Integer& n, FactorAlgorithm algorithm, const FactorOptions& options) {
  require_explainable(n);
  // The library's own search refuses zero.
  const bool is_by_hand = algorithm != FactorAlgorithm::automatic && !n.is_zero();
  if (is_by_hand && abs(n) >= limits::factored_by_hand)
    fail(ErrorCode::limit_exceeded, "a named algorithm takes numbers below 10^12, but {} is larger", {n});
  StepLog log;
  log.table("splits", "Each number is divisor^exponent * rest",
            {"number", "method", "divisor", "exponent", "rest"});
  log.count("splits", 0);
  Factorization factors = is_by_hand ? factor_by_hand(log, n, algorithm)
                                     : primes::factor_observed(n, options, [&](const primes::Finding& found) {
                                         log_finding(log, found);
                                       });
  log.leave_row();
  const bool is_prime = factors.size() == 1 && factors[0].exponent == 1;
  if (!is_prime || n.is_negative()) {
    log.line("conclude", n.is_negative() ? "{} = -{}" : "{} = {}", {n, factors_formula(factors)},
             factors.empty() ? "the product of no primes" : "collect the primes");
  }
  return log.finish(std::move(factors));
}

Explained<Integer> totient(const Integer& n) {
  require_explainable(n);
  StepLog log;
  log.table("shares", "A prime power p^e contributes (p - 1) p^(e - 1)",
            {"prime", "exponent", "contribution"});
  Factorization factors;
  std::vector<Integer> shares;
  Integer result = primes::totient_observed(n, [&](const PrimePower& power, const Integer& share) {
    factors.push_back(power);
    shares.push_back(share);
  });
  if (factors.size() > 1) log.line("factor", "{} = {}", {n, factors_formula(factors)}, "factor n");
  std::string product;
  for (std::size_t index = 0; index < factors.size(); ++index) {
    const auto& [prime, exponent] = factors[index];
    const Integer& share = shares[index];
    log.row({prime, exponent, share});
    log.line("share", "phi({}) = {} - {} = {?}",
             {power_formula(prime, exponent), share / (prime - 1) * prime, share / (prime - 1), share},
             "all but the multiples of the prime");
    add_listed(product, " * ", "{}", {share});
  }
  log.leave_row();
  if (factors.size() > 1) {
    log.line("conclude", "phi({}) = {} = {?}", {n, product, result}, "multiply the shares");
  } else if (factors.empty()) {
    log.line("conclude", "phi(1) = {?}", {result}, "1 is coprime to itself");
  }
  return log.finish(std::move(result));
}

}  // namespace seminum::explain
