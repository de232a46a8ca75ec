#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// The square root of n >= 0, rounded down, a limb at a time. It takes half the products of a long division.
Integer square_root_classical(const Integer& n);

}  // namespace seminum
