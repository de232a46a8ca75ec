#include "integer/random_integer.hpp"

#include "integer/access.hpp"

namespace seminum {

Integer random_bits(Random& random, std::size_t bits) {
  Integer value;
  const std::size_t size = bits / limb_bits + 1;
  Limb* target = IntegerAccess::reserve(value, size);
  for (std::size_t index = 0; index < size; ++index) target[index] = static_cast<Limb>(random.next());
  target[size - 1] &= (Limb{1} << (bits % limb_bits)) - 1;
  IntegerAccess::finish(value, size);
  return value;
}

Integer random_below(Random& random, const Integer& bound) {
  return random_bits(random, bound.bit_length() + 64) % bound;
}

}  // namespace seminum
