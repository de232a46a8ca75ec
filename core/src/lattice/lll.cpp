#include "lattice/lattice.hpp"

#include <algorithm>
#include <utility>

#include "seminum/integer/divide.hpp"
#include "seminum/integer/multiply.hpp"

namespace seminum {

Lattice::Lattice(std::size_t dimensions, int lovasz_percent)
    : lovasz_percent_(lovasz_percent),
      basis_(dimensions, Vector(dimensions)),
      gram_determinant_(dimensions + 1),
      gram_schmidt_(basis_) {
  gram_determinant_[0] = 1;
}

void lll_reduce(std::vector<Lattice::Vector>& basis, Watch& watch) {
  Lattice lattice(basis.size(), 99);
  for (std::size_t row = basis.size(); row-- > 0;) {
    std::reverse(basis[row].begin(), basis[row].end());
    lattice.extend(basis[row], &watch);
  }
  basis = lattice.basis();
  for (Lattice::Vector& vector : basis) std::reverse(vector.begin(), vector.end());
}

Integer Lattice::nearest_quotient(const Integer& dividend, const Integer& divisor) {
  return div_mod((dividend << 1) + divisor, divisor << 1).quotient;
}

void Lattice::extend(const Vector& vector, Watch* watch) {
  const std::size_t last = rank_++;
  for (std::size_t column = 0; column < rank_; ++column) basis_[last][column] = vector[column];
  for (std::size_t other = 0; other < rank_; ++other) {
    Integer inner;
    for (std::size_t column = 0; column < rank_; ++column) inner += vector[column] * basis_[other][column];
    for (std::size_t level = 0; level < other; ++level)
      inner =
          (gram_determinant_[level + 1] * inner - gram_schmidt_[last][level] * gram_schmidt_[other][level]) /
          gram_determinant_[level];
    (other < last ? gram_schmidt_[last][other] : gram_determinant_[rank_]) = std::move(inner);
  }

  for (std::size_t row = last; row > 0 && row < rank_;) {
    for (std::size_t by = row; by-- > 0;) size_reduce(row, by);
    if (watch != nullptr) watch->spend(static_cast<double>(rank_ * gram_determinant_[row].bit_length()));
    // Lovász's condition.
    const Integer swapped =
        gram_determinant_[row + 1] * gram_determinant_[row - 1] + square(gram_schmidt_[row][row - 1]);
    if (swapped * 100 >= square(gram_determinant_[row]) * lovasz_percent_) {
      ++row;
      continue;
    }
    swap_with_previous(row);
    if (row > 1) --row;
  }
}

void Lattice::size_reduce(std::size_t row, std::size_t by) {
  const Integer multiple = nearest_quotient(gram_schmidt_[row][by], gram_determinant_[by + 1]);
  if (multiple.is_zero()) return;
  for (std::size_t column = 0; column < rank_; ++column) basis_[row][column] -= multiple * basis_[by][column];
  for (std::size_t level = 0; level <= by; ++level)
    gram_schmidt_[row][level] -=
        multiple * (level < by ? gram_schmidt_[by][level] : gram_determinant_[by + 1]);
}

void Lattice::swap_with_previous(std::size_t row) {
  for (std::size_t column = 0; column < rank_; ++column) {
    std::swap(basis_[row][column], basis_[row - 1][column]);
    if (column + 1 < row) std::swap(gram_schmidt_[row][column], gram_schmidt_[row - 1][column]);
  }
  const Integer& between = gram_schmidt_[row][row - 1];
  Integer volume =
      (gram_determinant_[row - 1] * gram_determinant_[row + 1] + square(between)) / gram_determinant_[row];
  for (std::size_t later = row + 1; later < rank_; ++later) {
    Vector& projection = gram_schmidt_[later];
    const Integer old = projection[row];
    projection[row] =
        (gram_determinant_[row + 1] * projection[row - 1] - between * old) / gram_determinant_[row];
    projection[row - 1] = (volume * old + between * projection[row]) / gram_determinant_[row + 1];
  }
  gram_determinant_[row] = std::move(volume);
}

}  // namespace seminum
