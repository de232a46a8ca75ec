#include "matrix/packed/four_russians.hpp"

#include <algorithm>

#include "base/buffer.hpp"
#include "base/heartbeat.hpp"
#include "base/tuning.hpp"
#include "integer/limbs.hpp"

namespace seminum::matrix {
namespace {

using simd::U32x4;

/// The tables of one chunk of columns fill 256 kB of the second cache.
constexpr std::size_t chunk_limbs = 32;
constexpr std::size_t strip_tables = strip_columns / 8;

/// The 256 sums of eight sources, each from an earlier sum and one more source.
SEMINUM_INLINE void tabulate_sums(Limb* table, const Limb* const* sources, std::size_t from,
                                  std::size_t length) {
  std::memset(table, 0, length * sizeof(Limb));
#pragma GCC unroll 1
  for (std::size_t bit = 0; bit < 8; ++bit) {
    const std::size_t known = length << bit;
    if (sources[bit] == nullptr) continue;
#pragma GCC unroll 1
    for (std::size_t place = 0; place < length; place += 4) {
      const auto term = simd::load<U32x4>(sources[bit] + from + place);
#pragma GCC unroll 1
      for (std::size_t sum = place; sum < known; sum += length)
        simd::store(table + known + sum, simd::load<U32x4>(table + sum) ^ term);
    }
  }
}

}  // namespace

[[gnu::noinline]] void add_bits(Limb* target, const Limb* source, std::size_t count) {
#pragma GCC unroll 1
  for (std::size_t place = 0; place < count; place += 4)
    simd::store(target + place, simd::load<U32x4>(target + place) ^ simd::load<U32x4>(source + place));
}

[[gnu::noinline]] void add_selected_rows(const PackedBlock& c, std::size_t from, const PackedBlock& selectors,
                                         std::size_t strip, std::uint64_t mask, const StripRows& sources) {
  const std::size_t rows = c.rows;
  const auto selector_of = [&](std::size_t row) {
    return limbs::load_pair(selectors.at(row) + 2 * strip) & mask;
  };
  if (rows < tuning::four_russians_rows) {
    heartbeat(rows * c.stride);
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::uint64_t bits = selector_of(row); bits != 0; bits &= bits - 1)
        add_bits(c.at(row) + from, sources[std::countr_zero(bits)] + from, c.stride - from);
    }
    return;
  }
  const Buffer<std::uint64_t> selected(rows);
#pragma GCC unroll 1
  for (std::size_t row = 0; row < rows; ++row) selected[row] = selector_of(row);
  const Buffer<Limb> tables(strip_tables * 256 * std::min(chunk_limbs, c.stride - from));
  for (; from < c.stride; from += chunk_limbs) {
    const std::size_t length = std::min(chunk_limbs, c.stride - from);
    heartbeat(rows * length);
#pragma GCC unroll 1
    for (std::size_t table = 0; table < strip_tables; ++table)
      tabulate_sums(&tables[table * 256 * length], sources + 8 * table, from, length);
    for (std::size_t row = 0; row < rows; ++row) {
      const std::uint64_t bits = selected[row];
      if (bits == 0) continue;
      const Limb* sums[strip_tables];
      for (std::size_t table = 0; table < strip_tables; ++table)
        sums[table] = &tables[(table * 256 + (bits >> 8 * table & 255)) * length];
      Limb* target = c.at(row) + from;
#pragma GCC unroll 1
      for (std::size_t place = 0; place < length; place += 4) {
        auto total = simd::load<U32x4>(target + place);
        for (const Limb* sum : sums) total ^= simd::load<U32x4>(sum + place);
        simd::store(target + place, total);
      }
    }
  }
}

}  // namespace seminum::matrix
