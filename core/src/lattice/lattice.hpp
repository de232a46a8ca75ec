#pragma once

#include <vector>

#include "base/watch.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum {

/// A lattice of few dimensions with an LLL-reduced basis. Its Gram-Schmidt data are kept as integers, after
/// de Weger, so nothing is ever rounded.
class Lattice {
 public:
  using Vector = std::vector<Integer>;
  static constexpr std::size_t most_dimensions = 8;

  /// Has room for this many dimensions. Lovász's factor is in hundredths.
  explicit Lattice(std::size_t dimensions = most_dimensions, int lovasz_percent = 75);

  [[nodiscard]] const std::vector<Vector>& basis() const { return basis_; }

  /// Adds a dimension, and a basis vector that reaches into it. The earlier vectors are zero there.
  void extend(const Vector& vector, Watch* watch = nullptr);

  /// A shortest vector other than zero.
  [[nodiscard]] Vector shortest_vector() const;

 private:
  struct Search;

  static Integer nearest_quotient(const Integer& dividend, const Integer& divisor);
  void size_reduce(std::size_t row, std::size_t by);
  void swap_with_previous(std::size_t row);
  void enumerate(Search& search, std::size_t levels_left, const Rational& length_so_far) const;

  std::size_t rank_ = 0;
  int lovasz_percent_;
  std::vector<Vector> basis_;
  /// The Gram determinant of the first i vectors.
  Vector gram_determinant_;
  /// The Gram-Schmidt coefficient of vector i on vector j < i, times gram_determinant_[j + 1].
  std::vector<Vector> gram_schmidt_;
};

/// Reduces a square basis whose row i is zero before column i.
void lll_reduce(std::vector<Lattice::Vector>& basis, Watch& watch);

}  // namespace seminum
