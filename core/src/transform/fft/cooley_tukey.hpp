#pragma once

#include <bit>
#include <span>
#include <utility>

#include "seminum/base/observer.hpp"
#include "transform/shape.hpp"

namespace seminum::transform {

/// The values a and b at `top` and `bottom` become a + w^exponent b and a - w^exponent b. Stages count
/// from 1.
template <class Value>
struct Butterfly {
  unsigned stage;
  std::size_t top;
  std::size_t bottom;
  std::size_t exponent;
  const Value& a;
  const Value& b;
  const Value& sum;
  const Value& difference;
};

/// Cooley and Tukey's transform as textbooks give it: the values go to their bit-reversed places, and each
/// stage joins pairs of transforms into ones twice as long. The length n is a power of two, and `powers`
/// holds w^0 to w^(n - 1) for a root w with w^(n / 2) = -1.
template <class Arithmetic, class Value>
void radix2_transform(const Arithmetic& arithmetic, std::span<Value> values, const Value* powers,
                      Observer<Butterfly<Value>> observer) {
  const auto stages = static_cast<unsigned>(std::countr_zero(values.size()));
  for (std::uint32_t index = 0; index < values.size(); ++index) {
    const std::uint32_t reversed = reverse_bits(index, stages);
    if (index < reversed) std::swap(values[index], values[reversed]);
  }
  for (unsigned stage = 1; stage <= stages; ++stage) {
    const std::size_t half = std::size_t{1} << (stage - 1);
    for (std::size_t top = 0; top < values.size(); ++top) {
      if ((top & half) != 0) continue;
      const std::size_t bottom = top + half;
      const std::size_t exponent = (top % half) << (stages - stage);
      const Value turned = arithmetic.mul(powers[exponent], values[bottom]);
      const Value sum = arithmetic.add(values[top], turned);
      const Value difference = arithmetic.sub(values[top], turned);
      observer({stage, top, bottom, exponent, values[top], values[bottom], sum, difference});
      values[top] = sum;
      values[bottom] = difference;
    }
  }
}

}  // namespace seminum::transform
