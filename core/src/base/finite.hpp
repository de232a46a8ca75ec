#pragma once

/// In place of std::isnan and its kin. Those are inline functions, of which the linker keeps one copy, and a
/// copy from a program compiled with -ffast-math takes every number for finite.
namespace seminum {

[[gnu::always_inline]] inline bool is_nan(double value) {
  return __builtin_isnan(value) != 0;
}

[[gnu::always_inline]] inline bool is_infinite(double value) {
  return __builtin_isinf(value) != 0;
}

[[gnu::always_inline]] inline bool is_finite(double value) {
  return __builtin_isfinite(value) != 0;
}

}  // namespace seminum
