#pragma once

#include <optional>

#include "integer/limbs.hpp"
#include "transform/shape.hpp"

/// The two attempts of mul_fft: one planned for typical digits, and then one for any.
namespace seminum::limbs {

/// Mean square of a digit over that of the largest: a third for random digits, with a margin.
inline constexpr double typical_density = 0.37;
inline constexpr double worst_density = 1;

/// The product of the norms of the digits of two operands of these sizes.
double expected_norms(std::size_t first_size, std::size_t second_size, unsigned width, double density);

/// The long operand is taken `piece` limbs at a time, in digits of `width` bits.
struct FftPlan {
  unsigned width = 0;
  transform::Shape shape;
  std::size_t piece = 0;
  /// Whether it is one for try_wrapped_product.
  bool wraps = false;
};

/// For two different operands.
FftPlan plan_product(std::size_t long_size, std::size_t short_size, double density);

/// Fails when the digits turn out too large for the error bound.
std::optional<Integer> try_fft_product(View a, View b, double density);

}  // namespace seminum::limbs
