#include "matrix/operand.hpp"

#include "matrix/cost.hpp"
#include "matrix/images.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::matrix {
namespace {

Operand with_more_columns(const Operand& a, std::size_t more) {
  const Matrix<Integer>& source = a.numerators;
  Operand wider(Matrix<Integer>(source.rows(), source.columns() + more));
  wider.denominators = a.denominators;
  for (std::size_t row = 0; row < source.rows(); ++row) {
    Integer* target = wider.numerators.row(row).data();
    for (const Integer& entry : source.row(row)) *target++ = entry;
  }
  return wider;
}

}  // namespace

Operand::Operand() = default;
Operand::Operand(Matrix<Integer> whole) : numerators(std::move(whole)) {}
Operand::Operand(Operand&& other) noexcept = default;
Operand& Operand::operator=(Operand&& other) noexcept = default;
Operand::~Operand() = default;

Operand::Operand(const Matrix<Rational>& a, Lines lines)
    : numerators(a.rows(), a.columns()), denominators(lines == Lines::rows ? a.rows() : a.columns()) {
  const bool by_rows = lines == Lines::rows;
  const std::size_t length = by_rows ? a.columns() : a.rows();
  const std::size_t step = by_rows ? 1 : a.columns();
  const std::size_t line_step = by_rows ? a.columns() : 1;
  // The common denominators come first, and are checked as they grow.
  double bits = 0;
  for (std::size_t line = 0; line < denominators.size(); ++line) {
    Integer& common = denominators[line] = 1;
    for (std::size_t index = 0; index < length; ++index) {
      const Rational& entry = a.entries()[line * line_step + index * step];
      if (entry.is_integer()) continue;
      common = lcm(common, entry.denominator());
      require_matrix_bits(bits + static_cast<double>(length) * log2(common));
    }
    bits += static_cast<double>(length) * log2(common);
  }
  for (std::size_t line = 0; line < denominators.size(); ++line) {
    for (std::size_t index = 0; index < length; ++index) {
      const std::size_t at = line * line_step + index * step;
      const Rational& entry = a.entries()[at];
      numerators.entries()[at] = entry.numerator() * (denominators[line] / entry.denominator());
    }
  }
  if (bits == 0) denominators.clear();
}

Integer Operand::denominator(std::size_t line) const {
  return denominators.empty() ? 1 : denominators[line];
}

Rational Operand::at(std::size_t row, std::size_t column) const {
  if (denominators.empty()) return numerators(row, column);
  return {numerators(row, column), denominators[row]};
}

Operand augment(const Operand& a, std::span<const Rational> b) {
  Operand system = with_more_columns(a, 1);
  system.denominators = std::vector<Integer>(b.size());
  for (std::size_t row = 0; row < b.size(); ++row) {
    const Rational right = b[row] * a.denominator(row);
    const std::span<Integer> entries = system.numerators.row(row);
    if (!right.is_integer())
      for (Integer& entry : entries) entry *= right.denominator();
    entries.back() = right.numerator();
    system.denominators[row] = a.denominator(row) * right.denominator();
  }
  return system;
}

Operand augment_with_identity(const Operand& a) {
  const std::size_t size = a.numerators.rows();
  Operand system = with_more_columns(a, size);
  for (std::size_t row = 0; row < size; ++row) system.numerators(row, size + row) = a.denominator(row);
  return system;
}

void accumulate(Matrix<Integer>& a, const Matrix<Integer>& b, bool subtracts, const Integer& modulus) {
  require_same_shape(a, b);
  const Integer* term = b.entries().data();
  for (Integer& entry : a.entries()) {
    entry = subtracts ? entry - *term++ : entry + *term++;
    if (modulus.is_zero()) continue;
    if (entry.is_negative()) entry += modulus;
    if (entry >= modulus) entry -= modulus;
  }
}

Matrix<Integer> submatrix(const Matrix<Integer>& a, const Indices& rows, const Indices& columns) {
  Matrix<Integer> part(rows.size(), columns.size());
  Integer* target = part.entries().data();
  for (const std::size_t row : rows) {
    const Integer* source = a.row(row).data();
    for (const std::size_t column : columns) *target++ = source[column];
  }
  return part;
}

bool has_word_modulus(const CountingRing& ring) {
  return !ring.characteristic().is_zero() && ring.characteristic() <= std::int64_t{WordModulus::largest};
}

Matrix<double> to_doubles(const Matrix<Integer>& a) {
  Matrix<double> values(a.rows(), a.columns());
  write_doubles(values.entries().data(), a.entries());
  return values;
}

Matrix<double> to_balanced(const Matrix<Integer>& a, const BlockModulus& modulus) {
  Matrix<double> residues = to_doubles(a);
  reduce(residues, modulus);
  return residues;
}

}  // namespace seminum::matrix
