#pragma once

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum::ecpp {

/// The traces t for which 4 prime = t^2 - D v^2 has a solution, given a square root of D modulo the odd
/// prime: none or two, but four for D = -4 and six for D = -3. The curves with complex multiplication by D
/// have prime + 1 - t points.
std::vector<Integer> traces_by_cornacchia(const Integer& prime, std::int32_t discriminant,
                                          const Integer& root);

}  // namespace seminum::ecpp
