#pragma once

#include <cstddef>

namespace seminum::tuning {

inline constexpr std::size_t wide_convolve_transform = 80;
inline constexpr std::size_t wide_convolve_transform_lopsided = 24;
inline constexpr std::size_t wide_poly_divide_newton = 130;
inline constexpr std::size_t wide_poly_divide_newton_lopsided = 30;
inline constexpr std::size_t wide_poly_modulus_newton = 48;
inline constexpr std::size_t wide_poly_half_gcd = 200;
inline constexpr std::size_t wide_poly_gcd_by_halves = 600;

}  // namespace seminum::tuning
