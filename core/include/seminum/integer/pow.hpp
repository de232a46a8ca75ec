#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// base^exponent, with 0^0 = 1. A negative exponent is refused unless the base is 1 or -1.
Integer pow(const Integer& base, const Integer& exponent);

}  // namespace seminum
