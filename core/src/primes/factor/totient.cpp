#include "base/fail.hpp"
#include "primes/factor/factor_state.hpp"
#include "seminum/integer/multiply.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum {

Integer primes::totient_observed(const Integer& n, Observer<PrimePower, Integer> observer) {
  if (n < 1) fail(ErrorCode::invalid_input, "n must be at least 1, but is {}", {n});
  std::vector<Integer> terms;
  for (const PrimePower& power : factor(n)) {
    terms.push_back((power.prime - 1) * pow(power.prime, power.exponent - 1));
    observer(power, terms.back());
  }
  return product(terms);
}

Integer totient(const Integer& n) {
  return primes::totient_observed(n, {});
}

}  // namespace seminum
