#include "matrix/packed/packed_matrix.hpp"

#include <algorithm>

#include "seminum/base/limits.hpp"

namespace seminum::matrix {
namespace {

template <class Entry>
Matrix<Entry> unpack_as(const PackedBlock& a) {
  Matrix<Entry> residues(a.rows, a.columns);
  Entry* target = residues.entries().data();
  for (std::size_t row = 0; row < a.rows; ++row)
    for (std::size_t column = 0; column < a.columns; ++column) *target++ = a.get(row, column);
  return residues;
}

}  // namespace

Integer PackedBlock::get(std::size_t row, std::size_t column) const {
  if (width == 0) return at(row)[column / limb_bits] >> column % limb_bits & 1;
  return Integer::from_limbs({at(row, column), width});
}

void PackedBlock::set(std::size_t row, std::size_t column, const Integer& residue) const {
  if (width == 0) {
    if (get(row, column) != residue) at(row)[column / limb_bits] ^= Limb{1} << column % limb_bits;
    return;
  }
  const std::span<const Limb> limbs = residue.limbs();
  Limb* target = at(row, column);
  for (std::size_t index = 0; index < width; ++index) target[index] = index < limbs.size() ? limbs[index] : 0;
}

PackedMatrix::PackedMatrix(std::size_t row_count, std::size_t column_count, std::size_t entry_width)
    : PackedBlock{nullptr, row_count, column_count,
                  entry_width == 0 ? (column_count + 127) / 128 * 4 : column_count * entry_width,
                  entry_width},
      limbs_(std::make_unique<Limb[]>(detail::entry_count(rows, stride))) {
  data = limbs_.get();
}

PackedMatrix::PackedMatrix(const Matrix<Integer>& residues, std::size_t entry_width)
    : PackedMatrix(residues.rows(), residues.columns(), entry_width) {
  const Integer* source = residues.entries().data();
  for (std::size_t row = 0; row < rows; ++row)
    for (std::size_t column = 0; column < columns; ++column) set(row, column, *source++);
}

PackedMatrix::PackedMatrix(const PackedMatrix& other) : PackedMatrix(other.rows, other.columns, other.width) {
  std::copy_n(other.data, rows * stride, data);
}

Shape PackedMatrix::shape() const {
  return {rows, columns, width == 0 ? limits::bit_matrix_entries : limits::matrix_entries};
}

Matrix<Integer> unpack(const PackedBlock& a) {
  return unpack_as<Integer>(a);
}

Matrix<Rational> unpack_as_rationals(const PackedBlock& a) {
  return unpack_as<Rational>(a);
}

}  // namespace seminum::matrix
