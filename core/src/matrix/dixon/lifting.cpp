#include "matrix/dixon/lifting.hpp"

#include <algorithm>
#include <cmath>

#include "integer/radix/radix.hpp"
#include "matrix/images.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::matrix {

Integer join_signed_digits(const Block& digits, std::uint32_t radix) {
  // Two digits at a time, which halves the steps of Horner's rule.
  const std::int64_t word = radix;
  return join_digits((digits.rows + 1) / 2, word * word, [&](std::size_t place, Integer* digit) {
    const double upper = 2 * place + 1 < digits.rows ? *digits.row(2 * place + 1) : 0;
    *digit = static_cast<std::int64_t>(*digits.row(2 * place)) + word * static_cast<std::int64_t>(upper);
  });
}

Lifting::Lifting(const Matrix<Integer>& whole, const Indices& rows, const Indices& columns,
                 std::uint32_t prime, StepObserver observer, Solver solver)
    : whole_(whole),
      rows_(rows),
      columns_(columns),
      modulus_(prime),
      observer_(observer),
      planes_(planes_of(columns)) {
  const std::size_t size = columns.size();
  inverse_ = Matrix<double>(size, size);
  if (solver == Solver::product_form) {
    for (std::size_t row = 0; row < size; ++row) std::copy_n(&planes_(row, 0), size, &inverse_(row, 0));
    is_regular_ = product_form_.emplace(inverse_, modulus_).rank == size;
    return;
  }
  Matrix<double> augmented(size, 2 * size);
  for (std::size_t row = 0; row < size; ++row) {
    std::copy_n(&planes_(row, 0), size, &augmented(row, 0));
    augmented(row, size + row) = -1;
  }
  const BlockEchelon echelon(augmented, modulus_);
  for (std::size_t row = 0; row < size && is_regular_; ++row) {
    is_regular_ = echelon.columns[row] < size;
    if (is_regular_) std::copy_n(&augmented(row, size), size, &inverse_(echelon.columns[row], 0));
  }
}

Lifting::~Lifting() = default;

Matrix<double> Lifting::planes_of(std::span<const std::size_t> columns) const {
  const std::size_t height = rows_.size();
  const std::size_t width = whole_.columns();
  const Integer* entries = whole_.entries().data();
  const std::size_t bits = most_bits(whole_, columns);
  // Enough that the top plane needs no carry of its own.
  const auto count = static_cast<std::size_t>(static_cast<double>(bits + 1) / std::log2(modulus_.value)) + 1;
  Matrix<double> planes(columns.size(), count * height);
  std::vector<Limb> scratch(bits / limb_bits + 1);
  const auto prime = static_cast<std::uint32_t>(modulus_.value);
  double* target = planes.entries().data();
  for (const std::size_t column : columns) {
    for (const std::size_t row : rows_)
      write_digits(target++, height, entries[row * width + column], prime, scratch.data());
    target += (count - 1) * height;
  }
  normalize(planes);
  return planes;
}

void Lifting::normalize(const Block& planes) const {
  const std::size_t height = rows_.size();
  for (std::size_t first = 0; first + height < planes.columns; first += height)
    carry(planes.column_range(first, height), modulus_);
}

void Lifting::start(Matrix<double> right, const Integer& multiplier) {
  right_ = std::move(right);
  multiplier_ = multiplier;
  pending_ = multiplier;
  // One more plane takes the carries.
  residual_ = Matrix<double>(right_.rows(), std::max(right_.columns(), planes_.columns()) + rows_.size());
  digits_ = Matrix<double>(right_.rows(), unknowns());
  place_ = 0;
}

bool Lifting::advance() {
  const std::size_t height = rows_.size();
  const Block residual = residual_;
  const Block planes = planes_;
  const Block digits = digits_;
  if (!pending_.is_zero()) {
    Division division = div_mod(pending_, modulus_.word.value());
    pending_ = std::move(division.quotient);
    for (std::size_t row = 0; row < residual.rows; ++row)
      subtract_multiple(residual.row(row), &right_(row, 0), -division.remainder.to_double(),
                        right_.columns());
  }
  normalize(residual);
  if (product_form_) {
    product_form_->solve(digits, residual);
  } else {
    std::fill_n(digits.data, digits.rows * digits.columns, 0);
    subtract_product(digits, residual.column_range(0, digits.columns), inverse_, modulus_);
  }
  for (std::size_t first = 0; first < digits.columns; first += modulus_.depth) {
    const std::size_t depth = std::min(modulus_.depth, digits.columns - first);
    subtract_product(residual.column_range(0, planes.columns), digits.column_range(first, depth),
                     planes.row_range(first, depth));
    normalize(residual.column_range(0, planes.columns + height));
  }
  if (!is_zero(residual.column_range(0, height))) return false;
  // The lowest plane of each row is zero, and becomes the top one of the row before.
  const std::size_t kept = residual.rows * residual.columns - height;
  std::memmove(residual.data, residual.data + height, sizeof(double) * kept);
  std::fill_n(residual.data + kept, height, 0);
  if (observer_) report();
  ++place_;
  return true;
}

bool Lifting::is_finished() const {
  return pending_.is_zero() && is_zero(residual_);
}

void Lifting::report() const {
  // Those of the last right side, each under its own column.
  std::vector<Rational> entries(whole_.columns() - 1);
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    if (columns_[index] < entries.size())
      entries[columns_[index]] = static_cast<std::int64_t>(digits_(digits_.rows() - 1, index));
  }
  observer_({Step::Kind::digit, place_, 0, {modulus_.word.value(), multiplier_}, entries});
}

}  // namespace seminum::matrix
