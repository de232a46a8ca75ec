#include "seminum/matrix/float_solve.hpp"

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/finite.hpp"
#include "matrix/elimination/block_echelon.hpp"
#include "matrix/shape.hpp"

namespace seminum::matrix {
namespace {

/// The larger, or NaN if either is.
double larger(double a, double b) {
  return a > b || is_nan(a) ? a : b;
}

/// The LU decomposition in one matrix, for the rows in `order`.
class LuFactors {
 public:
  LuFactors(Matrix<double> a, Pivoting pivoting) : lu_(std::move(a)), order_(all_indices(lu_.rows())) {
    const std::size_t size = order_.size();
    for (; steps_ < size; ++steps_) {
      const std::size_t top = steps_;
      std::size_t best = top;
      for (std::size_t row = top + 1; row < size && pivoting == Pivoting::partial; ++row)
        if (std::abs(lu_(row, top)) > std::abs(lu_(best, top))) best = row;
      if (lu_(best, top) == 0) return;
      double* source = lu_.row(top).data();
      for (std::size_t column = 0; column < size; ++column) std::swap(source[column], lu_(best, column));
      std::swap(order_[top], order_[best]);
      for (std::size_t row = top + 1; row < size; ++row) {
        double* target = lu_.row(row).data();
        target[top] /= source[top];
        if (target[top] != 0)
          subtract_multiple(target + top + 1, source + top + 1, target[top], size - top - 1);
      }
    }
  }

  /// The pivots that were not zero.
  [[nodiscard]] std::size_t steps() const { return steps_; }

  /// Solves A x = b, or the same for the transpose of A.
  [[nodiscard]] std::vector<double> solve(std::span<const double> b, bool is_transposed = false) const {
    const std::size_t size = order_.size();
    const Block lu = lu_;
    const std::size_t row_step = is_transposed ? 1 : size;
    const std::size_t column_step = is_transposed ? size : 1;
    std::vector<double> y(size);
    double* values = y.data();
    for (std::size_t row = 0; row < size; ++row) {
      const double* factors = lu.data + row * row_step;
      double sum = b[is_transposed ? row : order_[row]];
      for (std::size_t known = 0; known < row; ++known) sum -= factors[known * column_step] * values[known];
      values[row] = is_transposed ? sum / lu.row(row)[row] : sum;
    }
    std::vector<double> x(size);
    for (std::size_t row = size; row-- > 0;) {
      const double* factors = lu.data + row * row_step;
      double sum = values[row];
      for (std::size_t known = row + 1; known < size; ++known)
        sum -= factors[known * column_step] * values[known];
      values[row] = is_transposed ? sum : sum / lu.row(row)[row];
      x[is_transposed ? order_[row] : row] = values[row];
    }
    return x;
  }

  /// The condition number of A in the 1-norm, from below, by Hager's ascent and Higham's extra probe.
  [[nodiscard]] double condition(const Matrix<double>& a) const {
    constexpr int ascents = 4;
    const std::size_t size = order_.size();
    if (steps_ < size) return INFINITY;
    double norm = 0;
    for (std::size_t column = 0; column < size; ++column)
      norm = larger(norm, sum_of_sizes(&a(0, column), size));
    double estimate = 1;
    std::vector<double> probe(size);
    std::size_t steepest = 0;
    for (int round = -2; round < ascents; ++round) {
      for (std::size_t index = 0; index < size; ++index) {
        const double alternating = (index % 2 == 0 ? 1 : -1) * (1 + static_cast<double>(index) / size);
        probe[index] = round == -2 ? alternating : round == -1 || index == steepest ? 1 : 0;
      }
      std::vector<double> image = solve(probe);
      estimate = larger(estimate, norm * sum_of_sizes(image.data(), 1) / sum_of_sizes(probe.data(), 1));
      for (double& entry : image) entry = entry < 0 ? -1 : 1;
      image = solve(image, true);
      for (std::size_t index = 0; index < size; ++index)
        if (std::abs(image[index]) > std::abs(image[steepest])) steepest = index;
    }
    return estimate;
  }

 private:
  [[nodiscard]] double sum_of_sizes(const double* entries, std::size_t step) const {
    double sum = 0;
    for (std::size_t index = 0; index < order_.size(); ++index) sum += std::abs(entries[index * step]);
    return sum;
  }

  Matrix<double> lu_;
  Indices order_;
  std::size_t steps_ = 0;
};

double condition_of(const Matrix<double>& a) {
  return LuFactors(a, Pivoting::partial).condition(a);
}

/// Each row, and then each column, times the power of two that brings its largest entry near 1.
Matrix<double> equilibrated(Matrix<double> a) {
  const std::size_t size = a.rows();
  for (std::size_t line = 0; line < 2 * size; ++line) {
    double* entries = line < size ? &a(line, 0) : &a(0, line - size);
    const std::size_t step = line < size ? 1 : size;
    double largest = 0;
    for (std::size_t at = 0; at < size * step; at += step) largest = larger(largest, std::abs(entries[at]));
    int exponent = 0;
    std::frexp(largest, &exponent);
    for (std::size_t at = 0; at < size * step; at += step) entries[at] = std::ldexp(entries[at], -exponent);
  }
  return a;
}

void require_finite(std::span<const double> values, const char* name) {
  for (const double value : values)
    if (!is_finite(value))
      fail(ErrorCode::invalid_input, "{} has an entry beyond the range of doubles", {name});
}

}  // namespace

FloatSolution float_solve(const Matrix<double>& a, std::span<const double> b, Pivoting pivoting) {
  require_square(a);
  require_right_side(a, b.size());
  require_finite(a.entries(), "A");
  require_finite(b, "b");
  if (b.empty()) return {{}, 0, 1};
  const LuFactors factors(a, pivoting);
  // Factors made without pivoting may be those of quite another matrix.
  const double condition = pivoting == Pivoting::partial ? factors.condition(a) : condition_of(a);
  // A matrix that is only badly scaled, such as a diagonal one, is not singular.
  if (!(condition < 0x1p52) && !(condition_of(equilibrated(a)) < 0x1p40))
    fail(ErrorCode::not_invertible,
         "A is singular to working precision; the exact solve can tell whether it is");
  if (factors.steps() < b.size())
    fail(ErrorCode::not_invertible, "pivot {} is zero, so rows must be exchanged", {factors.steps() + 1});
  FloatSolution solution{factors.solve(b), 0, condition};
  for (std::size_t row = 0; row < b.size(); ++row) {
    double sum = 0;
    const double* unknown = solution.x.data();
    for (const double entry : a.row(row)) sum += entry * *unknown++;
    solution.residual = larger(solution.residual, std::abs(sum - b[row]));
  }
  if (!is_finite(solution.residual))
    fail(ErrorCode::limit_exceeded, "the elimination went beyond the range of doubles; use the exact solve");
  return solution;
}

}  // namespace seminum::matrix
