#include "matrix/block.hpp"

#include <algorithm>

namespace seminum::matrix {

Block::Block(const Matrix<double>& whole)
    : Block(whole.entries().data(), whole.rows(), whole.columns(), whole.columns()) {}

BlockModulus::BlockModulus(std::uint64_t modulus)
    : word(modulus), value(static_cast<double>(modulus)), reciprocal(1 / value), is_wide(value > 0x1p25) {
  const double largest = value / 2 + 2;
  const double product = largest * (is_wide ? 0x1p15 + 1 : largest);
  // The room that is kept back holds the old entry, a carry, and the multiple of m that reducing takes off.
  depth = static_cast<std::size_t>(std::min(256.0, (0x1p53 - 0x1p34) / product));
}

}  // namespace seminum::matrix
