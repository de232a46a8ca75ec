#include <algorithm>

#include "base/heartbeat.hpp"
#include "matrix/packed/packed_matrix.hpp"

namespace seminum::matrix {

[[gnu::noinline]] PackedBlock PackedBlock::row_range(std::size_t first, std::size_t count) const {
  // An empty range may begin past the end of the memory.
  return {count == 0 ? data : at(first), count, columns, stride, width};
}

[[gnu::noinline]] PackedBlock PackedBlock::column_range(std::size_t first, std::size_t count) const {
  return {rows == 0 ? data : at(0, first), rows, count, stride, width};
}

[[gnu::noinline]] void copy_entries(Walk target, Walk source, std::size_t count) {
  heartbeat(count);
  const std::size_t width = target.block.width;
#pragma GCC unroll 1
  for (; count > 0; --count) {
    Limb* to = target.block.at(target.row, target.column);
    const Limb* from = source.block.at(source.row, source.column);
    if (width == 0) {
      const Limb bit = from[source.column / limb_bits] >> source.column % limb_bits & 1;
      to[target.column / limb_bits] |= bit << target.column % limb_bits;
    } else if (width == 2) {
      std::memcpy(to, from, 2 * sizeof(Limb));
    } else {
      std::memcpy(to, from, width * sizeof(Limb));
    }
    ++(target.is_downward ? target.row : target.column);
    ++(source.is_downward ? source.row : source.column);
  }
}

[[gnu::noinline]] void swap_limbs(Limb* first, Limb* second, std::size_t count) {
  // The early exit keeps this rare loop from being unrolled.
  for (; count > 0 && first != second; --count) std::swap(*first++, *second++);
}

[[gnu::noinline]] bool are_zeros(const Limb* limbs, std::size_t count) {
  for (; count > 0; --count)
    if (*limbs++ != 0) return false;
  return true;
}

[[gnu::noinline]] bool is_zero(const PackedBlock& block) {
  for (std::size_t row = 0; row < block.rows; ++row)
    if (!are_zeros(block.at(row), block.row_limbs())) return false;
  return true;
}

[[gnu::noinline]] PackedBlock trimmed(PackedBlock block) {
  std::size_t used = 0;
  for (std::size_t row = 0; row < block.rows; ++row) {
    std::size_t end = block.row_limbs();
    while (end > used && block.at(row)[end - 1] == 0) --end;
    used = end;
  }
  block.columns = (used + block.width - 1) / block.width;
  return block;
}

}  // namespace seminum::matrix
