#include <algorithm>

#include "base/random.hpp"
#include "base/tuning.hpp"
#include "matrix/normal_forms/char_poly.hpp"

namespace seminum::matrix {

std::optional<std::vector<Integer>> char_poly_krylov(const PackedRing& ring, const PackedMatrix& a) {
  const std::size_t size = a.rows;
  PackedMatrix sequence(size, size + 1, a.width);
  Random random;
  for (std::size_t row = 0; row < size; ++row) sequence.set(row, 0, random.next());
  // -A^step takes the last `step` vectors to the next.
  PackedMatrix negated_power = ring.negated(a);
  for (std::size_t known = 1, step = 1; known <= size; known += step) {
    if (known == 2 * step && step < tuning::krylov_step) {
      negated_power = ring.negated_product(negated_power, negated_power);
      step = known;
    }
    const std::size_t count = std::min(step, size + 1 - known);
    ring.subtract_product(sequence.column_range(known, count), negated_power,
                          sequence.column_range(known - step, count));
  }
  // If v, ..., A^(n-1) v are a basis, A is a companion matrix in it, whose last column is A^n v.
  const Indices pivots = ring.reduce(sequence, Wanted::everything).pivots;
  if (pivots.size() < size || pivots.back() == size) return std::nullopt;
  const PackedMatrix lower_terms = ring.negated(sequence.column_range(size, 1));
  std::vector<Integer> polynomial(size + 1);
  for (std::size_t degree = 0; degree < size; ++degree) polynomial[degree] = lower_terms.get(degree, 0);
  polynomial[size] = 1;
  return polynomial;
}

}  // namespace seminum::matrix
