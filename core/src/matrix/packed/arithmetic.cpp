#include "base/tuning.hpp"
#include "matrix/cost.hpp"
#include "matrix/multiply/product.hpp"
#include "matrix/packed/operations.hpp"

namespace seminum::matrix {

PackedMatrix packed_sum(const PackedRing& ring, PackedMatrix a, const PackedMatrix& b, bool subtracts) {
  require_same_shape(a.shape(), b.shape());
  if (subtracts) ring.subtract(a, b);
  if (!subtracts) ring.subtract(a, ring.negated(b));
  return a;
}

PackedMatrix packed_transpose(const PackedMatrix& a) {
  // The lines of the cache that one column of a band touches serve the next columns too.
  constexpr std::size_t band = 64;
  PackedMatrix transposed(a.columns, a.rows, a.width);
  for (std::size_t row = 0; row < a.rows; row += band) {
    for (std::size_t column = 0; column < a.columns; ++column)
      copy_entries({transposed, column, row}, {a, row, column, true}, std::min(band, a.rows - row));
  }
  return transposed;
}

PackedMatrix packed_product(const PackedRing& ring, const PackedMatrix& a, const PackedMatrix& b) {
  require_product_shapes(a.shape(), b.shape());
  return ring.negated(ring.negated_product(a, b));
}

PackedMatrix packed_power(const PackedRing& ring, const PackedMatrix& a, const Integer& exponent) {
  require_square(a.shape());
  if (exponent.is_zero() || a.rows == 0) {
    PackedMatrix identity(a.rows, a.rows, a.width);
    for (std::size_t index = 0; index < a.rows; ++index) identity.set(index, index, 1);
    return identity;
  }
  const auto size = static_cast<double>(a.rows);
  require_power_work(exponent, a.width == 0 ? size * size * (1 + tuning::bit_product_cost * size)
                                            : integer_product_cost(
                                                  a.rows, static_cast<double>(ring.modulus().bit_length())));
  return exponent.is_negative() ? ring.power(packed_inverse(ring, a), -exponent) : ring.power(a, exponent);
}

}  // namespace seminum::matrix
