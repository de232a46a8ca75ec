#include "base/word.hpp"
#include "transform/ntt/ntt_tables.hpp"

namespace seminum::transform {

void fill_ntt_twiddles(NttTwiddles* table, unsigned depth, std::uint32_t root, const NttTables& tables) {
  using simd::U32x4;
  const WordModulus& ring = tables.modulus();
  const auto value = static_cast<std::uint32_t>(ring.value());
  const U32x4 modulus = simd::splat(value);
  const auto times = [&](U32x4 a, const ShoupFactor& factor) {
    return simd::reduce_once(multiply(a, factor, modulus), modulus);
  };
  // w 2^32 less its residue is the quotient times p, and that exact division can be done modulo 2^32.
  const ShoupFactor radix = tables.factor(ring.reduce(std::uint64_t{1} << 32));
  const U32x4 negated_inverse = simd::splat(0 - inverse_of_odd(value));
  const auto with_quotient = [&](U32x4 w) { return ShoupFactor{w, times(w, radix) * negated_inverse}; };

  // The lanes start at 1, -1, i and -i, and block b lies 4 reverse(b) steps of the root further on.
  const auto lanes = [&](std::uint32_t step) { return U32x4{1, ring.pow(step, 2), step, ring.pow(step, 3)}; };
  table[0].first.value = lanes(root);
  table[0].second.value = lanes(ring.mul(root, root));
  for (unsigned bit = 0; bit < depth; ++bit) {
    const std::uint32_t step = ring.pow(root, std::uint64_t{4} << (depth - 1 - bit));
    const ShoupFactor first_step = tables.factor(step);
    const ShoupFactor second_step = tables.factor(ring.mul(step, step));
    const std::size_t filled = std::size_t{1} << bit;
    for (std::size_t block = 0; block < filled; ++block) {
      table[filled + block].first.value = times(table[block].first.value, first_step);
      table[filled + block].second.value = times(table[block].second.value, second_step);
    }
  }
  const ShoupFactor quarter_turn = tables.factor(ring.pow(root, std::uint64_t{4} << depth));
  for (NttTwiddles* entry = table; entry != table + (std::size_t{1} << depth); ++entry) {
    *entry = {with_quotient(entry->first.value), with_quotient(times(entry->first.value, quarter_turn)),
              with_quotient(entry->second.value)};
  }
}

}  // namespace seminum::transform
