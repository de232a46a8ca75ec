#include <algorithm>
#include <bit>

#include "integer/limbs.hpp"
#include "integer/lists.hpp"

namespace seminum {

[[gnu::noinline]] std::size_t most_bits(const Integer* entries, std::size_t count, std::size_t step) {
  std::size_t bits = 0;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < count; ++index) {
    const limbs::View magnitude = entries[index * step].limbs();
    if (magnitude.empty()) continue;
    bits = std::max<std::size_t>(bits, limb_bits * magnitude.size() - std::countl_zero(magnitude.back()));
  }
  return bits;
}

}  // namespace seminum
