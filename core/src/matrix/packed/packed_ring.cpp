#include "matrix/packed/packed_ring.hpp"

#include "integer/power/binary_power.hpp"
#include "matrix/cost.hpp"

namespace seminum::matrix {

std::unique_ptr<PackedRing> PackedRing::of(const CountingRing& ring) {
  const Integer& modulus = ring.characteristic();
  if (modulus < 2) return nullptr;
  if (modulus == 2) return make_bit_ring(ring);
  if (WideResidues::holds(modulus)) return make_wide_ring(ring);
  return is_long_modulus(modulus) ? nullptr : make_long_ring(ring);
}

PackedMatrix PackedRing::negated(const PackedBlock& a) const {
  PackedMatrix result(a.rows, a.columns, width);
  subtract(result, a);
  return result;
}

PackedMatrix PackedRing::negated_product(const PackedBlock& a, const PackedBlock& b) const {
  PackedMatrix result(a.rows, b.columns, width);
  subtract_product(result, a, b);
  return result;
}

PackedMatrix PackedRing::power(const PackedMatrix& a, const Integer& exponent) const {
  // The negated product of two negated powers is again one.
  const auto multiply = [&](const PackedMatrix& first, const PackedMatrix& second) {
    return negated_product(first, second);
  };
  return negated(binary_power(negated(a), exponent, multiply));
}

}  // namespace seminum::matrix
