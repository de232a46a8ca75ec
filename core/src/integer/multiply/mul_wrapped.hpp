#pragma once

#include <optional>

#include "integer/limbs.hpp"
#include "transform/shape.hpp"

namespace seminum::limbs {

/// The product of a and b in about half the memory of one FFT of this shape, in which digits of this width
/// would hold it. The shape has at least 8 levels. Fails when the digits turn out too large for the error
/// bound.
std::optional<Integer> try_wrapped_product(View a, View b, transform::Shape shape, unsigned width);

}  // namespace seminum::limbs
