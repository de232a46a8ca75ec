#include "matrix/determinant/hadamard.hpp"

#include <algorithm>
#include <cmath>

#include "matrix/images.hpp"

namespace seminum::matrix {
namespace {

/// The product of the lengths of the rows, or of the columns. With a centre c it is that for the bordered
/// matrix [1, -c ... -c; 1, A - c], of which each minor of A is a minor too.
double log2_volume(const Matrix<Integer>& a, bool by_rows, double centre) {
  const std::size_t lines = by_rows ? a.rows() : a.columns();
  const std::size_t length = by_rows ? a.columns() : a.rows();
  double bits = std::log2(1 + centre * centre * static_cast<double>(length)) / 2;
  for (std::size_t line = 0; line < lines; ++line)
    bits += log2_length(by_rows ? &a(line, 0) : &a(0, line), length, by_rows ? 1 : a.columns(), centre);
  return bits;
}

/// The mean of a sample of the entries, or 0 when they are large. Any integer would give a true bound.
double typical_entry(const Matrix<Integer>& a) {
  if (most_bits(a.entries()) > limb_bits) return 0;
  const std::size_t step = a.entries().size() / 256 * 2 + 1;
  double sum = 0;
  double count = 0;
  for (std::size_t index = 0; index < a.entries().size(); index += step, ++count)
    sum += static_cast<double>(a.entries()[index].to_int64());
  return std::trunc(sum / count);
}

}  // namespace

double hadamard_bits(const Matrix<Integer>& a) {
  // This covers all rounding for a square matrix: each length is off by less than a relative 2^-40, and the
  // sum by less than 2^-8. For other shapes the bound serves only to estimate work.
  constexpr double margin = 0.125;
  if (a.entries().empty()) return margin;
  double bits = std::min(log2_volume(a, true, 0), log2_volume(a, false, 0));
  const double centre = typical_entry(a);
  if (centre != 0) bits = std::min(bits, log2_volume(a, true, centre));
  return bits + margin;
}

}  // namespace seminum::matrix
