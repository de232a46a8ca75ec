#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/integer/integer.hpp"

/// Radix conversion by divide and conquer, for any radix from 2.
namespace seminum {

/// Refuses a radix below 2.
void require_radix(const Integer& radix);
/// Refuses a radix outside 2 to 36, which is as far as digits and letters go.
void require_text_radix(const Integer& radix);

/// Reports the non-zero digits of |n|, each with its place, counted from the least significant.
void split_into_digits(const Integer& n, const Integer& radix, Observer<std::size_t, Integer> on_digit);

/// The number whose digit at each place below `count` is what `digit_at(place, &digit)` stores.
Integer join_digits(std::size_t count, const Integer& radix, Observer<std::size_t, Integer*> digit_at);

}  // namespace seminum
