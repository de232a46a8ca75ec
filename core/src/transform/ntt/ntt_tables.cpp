#include "transform/ntt/ntt_tables.hpp"

#include <algorithm>

#include "base/per_thread.hpp"

namespace seminum::transform {

NttTables* NttTables::find(const WordModulus& modulus, Shape shape) {
  const std::uint64_t value = modulus.value();
  const unsigned needed_bits = shape.levels + 2;
  if (value < 3 || value >> 30 != 0 || static_cast<unsigned>(std::countr_zero(value - 1)) < needed_bits)
    return nullptr;
  SEMINUM_PER_THREAD NttTables cache[ntt_primes.size() + 1];
  NttTables& cached = cache[std::find(ntt_primes.begin(), ntt_primes.end(), value) - ntt_primes.begin()];
  if (cached.modulus_.value() != value) cached.reset(modulus);
  return cached.order_bits_ >= needed_bits ? &cached : nullptr;
}

void NttTables::reset(const WordModulus& modulus) {
  *this = {};
  modulus_ = modulus;
  const std::uint64_t minus_one = modulus.value() - 1;
  // Every prime this small has a non-residue below 100.
  for (std::uint32_t candidate = 2; candidate < 100; ++candidate) {
    if (modulus.pow(modulus.reduce(candidate), minus_one / 2) != minus_one) continue;
    order_bits_ = static_cast<unsigned>(std::countr_zero(minus_one));
    std::uint32_t root = modulus.pow(modulus.reduce(candidate), minus_one >> order_bits_);
    for (auto& powers : roots_) {
      powers[order_bits_] = root;
      for (unsigned bits = order_bits_; bits > 0; --bits)
        powers[bits - 1] = modulus.mul(powers[bits], powers[bits]);
      root = modulus.pow(root, minus_one - 1);
    }
    return;
  }
}

ShoupFactor NttTables::factor(std::uint32_t residue) const {
  return {simd::splat(residue),
          simd::splat(static_cast<std::uint32_t>((std::uint64_t{residue} << 32) / modulus_.value()))};
}

const NttTwiddles* NttTables::twiddles(unsigned depth, bool inverse) {
  Buffer<NttTwiddles>& table = by_depth_[inverse ? 1 : 0][depth];
  if (table.size() == 0) {
    table = Buffer<NttTwiddles>(std::size_t{1} << depth);
    fill_ntt_twiddles(table.data(), depth, root(depth + 4, inverse), *this);
  }
  return table.data();
}

void NttTables::trim() {
  for (auto& tables : by_depth_) {
    for (unsigned depth = deepest_cached_level + 1; depth < deepest_level; ++depth) tables[depth] = {};
  }
}

}  // namespace seminum::transform
