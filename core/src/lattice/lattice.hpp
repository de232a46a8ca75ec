#pragma once

#include <vector>

#include "seminum/rational/rational.hpp"

namespace seminum {

/// A lattice of few dimensions with an LLL-reduced basis. Its Gram-Schmidt data are kept as integers, after
/// de Weger, so nothing is ever rounded.
class Lattice {
 public:
  using Vector = std::vector<Integer>;
  static constexpr std::size_t most_dimensions = 8;

  /// Adds a dimension, and a basis vector that reaches into it. The earlier vectors are zero there.
  void extend(const Vector& vector);

  /// A shortest vector other than zero.
  [[nodiscard]] Vector shortest_vector() const;

 private:
  struct Search;

  static Integer nearest_quotient(const Integer& dividend, const Integer& divisor);
  void size_reduce(std::size_t row, std::size_t by);
  void swap_with_previous(std::size_t row);
  void enumerate(Search& search, std::size_t levels_left, const Rational& length_so_far) const;

  std::size_t rank_ = 0;
  Integer basis_[most_dimensions][most_dimensions];
  /// The Gram determinant of the first i vectors.
  Integer gram_determinant_[most_dimensions + 1] = {1};
  /// The Gram-Schmidt coefficient of vector i on vector j < i, times gram_determinant_[j + 1].
  Integer gram_schmidt_[most_dimensions][most_dimensions];
};

}  // namespace seminum
