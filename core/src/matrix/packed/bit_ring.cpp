#include <algorithm>

#include "base/heartbeat.hpp"
#include "integer/limbs.hpp"
#include "matrix/packed/four_russians.hpp"
#include "matrix/packed/packed_ring.hpp"

namespace seminum::matrix {
namespace {

/// Brings the pivots of one strip to the rows from `top` on, reduced among themselves and in order, and
/// returns their bits. Those rows are zero before limb `from`.
std::uint64_t raise_strip_pivots(const PackedBlock& a, std::size_t top, std::size_t strip, std::size_t from) {
  const std::size_t length = a.stride - from;
  const std::size_t most = std::min(strip_columns, a.columns - strip * strip_columns);
  const auto bits_of = [&](const Limb* row) { return limbs::load_pair(row + 2 * strip); };
  // By their leading bits.
  Limb* pivot_rows[strip_columns];
  std::uint64_t mask = 0;
  std::size_t end = top;
  heartbeat(a.rows + length);
  for (std::size_t row = top; row < a.rows && end - top < most; ++row) {
    const std::uint64_t bits = bits_of(a.at(row));
    std::uint64_t rest = bits;
    for (std::uint64_t known = bits & mask; known != 0; known &= known - 1)
      rest ^= bits_of(pivot_rows[std::countr_zero(known)]);
    if (rest == 0) continue;
    Limb* found = a.at(end);
    swap_limbs(found + from, a.at(row) + from, length);
    for (std::uint64_t known = bits & mask; known != 0; known &= known - 1)
      add_bits(found + from, pivot_rows[std::countr_zero(known)] + from, length);
    const int leading = std::countr_zero(rest);
    for (std::size_t above = top; above < end; ++above)
      if ((bits_of(a.at(above)) >> leading & 1) != 0) add_bits(a.at(above) + from, found + from, length);
    pivot_rows[leading] = found;
    mask |= std::uint64_t{1} << leading;
    ++end;
  }
  for (std::uint64_t left = mask; left != 0; left &= left - 1, ++top) {
    Limb* next = pivot_rows[std::countr_zero(left)];
    pivot_rows[std::countr_zero(bits_of(a.at(top)))] = next;
    swap_limbs(a.at(top) + from, next + from, length);
  }
  return mask;
}

/// The residues modulo 2, a bit each.
class BitRing final : public PackedRing {
 public:
  explicit BitRing(const CountingRing& ring) : PackedRing(ring, 0) {}

  void subtract(const PackedBlock& c, const PackedBlock& a) const override {
    add_bits(c.data, a.data, c.rows * c.stride);
  }

  void subtract_product(const PackedBlock& c, const PackedBlock& a, const PackedBlock& b) const override {
    for (std::size_t first = 0; first < b.rows; first += strip_columns) {
      StripRows sources = {};
      for (std::size_t row = first; row < std::min(first + strip_columns, b.rows); ++row)
        sources[row - first] = b.at(row);
      add_selected_rows(c, 0, a, first / strip_columns, ~std::uint64_t{0}, sources);
    }
  }

  Reduction reduce(PackedMatrix& a, Wanted wanted) const override {
    Reduction reduction;
    Indices& pivots = reduction.pivots = Indices(std::min(a.rows, a.columns));
    std::size_t rank = 0;
    for (std::size_t strip = 0; strip * strip_columns < a.columns && rank < a.rows; ++strip) {
      const std::size_t top = rank;
      const std::size_t from = strip / 2 * 4;
      const std::uint64_t mask = raise_strip_pivots(a, top, strip, from);
      if (mask == 0) continue;
      StripRows sources = {};
      for (std::uint64_t left = mask; left != 0; left &= left - 1) {
        sources[std::countr_zero(left)] = a.at(rank);
        pivots[rank++] = strip * strip_columns + std::countr_zero(left);
      }
      for (const PackedBlock& rows :
           {a.row_range(rank, a.rows - rank), a.row_range(0, wanted == Wanted::rank ? 0 : top)})
        add_selected_rows(rows, from, rows, strip, mask, sources);
    }
    pivots.erase(pivots.begin() + rank, pivots.end());
    return reduction;
  }
};

}  // namespace

std::unique_ptr<PackedRing> make_bit_ring(const CountingRing& ring) {
  return std::make_unique<BitRing>(ring);
}

}  // namespace seminum::matrix
