#include <algorithm>

#include "integer/access.hpp"

namespace seminum {
namespace {

/// Takes limbs from the least significant up, and gives them as they are, or those of the two's complement.
class Complementer {
 public:
  explicit Complementer(bool negates) : mask_(negates ? ~Limb{0} : 0), carry_(negates ? 1 : 0) {}

  Limb next(Limb limb) {
    const Limb result = (limb ^ mask_) + carry_;
    if (limb != 0) carry_ = 0;
    return result;
  }

 private:
  Limb mask_;
  Limb carry_;
};

template <class Operation>
Integer combine_bits(const Integer& a, const Integer& b, Operation operation) {
  const bool negative = operation(Limb{a.is_negative()}, Limb{b.is_negative()}) != 0;
  const std::span<const Limb> first = a.limbs();
  const std::span<const Limb> second = b.limbs();
  // The magnitude of a negative result may carry into one more limb.
  const std::size_t size = std::max(first.size(), second.size()) + (negative ? 1 : 0);
  Complementer from_a(a.is_negative());
  Complementer from_b(b.is_negative());
  Complementer to_magnitude(negative);
  Integer result;
  Limb* const target = IntegerAccess::reserve(result, size);
  for (std::size_t index = 0; index < size; ++index) {
    target[index] = to_magnitude.next(operation(from_a.next(index < first.size() ? first[index] : 0),
                                                from_b.next(index < second.size() ? second[index] : 0)));
  }
  IntegerAccess::finish(result, size, negative);
  return result;
}

}  // namespace

Integer operator~(const Integer& a) {
  return -1 - a;
}

Integer operator&(const Integer& a, const Integer& b) {
  return combine_bits(a, b, [](Limb x, Limb y) { return x & y; });
}

Integer operator|(const Integer& a, const Integer& b) {
  return combine_bits(a, b, [](Limb x, Limb y) { return x | y; });
}

Integer operator^(const Integer& a, const Integer& b) {
  return combine_bits(a, b, [](Limb x, Limb y) { return x ^ y; });
}

Integer& Integer::operator&=(const Integer& other) {
  return *this = *this & other;
}

Integer& Integer::operator|=(const Integer& other) {
  return *this = *this | other;
}

Integer& Integer::operator^=(const Integer& other) {
  return *this = *this ^ other;
}

}  // namespace seminum
