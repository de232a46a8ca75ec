#pragma once

#include <memory>

#include "base/simd.hpp"
#include "matrix/shape.hpp"

namespace seminum::matrix {

/// A view of a rectangle of residues in [0, m), each in `width` limbs. A width of 0 stands for single bits,
/// lowest first, in rows that zeros fill to whole vectors; such a view always has whole rows.
struct PackedBlock {
  [[nodiscard]] SEMINUM_INLINE Limb* at(std::size_t row, std::size_t column = 0) const {
    return data + row * stride + column * width;
  }
  [[nodiscard]] PackedBlock row_range(std::size_t first, std::size_t count) const;
  [[nodiscard]] PackedBlock column_range(std::size_t first, std::size_t count) const;
  /// The limbs that the entries of one row fill.
  [[nodiscard]] SEMINUM_INLINE std::size_t row_limbs() const { return width == 0 ? stride : columns * width; }

  [[nodiscard]] Integer get(std::size_t row, std::size_t column) const;
  void set(std::size_t row, std::size_t column, const Integer& residue) const;

  Limb* data;
  std::size_t rows;
  std::size_t columns;
  std::size_t stride;
  std::size_t width;
};

/// A matrix of residues in one piece of memory.
class PackedMatrix : public PackedBlock {
 public:
  /// All zeros.
  PackedMatrix(std::size_t row_count, std::size_t column_count, std::size_t entry_width);
  PackedMatrix(const Matrix<Integer>& residues, std::size_t entry_width);
  PackedMatrix(const PackedMatrix& other);
  PackedMatrix(PackedMatrix&& other) noexcept = default;
  PackedMatrix& operator=(PackedMatrix&& other) noexcept = default;

  /// With the limit on entries of this width.
  [[nodiscard]] Shape shape() const;

 private:
  std::unique_ptr<Limb[]> limbs_;
};

Matrix<Integer> unpack(const PackedBlock& a);
Matrix<Rational> unpack_as_rationals(const PackedBlock& a);

/// Where an entry stands, and the way from it to the next.
struct Walk {
  const PackedBlock& block;
  std::size_t row;
  std::size_t column;
  bool is_downward = false;
};

/// Copies `count` entries onto zeros.
void copy_entries(Walk target, Walk source, std::size_t count);
void swap_limbs(Limb* first, Limb* second, std::size_t count);
bool are_zeros(const Limb* limbs, std::size_t count);
bool is_zero(const PackedBlock& block);
/// Without the columns of zeros at its end, for entries of whole limbs.
PackedBlock trimmed(PackedBlock block);

}  // namespace seminum::matrix
