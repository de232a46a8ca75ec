#pragma once

#include <bit>
#include <span>
#include <utility>
#include <vector>

#include "seminum/base/observer.hpp"
#include "transform/shape.hpp"

/// The transform as textbooks give it. `powers` holds w^0 to w^(n - 1); where n is to be a power of two, w^(n
/// / 2) is -1.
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

/// Joins the two transforms that fill the 2^stage places from `first` into one.
template <class Arithmetic, class Value>
void join_halves(const Arithmetic& arithmetic, std::span<Value> values, const Value* powers,
                 std::size_t first, unsigned stage, Observer<Butterfly<Value>> observer) {
  const std::size_t half = std::size_t{1} << (stage - 1);
  for (std::size_t top = first; top < first + half; ++top) {
    const std::size_t bottom = top + half;
    const std::size_t exponent = (top - first) * (values.size() >> stage);
    const Value turned = arithmetic.mul(powers[exponent], values[bottom]);
    const Value sum = arithmetic.add(values[top], turned);
    const Value difference = arithmetic.sub(values[top], turned);
    observer({stage, top, bottom, exponent, values[top], values[bottom], sum, difference});
    values[top] = sum;
    values[bottom] = difference;
  }
}

/// Cooley and Tukey's transform of a power of two: the values go to their bit-reversed places, and each stage
/// joins pairs of transforms into ones twice as long.
template <class Arithmetic, class Value>
void radix2_transform(const Arithmetic& arithmetic, std::span<Value> values, const Value* powers,
                      Observer<Butterfly<Value>> observer, Observer<> on_reordered = {}) {
  const auto stages = static_cast<unsigned>(std::countr_zero(values.size()));
  for (std::uint32_t index = 0; index < values.size(); ++index) {
    const std::uint32_t reversed = reverse_bits(index, stages);
    if (index < reversed) std::swap(values[index], values[reversed]);
  }
  on_reordered();
  for (unsigned stage = 1; stage <= stages; ++stage) {
    for (std::size_t first = 0; first < values.size(); first += std::size_t{1} << stage)
      join_halves(arithmetic, values, powers, first, stage, observer);
  }
}

/// The same butterflies by recursion on the 2^stage places from `first`: the terms of even index move to the
/// first half and the others to the second, and the two halves are transformed and joined. `on_call` is given
/// the first place, the stage, and whether the call has joined its halves or only split them.
template <class Arithmetic, class Value>
void recursive_transform(const Arithmetic& arithmetic, std::span<Value> values, const Value* powers,
                         std::size_t first, unsigned stage, Observer<Butterfly<Value>> observer,
                         Observer<std::size_t, unsigned, bool> on_call) {
  if (stage == 0) return;
  const std::size_t half = std::size_t{1} << (stage - 1);
  std::vector<Value> given(2 * half);
  for (std::size_t index = 0; index < 2 * half; ++index) std::swap(given[index], values[first + index]);
  for (std::size_t index = 0; index < 2 * half; ++index)
    std::swap(given[index], values[first + index % 2 * half + index / 2]);
  on_call(first, stage, false);
  for (const std::size_t start : {first, first + half})
    recursive_transform(arithmetic, values, powers, start, stage - 1, observer, on_call);
  join_halves(arithmetic, values, powers, first, stage, observer);
  on_call(first, stage, true);
}

/// The sums of the definition, for any length. The observer is given the output, the input, the exponent of w
/// and the sum so far.
template <class Arithmetic, class Value>
void direct_transform(const Arithmetic& arithmetic, std::span<Value> values, const Value* powers,
                      Observer<std::size_t, std::size_t, std::size_t, Value> observer) {
  std::vector<Value> sums(values.size());
  for (std::size_t output = 0; output < sums.size(); ++output) {
    for (std::size_t input = 0; input < sums.size(); ++input) {
      const std::size_t exponent = output * input % sums.size();
      sums[output] = arithmetic.add(sums[output], arithmetic.mul(powers[exponent], values[input]));
      observer(output, input, exponent, sums[output]);
    }
  }
  for (std::size_t output = 0; output < sums.size(); ++output) std::swap(values[output], sums[output]);
}

}  // namespace seminum::transform
