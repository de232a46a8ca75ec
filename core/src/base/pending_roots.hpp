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
/// Not limits: a closed form is also exact up to this order, this degree of a root, and this order times the
/// bits of the rule and the first terms.
inline constexpr std::size_t exact_form_order = 100;
inline constexpr std::size_t exact_form_degree = 12;
inline constexpr double exact_form_bits = 0x1p19;
/// Candidates that are tried as roots one by one, and the coefficients whose divisors they are.
inline constexpr std::size_t root_candidates = 10000;
inline constexpr std::int64_t root_candidate_coefficient = 1000000000000;

}  // namespace seminum::limits

namespace seminum::tuning {

/// A radicand is divided by the primes up to this bound, or the second if it is longer than 128 bits.
inline constexpr std::uint32_t radicand_primes = 1 << 21;
inline constexpr std::uint32_t long_radicand_primes = 1 << 16;

}  // namespace seminum::tuning
