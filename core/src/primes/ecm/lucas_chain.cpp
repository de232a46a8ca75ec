#include "primes/ecm/lucas_chain.hpp"

#include <cmath>
#include <numbers>
#include <utility>

namespace seminum::primes {

LucasChain LucasChain::for_prime(std::uint32_t prime, std::uint32_t candidates) {
  const auto golden = static_cast<std::uint32_t>(std::rint(prime / std::numbers::phi));
  LucasChain best{prime - golden, 2 * golden - prime};
  if (candidates == 1 || prime < 16 * candidates) return best;
  std::uint32_t least_products = ~0U;
  for (std::uint32_t ratio = golden - candidates / 2; candidates-- > 0; ++ratio) {
    const LucasChain start{prime - ratio, 2 * ratio - prime};
    std::uint32_t products = 0;
    for (LucasChain chain = start; chain.d != chain.e;) {
      chain.order();
      products += chain.step() == Rule::subtract ? 6 : 11;
    }
    if (products >= least_products) continue;
    least_products = products;
    best = start;
  }
  return best;
}

bool LucasChain::order() {
  if (d > e) return false;
  std::swap(d, e);
  return true;
}

LucasChain::Rule LucasChain::step() {
  if (d <= 4 * e) {
    d -= e;
    return Rule::subtract;
  }
  if (d % 2 == e % 2) {
    d = (d - e) / 2;
    return Rule::halve_difference;
  }
  const bool is_d_even = d % 2 == 0;
  (is_d_even ? d : e) /= 2;
  return is_d_even ? Rule::halve_d : Rule::halve_e;
}

}  // namespace seminum::primes
