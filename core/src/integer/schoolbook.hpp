#pragma once

#include <vector>

#include "seminum/base/observer.hpp"
#include "seminum/integer/divide.hpp"

/// Schoolbook multiplication and long division, on digits of any radix, least significant first.
namespace seminum {

/// term + carry_in = digit + radix carry_out.
struct CarryStep {
  std::size_t place;
  const Integer& term;
  const Integer& carry_in;
  const Integer& digit;
  const Integer& carry_out;
};

/// The digits of the sum of terms[i] radix^i, for terms that are not negative.
std::vector<Integer> propagate_carries(std::span<const Integer> terms, const Integer& radix,
                                       Observer<CarryStep> observer);

/// Multiplies a by each digit of b, with carries, and returns the sum of each column of those rows. The
/// observer is given the place of b's digit too.
std::vector<Integer> schoolbook_columns(std::span<const Integer> a, std::span<const Integer> b,
                                        const Integer& radix, Observer<std::size_t, CarryStep> observer);

/// `partial` is the last remainder with `digit` brought down, and `division` is its division.
struct LongDivisionStep {
  std::size_t place;
  const Integer& digit;
  const Integer& partial;
  const Division& division;
};

/// Divides the number with these digits by a positive divisor.
Division long_division(std::span<const Integer> digits, const Integer& divisor, const Integer& radix,
                       Observer<LongDivisionStep> observer);

}  // namespace seminum
