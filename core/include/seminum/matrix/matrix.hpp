#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "seminum/ring/rings.hpp"

namespace seminum::matrix {

namespace detail {
/// Refuses a row, counted from 0, whose length is not that of the first.
void require_row_length(std::size_t row, std::size_t length, std::size_t expected);
/// rows * columns, unless that overflows, as it does for a negative size.
std::size_t entry_count(std::size_t rows, std::size_t columns);
void require_entry_count(std::size_t rows, std::size_t columns, std::size_t count);
void require_position(std::size_t row, std::size_t column, std::size_t rows, std::size_t columns);
}  // namespace detail

/// A dense matrix stored row by row, with entries in the canonical form of their ring.
/// Write `Matrix<Integer> a{{1, 2}, {3, 4}}`, and `a(0, 1)` for the 2.
template <class Entry>
class Matrix {
 public:
  Matrix() = default;
  /// All zeros.
  Matrix(std::size_t rows, std::size_t columns)
      : rows_(rows), columns_(columns), entries_(detail::entry_count(rows, columns)) {}
  /// From exactly `rows * columns` entries, row by row.
  Matrix(std::size_t rows, std::size_t columns, std::vector<Entry> entries)
      : rows_(rows), columns_(columns), entries_(std::move(entries)) {
    detail::require_entry_count(rows, columns, entries_.size());
  }
  Matrix(std::initializer_list<std::initializer_list<Entry>> rows)
      : columns_(rows.size() == 0 ? 0 : rows.begin()->size()) {
    for (const std::initializer_list<Entry>& row : rows) {
      detail::require_row_length(rows_++, row.size(), columns_);
      entries_.insert(entries_.end(), row);
    }
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }

  /// Refuses a position outside the matrix. As with std::vector, the other accessors do not check.
  Entry& at(std::size_t row, std::size_t column) {
    detail::require_position(row, column, rows_, columns_);
    return (*this)(row, column);
  }
  [[nodiscard]] const Entry& at(std::size_t row, std::size_t column) const {
    detail::require_position(row, column, rows_, columns_);
    return (*this)(row, column);
  }

  Entry& operator()(std::size_t row, std::size_t column) { return entries_[row * columns_ + column]; }
  const Entry& operator()(std::size_t row, std::size_t column) const {
    return entries_[row * columns_ + column];
  }

  [[nodiscard]] std::span<Entry> row(std::size_t index) {
    return {entries_.data() + index * columns_, columns_};
  }
  [[nodiscard]] std::span<const Entry> row(std::size_t index) const {
    return {entries_.data() + index * columns_, columns_};
  }

  /// Row by row.
  [[nodiscard]] std::span<Entry> entries() { return entries_; }
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

  friend bool operator==(const Matrix& a, const Matrix& b) {
    return a.rows_ == b.rows_ && a.columns_ == b.columns_ && a.entries_ == b.entries_;
  }

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<Entry> entries_;
};

/// Compiled for speed, since the kernels make many of these.
template <>
Matrix<double>::Matrix(std::size_t rows, std::size_t columns);

/// Functions over a ring take any BuiltInRing, and find the fastest kernels.
template <Ring R>
using MatrixOver = Matrix<Element<R>>;

/// Brings rational entries into the ring.
template <BuiltInOrCountingRing R>
MatrixOver<R> from_rationals(const R& ring, const Matrix<Rational>& a);

Matrix<Rational> to_rationals(const Matrix<Integer>& a);

template <BuiltInOrCountingRing R>
MatrixOver<R> identity(const R& ring, std::size_t size);

template <BuiltInOrCountingRing R>
MatrixOver<R> add(const R& ring, const MatrixOver<R>& a, const MatrixOver<R>& b);

template <BuiltInOrCountingRing R>
MatrixOver<R> sub(const R& ring, const MatrixOver<R>& a, const MatrixOver<R>& b);

template <class Entry>
Matrix<Entry> transpose(const Matrix<Entry>& a) {
  Matrix<Entry> transposed(a.columns(), a.rows());
  for (std::size_t row = 0; row < a.rows(); ++row)
    for (std::size_t column = 0; column < a.columns(); ++column) transposed(column, row) = a(row, column);
  return transposed;
}

}  // namespace seminum::matrix
