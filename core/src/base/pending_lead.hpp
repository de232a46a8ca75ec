#pragma once

#include <cstddef>

namespace seminum::tuning {

inline constexpr std::size_t wide_convolve_transform = 80;
inline constexpr std::size_t wide_convolve_transform_lopsided = 24;
inline constexpr std::size_t wide_poly_divide_newton = 130;
inline constexpr std::size_t wide_poly_divide_newton_lopsided = 30;
inline constexpr std::size_t wide_poly_modulus_newton = 48;
inline constexpr std::size_t wide_poly_half_gcd = 120;
inline constexpr std::size_t wide_poly_gcd_by_halves = 400;

inline constexpr std::size_t word_poly_by_rows = 8;
inline constexpr std::size_t wide_poly_by_rows = 3;
inline constexpr std::size_t big_poly_kronecker = 16;
inline constexpr std::size_t big_poly_divide_newton = 64;
inline constexpr std::size_t big_poly_modulus_newton = 48;
inline constexpr std::size_t big_poly_half_gcd = 40;
inline constexpr std::size_t big_poly_gcd_by_halves = 200;
inline constexpr std::size_t moenck_levels = 3;
inline constexpr std::size_t moenck_terms = 5;

}  // namespace seminum::tuning
