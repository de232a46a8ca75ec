#include "base/tuning.hpp"
#include "matrix/multiply/product.hpp"

namespace seminum::matrix {
namespace {

struct ResidueAlgebra {
  using Entry = double;

  [[nodiscard]] Matrix<double> multiply(const Matrix<double>& a, const Matrix<double>& b) const {
    Matrix<double> product(a.rows(), b.columns());
    subtract_product(product, a, b, modulus);
    for (double& entry : product.entries()) entry = -entry;
    return product;
  }

  void accumulate(double* target, const double* source, std::size_t count, bool subtracts) const {
    subtract_multiple(target, source, subtracts ? 1 : -1, count);
    reduce({target, 1, count, count}, modulus);
  }

  const BlockModulus& modulus;
};

}  // namespace

Quadrant::Quadrant(int signed_number, std::size_t all_rows, std::size_t all_columns) {
  const int index = std::abs(signed_number) - 1;
  const std::size_t half_rows = (all_rows + 1) / 2;
  const std::size_t half_columns = (all_columns + 1) / 2;
  row = index < 2 ? 0 : half_rows;
  column = index % 2 == 0 ? 0 : half_columns;
  rows = std::min(half_rows, all_rows - row);
  columns = std::min(half_columns, all_columns - column);
}

Matrix<Rational> RingAlgebra::multiply(const Matrix<Rational>& a, const Matrix<Rational>& b) const {
  Matrix<Rational> product(a.rows(), b.columns());
  for (std::size_t row = 0; row < a.rows() && a.columns() > 0; ++row) {
    for (std::size_t column = 0; column < b.columns(); ++column) {
      Rational& sum = product(row, column) = ring.mul(a(row, 0), b(0, column));
      for (std::size_t inner = 1; inner < a.columns(); ++inner)
        ring.add_product(sum, a(row, inner), b(inner, column));
      on_entry(row, column, sum);
    }
  }
  return product;
}

void RingAlgebra::accumulate(Rational* target, const Rational* source, std::size_t count,
                             bool subtracts) const {
  for (std::size_t index = 0; index < count; ++index)
    target[index] =
        subtracts ? ring.sub(target[index], source[index]) : ring.add(target[index], source[index]);
}

template class Strassen<RingAlgebra>;

std::size_t least_strassen_side(Shape a, Shape b, MulAlgorithm algorithm, std::size_t cut_over) {
  if (algorithm == MulAlgorithm::classical) return SIZE_MAX;
  if (algorithm == MulAlgorithm::automatic) return cut_over;
  return std::clamp<std::size_t>(std::min(a.rows, std::min(a.columns, b.columns)), 2, cut_over);
}

Matrix<double> mul_residues(const Matrix<double>& a, const Matrix<double>& b, const BlockModulus& modulus,
                            MulAlgorithm algorithm) {
  const ResidueAlgebra algebra{modulus};
  return Strassen(algebra, least_strassen_side(a, b, algorithm, tuning::residue_strassen)).multiply(a, b);
}

}  // namespace seminum::matrix
