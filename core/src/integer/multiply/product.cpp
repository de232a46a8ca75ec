#include "seminum/integer/multiply.hpp"

namespace seminum {

Integer product(std::span<const Integer> factors) {
  if (factors.size() <= 1) return factors.empty() ? 1 : factors[0];
  const std::size_t half = factors.size() / 2;
  return product(factors.first(half)) * product(factors.subspan(half));
}

}  // namespace seminum
