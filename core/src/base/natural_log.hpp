#pragma once

#include <cmath>

namespace seminum {

/// For x >= 1. Unlike std::log, this needs no table, which keeps 4 kB out of the wasm.
inline double natural_log(double x) {
  return std::log1p(x - 1);
}

}  // namespace seminum
