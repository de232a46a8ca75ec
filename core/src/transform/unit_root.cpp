#include "transform/unit_root.hpp"

#include <utility>

#include "base/word.hpp"

namespace seminum::transform {
namespace {

/// 1 - x^2 / (first (first + 1)) (1 - x^2 / ((first + 2)(first + 3)) (...)), scaled by 2^62; x^2 is scaled by
/// 2^64. For x up to pi / 4 the terms left out are below 2^-64.
std::uint64_t alternating_series(std::uint64_t square, std::uint64_t first) {
  constexpr std::uint64_t one = std::uint64_t{1} << 62;
  std::uint64_t sum = one;
  for (std::uint64_t term = 10; term-- > 0;) {
    sum = one - multiply_high(square, sum) / ((first + 2 * term) * (first + 2 * term + 1));
  }
  return sum;
}

[[gnu::always_inline]] inline std::int64_t signed_multiply_high(std::int64_t a, std::int64_t b) {
  const auto first = static_cast<std::uint64_t>(a);
  const auto second = static_cast<std::uint64_t>(b);
  return static_cast<std::int64_t>(multiply_high(first, second) - (a < 0 ? second : 0) - (b < 0 ? first : 0));
}

}  // namespace

UnitRoots::FixedRoot UnitRoots::evaluate(std::uint64_t exponent, std::uint64_t order) {
  const std::uint64_t octant = 8 * exponent / order % 8;
  const std::uint64_t within = 8 * exponent % order;
  // The distance to the nearest axis, as a fraction of pi / 4 scaled by 2^63.
  const std::uint64_t numerator = (octant % 2 == 0 ? within : order - within) << 31;
  const std::uint64_t fraction = ((numerator / order) << 32) + ((numerator % order) << 32) / order;
  constexpr std::uint64_t quarter_pi = 0xc90fdaa22168c235;
  const std::uint64_t angle = 2 * multiply_high(fraction, quarter_pi);
  const std::uint64_t square = multiply_high(angle, angle);
  FixedRoot root{static_cast<std::int64_t>(alternating_series(square, 1)),
                 static_cast<std::int64_t>(multiply_high(angle, alternating_series(square, 2)))};
  if (octant % 2 != 0) std::swap(root.re, root.im);
  for (std::uint64_t quarter = 0; quarter < octant / 2; ++quarter) root = {-root.im, root.re};
  return root;
}

UnitRoots::UnitRoots(std::uint64_t order)
    : fine_bits_(static_cast<unsigned>(std::bit_width(order)) / 2),
      fine_(std::size_t{1} << fine_bits_),
      coarse_(static_cast<std::size_t>(order >> fine_bits_) + 1) {
  for (std::size_t index = 0; index < fine_.size(); ++index) fine_[index] = evaluate(index, order);
  for (std::size_t index = 0; index < coarse_.size(); ++index)
    coarse_[index] = evaluate(std::uint64_t{index} << fine_bits_, order);
}

UnitRoots::Root UnitRoots::power(std::uint64_t exponent) const {
  const FixedRoot a = coarse_.data()[exponent >> fine_bits_];
  const FixedRoot b = fine_.data()[exponent & ((std::uint64_t{1} << fine_bits_) - 1)];
  const std::int64_t re = signed_multiply_high(a.re, b.re) - signed_multiply_high(a.im, b.im);
  const std::int64_t im = signed_multiply_high(a.re, b.im) + signed_multiply_high(a.im, b.re);
  // Truncation leaves a few units where the true part is zero; no true part is that small.
  const auto to_double = [](std::int64_t part) {
    return part > -8 && part < 8 ? 0.0 : static_cast<double>(part) * 0x1p-60;
  };
  return {to_double(re), to_double(im)};
}

}  // namespace seminum::transform
