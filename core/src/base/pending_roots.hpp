#pragma once

#include <cstddef>
#include <cstdint>

namespace seminum::limits {

/// The degree of a polynomial whose real roots are asked for, and the places of each.
inline constexpr std::size_t real_roots_degree = 10000;
inline constexpr std::size_t real_roots_places = 10000000;
/// Word operations spent on isolating real roots, and again on refining them.
inline constexpr double real_roots_work = 4e10;
/// Iterates of Newton's method, and their number times the degree times their bits.
inline constexpr std::size_t newton_iterates = 10000;
inline constexpr double newton_iterates_work = 0x1p26;
/// Not limits: a closed form is also exact up to this order, this order times the bits of the rule and the
/// first terms, and this degree of a root. Beyond degree 2 its coefficients must be short too.
inline constexpr std::size_t exact_form_order = 100;
inline constexpr std::uint64_t exact_form_bits = std::uint64_t{1} << 21;
inline constexpr std::size_t exact_form_degree = 12;
inline constexpr std::size_t exact_form_field_bits = 1024;
/// Candidates that are tried as roots one by one, times the terms plus 8; and the coefficients whose divisors
/// they are.
inline constexpr std::size_t root_candidate_work = 200000;
inline constexpr std::int64_t root_candidate_coefficient = 1000000000000;
/// Places of real roots or Newton's iterates whose steps are asked for, times the degree plus 2.
inline constexpr std::size_t explained_places = 20000;

}  // namespace seminum::limits

namespace seminum::tuning {

/// A radicand is divided by the primes up to this bound, or the second if it is longer than 128 bits.
inline constexpr std::uint32_t radicand_primes = 1 << 21;
inline constexpr std::uint32_t long_radicand_primes = 1 << 16;

}  // namespace seminum::tuning
