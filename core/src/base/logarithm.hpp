#pragma once

#include <cmath>

/// Those of <cmath> bring tables that do not compress, 2 kB or more for each, into the smallest download.
namespace seminum {

/// For x >= 1.
inline double natural_log(double x) {
  return std::log1p(x - 1);
}

/// As std::log2: exact for a power of two, and otherwise within two units in the last place.
double binary_log(double x);

/// As std::exp2: exact for a whole number, and otherwise within four units in the last place.
double binary_power(double x);

}  // namespace seminum
