#include "primes/discrete_log/units.hpp"

#include "primes/effort.hpp"

namespace seminum::logarithms {

Units::Units(const Integer& modulus)
    : word_(modulus.bit_length() > 32 ? 1 : modulus.to_uint64()), work_(primes::product_work(modulus)) {
  if (modulus.bit_length() > 32) wide_.emplace(modulus);
}

Units::Element Units::enter(const Integer& value) const {
  return wide_ ? wide_->enter(value) : Element(1, static_cast<std::uint32_t>(value.to_uint64()));
}

Integer Units::leave(const Element& a) const {
  return wide_ ? wide_->leave(a) : Integer(a[0]);
}

}  // namespace seminum::logarithms
