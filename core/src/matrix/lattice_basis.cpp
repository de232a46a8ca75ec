#include "matrix/lattice_basis.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "integer/lists.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::matrix {
namespace {

void require_reducible(const Matrix<Integer>& a) {
  const std::size_t bits = most_bits(a.entries());
  const auto length = static_cast<double>(bits);
  const auto rank = static_cast<double>(std::min(a.rows(), a.columns()));
  const auto entries = static_cast<double>(a.entries().size());
  if (a.rows() <= limits::lattice_rows && bits <= limits::lattice_entry_bits &&
      entries * length <= limits::lattice_bits &&
      entries * rank * (rank + length) * (rank + length / 24) <= limits::lattice_work)
    return;
  fail(ErrorCode::limit_exceeded, "reducing a {} x {} matrix with entries of {} bits would take too long",
       {a.rows(), a.columns(), bits});
}

}  // namespace

LatticeRows lattice_rows(const Matrix<Integer>& a) {
  LatticeRows rows(a.rows());
  for (std::size_t row = 0; row < a.rows(); ++row) {
    rows[row] = std::vector<Integer>(a.columns());
    std::copy_n(a.row(row).data(), a.columns(), rows[row].data());
  }
  return rows;
}

Matrix<Integer> lll_observed(const Matrix<Integer>& a, const Rational& delta, const WorkOptions& options,
                             const LatticeObserver& observer) {
  if (delta.numerator() << 2 <= delta.denominator() || delta.numerator() > delta.denominator())
    fail(ErrorCode::invalid_input, "delta must be above 1/4 and at most 1, but is {}", {delta});
  require_reducible(a);
  Watch watch(options);
  watch.begin("reducing the lattice");
  LatticeRows rows = lattice_rows(a);
  lll_reduce(rows, watch, delta, observer);
  Matrix<Integer> basis(rows.size(), a.columns());
  for (std::size_t row = 0; row < rows.size(); ++row)
    std::copy_n(rows[row].data(), a.columns(), basis.row(row).data());
  return basis;
}

Matrix<Integer> lll(const Matrix<Integer>& a, const Rational& delta, const WorkOptions& options) {
  return lll_observed(a, delta, options, {});
}

}  // namespace seminum::matrix
