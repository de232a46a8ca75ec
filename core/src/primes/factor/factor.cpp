#include "base/fail.hpp"
#include "primes/factor/factor_state.hpp"
#include "primes/factor/factor_word.hpp"

namespace seminum {

IncompleteFactorization::IncompleteFactorization(const Error& cause, PartialFactorization partial)
    : Error(cause), partial_(std::make_shared<const PartialFactorization>(std::move(partial))) {}

void primes::fail_incomplete(ErrorCode code, PartialFactorization&& found) {
  const char* pattern = code == ErrorCode::timeout ? "time ran out with {} still to factor"
                                                   : "the factors of {} are out of reach";
  const Error cause(code, message(pattern, {found.cofactor}));
  throw IncompleteFactorization(cause, std::move(found));
}

Factorization primes::factor_observed(const Integer& n, const FactorOptions& options,
                                      Observer<Finding> observer) {
  Effort effort(options);
  if (!observer && !options.on_progress && !n.is_zero() && n.bit_length() <= 64) {
    WordPower powers[most_word_primes];
    Factorization factors(factor_word(n.bits_from(0), powers));
    const WordPower* power = powers;
    for (PrimePower& each : factors) {
      each.prime = power->prime;
      each.exponent = static_cast<std::size_t>(power++->exponent);
    }
    return factors;
  }
  FactorState state;
  state.takes_any_order = !observer;
  ErrorCode code = ErrorCode::limit_exceeded;
  try {
    state.start(n, effort, observer);
    while (!state.parts.empty()) {
      if (state.try_quick_methods(effort, observer) || state.try_slow_methods(effort, observer)) continue;
      state.wind_up(effort, observer);
    }
  } catch (const Stopped& stopped) {
    code = stopped.code();
  }
  if (state.found.cofactor != 1) fail_incomplete(code, std::move(state.found));
  return std::move(state.found.factors);
}

Factorization factor(const Integer& n, const FactorOptions& options) {
  return primes::factor_observed(n, options, {});
}

}  // namespace seminum
