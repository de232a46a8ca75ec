#include "poly/arithmetic/mul_words.hpp"

#include <algorithm>
#include <bit>

namespace seminum::poly {
namespace {

/// No term is larger in size than 2 to this power.
int magnitude_bits(std::span<const std::int64_t> terms) {
  std::uint64_t bits = 0;
  for (const std::int64_t term : terms) bits |= term ^ (term >> 63);
  return 64 - std::countl_zero(bits);
}

}  // namespace

bool try_mul_words(std::span<std::int64_t> product, std::span<const std::int64_t> f,
                   std::span<const std::int64_t> g) {
  const auto count_bits = static_cast<int>(std::bit_width(std::min(f.size(), g.size())));
  if (magnitude_bits(f) + magnitude_bits(g) + count_bits > 63) return false;
  for (std::size_t power = 0; power < product.size(); ++power) {
    std::int64_t sum = 0;
    const std::size_t end = std::min(power + 1, f.size());
#pragma GCC unroll 1
    for (std::size_t at = power < g.size() ? 0 : power - g.size() + 1; at < end; ++at)
      sum += f[at] * g[power - at];
    product[power] = sum;
  }
  return true;
}

}  // namespace seminum::poly
